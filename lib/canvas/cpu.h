/* All that the kernels know about the CPU.
 *
 * A lane is the piece of a row that they move at once: a GDRAM word, or a byte on an 8-bit CPU.
 * A pair is two lanes side by side, into which a shifted lane spills. */
#ifndef ST7920I_CPU_H
#define ST7920I_CPU_H

#include <stdint.h>

#include "compiler.h"

#ifdef __AVR__

typedef uint8_t st7920i_lane;
typedef uint16_t st7920i_pair;
typedef uint8_t st7920i_small; /* 0 to 255, in whatever is quickest */

/* AVR shifts one place at a time, so these pick from the bits of n instead, in seven cycles. */

/* 1 << n % 8 */
ST7920I_INLINE st7920i_lane st7920i_lane_bit(st7920i_small n)
{
    uint8_t bit;
    __asm__("ldi %0,0x01\n sbrc %1,1\n ldi %0,0x04\n sbrc %1,0\n lsl %0\n sbrc %1,2\n swap %0"
            : "=&d"(bit)
            : "r"(n));
    return bit;
}

/* The bit of its byte that holds the dot at x. */
ST7920I_INLINE st7920i_small st7920i_dot_bit(st7920i_small x)
{
    uint8_t bit;
    __asm__("ldi %0,0x80\n sbrc %1,1\n ldi %0,0x20\n sbrc %1,0\n lsr %0\n sbrc %1,2\n swap %0"
            : "=&d"(bit)
            : "r"(x));
    return bit;
}

/* The dots of its lane that are right of x, with the leftmost dot as the top bit. */
ST7920I_INLINE st7920i_lane st7920i_dots_after(st7920i_small x)
{
    return (uint8_t)(st7920i_dot_bit(x) - 1);
}

/* The dot at x and those right of it. */
ST7920I_INLINE st7920i_lane st7920i_dots_from(st7920i_small x)
{
    return (uint8_t)((uint8_t)(st7920i_dot_bit(x) << 1) - 1);
}

/* A lane with the leftmost dot as its top bit, as it lies in memory. */
ST7920I_INLINE st7920i_lane st7920i_stored(st7920i_lane dots)
{
    return dots;
}

/* The same for a pair: its left lane, then its right. */
ST7920I_INLINE void st7920i_split(st7920i_pair dots, st7920i_lane lanes[2])
{
    lanes[0] = (uint8_t)(dots >> 8);
    lanes[1] = (uint8_t)dots;
}

/* 1 << n, for n below 16. Multiplying by it stands in for a barrel shifter. */
ST7920I_INLINE st7920i_pair st7920i_pair_bit(st7920i_small n)
{
    const uint8_t bit = st7920i_lane_bit(n);
    return n & 8 ? (uint16_t)((uint16_t)bit << 8) : bit;
}

#else

typedef uint16_t st7920i_lane;
typedef uint32_t st7920i_pair;
typedef unsigned st7920i_small;

ST7920I_INLINE st7920i_lane st7920i_lane_bit(st7920i_small n)
{
    return (uint16_t)(1U << n % 16);
}

ST7920I_INLINE st7920i_small st7920i_dot_bit(st7920i_small x)
{
    return 0x80U >> x % 8;
}

ST7920I_INLINE st7920i_lane st7920i_dots_after(st7920i_small x)
{
    return (uint16_t)(0x7FFFU >> x % 16);
}

ST7920I_INLINE st7920i_lane st7920i_dots_from(st7920i_small x)
{
    return (uint16_t)(0xFFFFU >> x % 16);
}

/* Compilers fold this to a constant. */
ST7920I_INLINE int st7920i_little_endian(void)
{
    const uint16_t one = 1;
    return *(const uint8_t *)&one;
}

ST7920I_INLINE st7920i_lane st7920i_stored(st7920i_lane dots)
{
    return st7920i_little_endian() ? (uint16_t)((unsigned)dots << 8 | dots >> 8) : dots;
}

ST7920I_INLINE void st7920i_split(st7920i_pair dots, st7920i_lane lanes[2])
{
#if defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    const uint32_t swapped = __builtin_bswap32(dots);
    lanes[0] = (uint16_t)swapped;
    lanes[1] = (uint16_t)(swapped >> 16);
#else
    lanes[0] = st7920i_stored((uint16_t)(dots >> 16));
    lanes[1] = st7920i_stored((uint16_t)dots);
#endif
}

ST7920I_INLINE st7920i_pair st7920i_pair_bit(st7920i_small n)
{
    return UINT32_C(1) << n;
}

#endif

#define ST7920I_LANE_BITS (8 * (int)sizeof(st7920i_lane))
#define ST7920I_FULL_LANE ((st7920i_lane)0xFFFFU)

#endif
