#include "muldiv.h"

#include <stdbool.h>

#include "cpu.h"

#if defined(__AVR__) || defined(__ARM_ARCH_6M__)

/* These CPUs cannot divide, and the compiler's routine is larger or slower than a plain loop, in
 * which the quotient enters at the bottom as the dividend leaves at the top. */
uint32_t st7920i_muldiv(uint16_t a, uint16_t b, uint16_t c, uint16_t divisor)
{
    uint32_t value = (uint32_t)a * b + c;
    const uint32_t half = ((uint32_t)divisor << 16) / 2;
    st7920i_small bits = 16;
    do {
        const bool fits = value >= half;
        if (fits) {
            value -= half;
        }
        value = value * 2 | (uint32_t)fits;
    } while (--bits != 0);
    return value;
}

#else

uint32_t st7920i_muldiv(uint16_t a, uint16_t b, uint16_t c, uint16_t divisor)
{
    const uint32_t value = (uint32_t)a * b + c;
    return value % divisor << 16 | value / divisor;
}

#endif
