#ifndef ST7920I_ROOT_H
#define ST7920I_ROOT_H

#include <stdint.h>

/* The square root, rounded down. */
uint16_t st7920i_root(uint32_t square);

#endif
