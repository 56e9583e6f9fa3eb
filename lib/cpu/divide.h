/* Division for CPUs that have none, in less code and time than the compiler's. */
#ifndef ST7920I_DIVIDE_H
#define ST7920I_DIVIDE_H

#include <stdint.h>

/* The result holds both the quotient and the remainder. It is meaningless, but harmless, unless the
 * quotient fits 16 bits. */
uint32_t st7920i_divide(uint32_t number, uint16_t divisor);

static inline uint16_t st7920i_quotient(uint32_t division)
{
    return (uint16_t)division;
}

static inline uint16_t st7920i_remainder(uint32_t division)
{
    return (uint16_t)(division >> 16);
}

#endif
