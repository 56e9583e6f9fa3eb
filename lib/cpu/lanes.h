/* The widest pieces of a row that the CPU can change at once: words, as in words.h, or four at a
 * time. The last lane of a row may reach into what follows, which is rewritten unchanged; the marks
 * after the last row leave room for that. */
#ifndef ST7920I_LANES_H
#define ST7920I_LANES_H

#include "words.h"

/* Whether the CPU loads 64 bits from any address, low byte first. The tests also try 0 on one that
 * does. */
#ifndef ST7920I_LOADS_ANYWHERE
#if (defined(__x86_64__) || defined(__AARCH64EL__)) && defined(__GNUC__)
#define ST7920I_LOADS_ANYWHERE 1
#else
#define ST7920I_LOADS_ANYWHERE 0
#endif
#endif

#if ST7920I_LOADS_ANYWHERE

#define ST7920I_LANE_BYTES 8
typedef uint64_t st7920i_lane;

ST7920I_ALWAYS_INLINE st7920i_lane st7920i_lane_from(st7920i_u8 x)
{
    return __builtin_bswap64(UINT64_MAX >> x % 64);
}

ST7920I_ALWAYS_INLINE st7920i_lane st7920i_lane_to(st7920i_u8 x)
{
    return __builtin_bswap64(UINT64_MAX << ~x % 64);
}

ST7920I_ALWAYS_INLINE uint8_t *st7920i_lane_change(uint8_t *to, st7920i_lane erase,
                                                   st7920i_lane set, st7920i_lane flip)
{
    uint64_t dots;
    __builtin_memcpy(&dots, to, sizeof dots);
    dots = ((dots & ~erase) | set) ^ flip;
    __builtin_memcpy(to, &dots, sizeof dots);
    return to + sizeof dots;
}

#else

#define ST7920I_LANE_BYTES 2
typedef unsigned st7920i_lane;
#define st7920i_lane_from st7920i_word_from
#define st7920i_lane_to st7920i_word_to
#define st7920i_lane_change st7920i_word_change

#endif

#define ST7920I_LANE_DOTS (8 * ST7920I_LANE_BYTES)
#define ST7920I_FULL_LANE ((st7920i_lane)-1)

#endif
