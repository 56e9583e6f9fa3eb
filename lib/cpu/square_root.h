#ifndef ST7920I_SQUARE_ROOT_H
#define ST7920I_SQUARE_ROOT_H

#include <stdint.h>

/* Rounded down. */
uint16_t st7920i_square_root(uint32_t square);

#endif
