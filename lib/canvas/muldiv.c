#include "muldiv.h"

#include "cpu.h"

uint32_t st7920i_muldiv(uint16_t a, uint16_t b, uint16_t c, uint16_t divisor)
{
    uint32_t value = (uint32_t)a * b + c;
#if defined(__AVR__) || defined(__ARM_ARCH_6M__)
    /* These CPUs cannot divide, and the compiler's routine is larger or slower than this one. The
     * quotient enters at the bottom as the dividend leaves at the top. */
    if (value < divisor) {
        return value << 16;
    }
    const uint32_t half = ((uint32_t)divisor << 16) / 2;
    st7920i_small bits = 16;
    if (value <= UINT8_MAX) {
        value <<= 8;
        bits = 8;
    }
    do {
        const uint32_t rest = value - half;
        value = value >= half ? rest * 2 + 1 : value * 2;
    } while (--bits != 0);
    return value;
#else
    return value % divisor << 16 | value / divisor;
#endif
}
