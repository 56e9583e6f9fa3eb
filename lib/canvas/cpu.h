/* All that the kernels know about the CPU: the sizes in which they work, and how to make a mask.
 *
 * A lane is the piece of a row that moves at once: a GDRAM word, or a byte on an 8-bit CPU.
 * Masks of lanes are in memory order, high byte first, unless a comment says not. */
#ifndef ST7920I_CPU_H
#define ST7920I_CPU_H

#include <stdint.h>

#include "../cpu/compiler.h"

#ifdef __AVR__
#include "cpu_avr.h"
#else

typedef uint16_t st7920i_lane;
typedef uint32_t st7920i_pair;                   /* two lanes, the left one on top */
typedef uint32_t ST7920I_MAY_ALIAS st7920i_mark; /* a bit for each of several rows */
typedef unsigned st7920i_small;                  /* up to a lane, in whatever is quickest */

/* Whether one access can reach any two lanes side by side. */
#if defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ &&                              \
    (defined(__x86_64__) || defined(__i386__) || defined(__ARM_FEATURE_UNALIGNED))
#define ST7920I_UNALIGNED_PAIRS
typedef uint32_t __attribute__((may_alias, aligned(2))) st7920i_unaligned_pair;
#endif

/* 1 << n, for n below 8. */
ST7920I_INLINE st7920i_small st7920i_bit(st7920i_small n)
{
    return 1U << n;
}

/* The product of two bytes. */
ST7920I_INLINE unsigned st7920i_times(st7920i_small a, st7920i_small b)
{
    return a * b;
}

/* The bit of its mark that stands for a row of a half. */
ST7920I_INLINE st7920i_mark st7920i_row_bit(st7920i_small row)
{
    return UINT32_C(1) << row;
}

/* The bit of its byte that holds the dot at x. */
ST7920I_INLINE st7920i_small st7920i_dot_bit(st7920i_small x)
{
    return 0x80U >> x % 8;
}

/* Between memory order and a number with the leftmost dot on top; either way. */
ST7920I_INLINE st7920i_lane st7920i_swapped(st7920i_lane dots)
{
    const uint16_t one = 1;
    return *(const uint8_t *)&one ? (uint16_t)((unsigned)dots << 8 | dots >> 8) : dots;
}

/* The two lanes of a pair. */
ST7920I_INLINE void st7920i_split(st7920i_pair dots, st7920i_small lanes[2])
{
#if defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    lanes[0] = __builtin_bswap32(dots);
    lanes[1] = lanes[0] >> 16;
#else
    lanes[0] = st7920i_swapped((uint16_t)(dots >> 16));
    lanes[1] = st7920i_swapped((uint16_t)dots);
#endif
}

/* For each dot of a word: that dot and those right of it; that dot and those left of it. */
extern const union st7920i_word_masks {
    uint8_t bytes[2 * 16];
    uint16_t words[16];
} st7920i_masks_from, st7920i_masks_to;

/* Those two for the lane of x. */
ST7920I_INLINE st7920i_small st7920i_lane_from(st7920i_small x)
{
    return st7920i_masks_from.words[x % 16];
}

ST7920I_INLINE st7920i_small st7920i_lane_to(st7920i_small x)
{
    return st7920i_masks_to.words[x % 16];
}

/* The 1 to 16 leftmost of 16 dots, with the leftmost as bit 15. */
ST7920I_INLINE unsigned st7920i_leftmost(st7920i_small count)
{
    return (uint16_t)(0xFFFF0000U >> count);
}

#endif

#define ST7920I_LANE_BITS (8 * (int)sizeof(st7920i_lane))
#define ST7920I_MARK_ROWS (8 * (int)sizeof(st7920i_mark))
#define ST7920I_FULL_LANE ((st7920i_lane)0xFFFFU)

#endif
