#ifndef ST7920I_MULDIV_H
#define ST7920I_MULDIV_H

#include <stdint.h>

#include "../cpu/compiler.h"

/* Works out (a * b + c) / divisor, which must fit 16 bits. The quotient is the low half of the
 * result and the remainder the high. */
uint32_t st7920i_muldiv(uint16_t a, uint16_t b, uint16_t c, uint16_t divisor);

ST7920I_INLINE uint16_t st7920i_quotient(uint32_t division)
{
    return (uint16_t)division;
}

ST7920I_INLINE uint16_t st7920i_remainder(uint32_t division)
{
    return (uint16_t)(division >> 16);
}

#endif
