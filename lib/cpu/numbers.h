/* The integer types that suit each CPU, and the bits of a byte. */
#ifndef ST7920I_NUMBERS_H
#define ST7920I_NUMBERS_H

#include <stdint.h>

#include "hints.h"

/* Whichever type is quickest for a byte, and for a signed 24-bit number. Nothing may rely on their
 * wrapping. */
#ifdef __AVR__
typedef uint8_t st7920i_u8;
__extension__ typedef __int24 st7920i_i24;
#else
typedef unsigned st7920i_u8;
typedef int32_t st7920i_i24;
#endif

/* A number from 0 to 255. After a mere cast, avr-gcc often goes on in 16 bits. */
ST7920I_ALWAYS_INLINE st7920i_u8 st7920i_narrow(int number)
{
    st7920i_u8 byte = (st7920i_u8)number;
#ifdef __AVR__
    __asm__("" : "+r"(byte));
#endif
    return byte;
}

#ifdef __AVR__

/* AVR shifts one place at a time. This picks by the low three bits of n, in seven cycles. */
#define ST7920I_PICK(result, n, start, two_along, one_along)                                       \
    __asm__("ldi %0," start "\n sbrc %1,1\n ldi %0," two_along "\n"                                \
            "sbrc %1,0\n " one_along " %0\n sbrc %1,2\n swap %0"                                   \
            : "=&d"(result)                                                                        \
            : "r"(n))

ST7920I_ALWAYS_INLINE st7920i_u8 st7920i_low_bit(st7920i_u8 n)
{
    uint8_t bit;
    ST7920I_PICK(bit, n, "0x01", "0x04", "lsl");
    return bit;
}

ST7920I_ALWAYS_INLINE st7920i_u8 st7920i_high_bit(st7920i_u8 n)
{
    uint8_t bit;
    ST7920I_PICK(bit, n, "0x80", "0x20", "lsr");
    return bit;
}

#else

/* Bit n % 8 of a byte, counted from the bottom and from the top. */
ST7920I_ALWAYS_INLINE st7920i_u8 st7920i_low_bit(st7920i_u8 n)
{
    return 1U << n % 8;
}

ST7920I_ALWAYS_INLINE st7920i_u8 st7920i_high_bit(st7920i_u8 n)
{
    return 0x80U >> n % 8;
}

#endif

/* The bits of a byte in the opposite order. */
ST7920I_ALWAYS_INLINE uint8_t st7920i_mirrored(uint8_t bits)
{
#if defined(__AVR__) && !defined(__clang__)
    return __builtin_avr_insert_bits(0x01234567, bits, 0);
#else
    unsigned turned = (unsigned)bits << 4 | bits >> 4;
    turned = (turned & 0x33) << 2 | (turned >> 2 & 0x33);
    return (uint8_t)((turned & 0x55) << 1 | (turned >> 1 & 0x55));
#endif
}

#endif
