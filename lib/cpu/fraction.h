/* A ratio in fixed point. */
#ifndef ST7920I_FRACTION_H
#define ST7920I_FRACTION_H

#include "hints.h"

#ifdef __AVR__
/* Divides rest * 256 + digit, where the rest is less than the divisor, and leaves the new rest. */
ST7920I_ALWAYS_INLINE uint8_t st7920i_divide_digit(uint8_t *rest, uint8_t digit, uint8_t divisor)
{
    uint8_t bits = 8;
    __asm__("1: lsl %0\n rol %1\n brcs 2f\n cp %1,%3\n brlo 3f\n"
            "2: sub %1,%3\n inc %0\n"
            "3: dec %2\n brne 1b"
            : "+&r"(digit), "+&r"(*rest), "+&r"(bits)
            : "r"(divisor));
    return digit;
}
#endif

/* In 65,536ths, rounded down. The divisor is not 0. */
ST7920I_ALWAYS_INLINE uint32_t st7920i_fraction(uint16_t number, uint8_t divisor)
{
#ifdef __AVR__
    /* Long division a byte at a time, in a third of the time of the compiler's. */
    uint8_t rest = 0;
    uint8_t top = (uint8_t)(number >> 8);
    uint8_t whole = (uint8_t)number;
    if (number < divisor) {
        rest = whole;
        whole = 0;
    } else {
        if (top != 0) {
            top = st7920i_divide_digit(&rest, top, divisor);
        }
        whole = st7920i_divide_digit(&rest, whole, divisor);
    }
    const uint8_t high = st7920i_divide_digit(&rest, 0, divisor);
    const uint8_t low = st7920i_divide_digit(&rest, 0, divisor);
    return (uint32_t)((unsigned)top << 8 | whole) << 16 | ((unsigned)high << 8 | low);
#else
    return ((uint32_t)number << 16) / divisor; /* NOLINT(*DivideZero): as stated above */
#endif
}

#endif
