/* Writing bits of a picture to the canvas at any x, in the widest pieces that the CPU can load and
 * store there. `bytes` counts the picture's bytes, as in bits.h.
 *
 * st7920i_window_at(row, x) is where the pieces for x begin, and st7920i_window_shifter(x) moves
 * bits into them. st7920i_window_ink turns the dots of `erase` off, then those of `set` on, and
 * then flips those of `flip`; any of the three that is a constant 0 costs nothing. It returns the
 * same place `stride` bytes on. It rewrites, unchanged, up to 2 * `bytes` + 1 bytes after the one
 * that holds x, for which the marks after the last row leave room. */
#ifndef ST7920I_WINDOW_H
#define ST7920I_WINDOW_H

#include "bits.h"

#if defined(__AVR_HAVE_MUL__)

/* Bytes. AVR shifts one place a cycle, but multiplies in two. */

ST7920I_ALWAYS_INLINE uint8_t *st7920i_window_at(uint8_t *row, st7920i_u8 x)
{
    return row + (uint8_t)(x / 8);
}

ST7920I_ALWAYS_INLINE st7920i_u8 st7920i_window_shifter(st7920i_u8 x)
{
    return st7920i_high_bit(x);
}

typedef struct st7920i_window {
    uint8_t first, second, third;
} st7920i_window;

/* bits * 2 * shifter, from the top byte down. */
ST7920I_ALWAYS_INLINE st7920i_window st7920i_window_of(st7920i_bits bits, st7920i_u8 bytes,
                                                       st7920i_u8 shifter)
{
    if (__builtin_constant_p(bits) && bits == 0) {
        return (st7920i_window){0, 0, 0};
    }
    uint16_t low;
    uint8_t high;
    if (bytes == 1) {
        __asm__("fmul %1,%2\n movw %0,r0\n clr __zero_reg__"
                : "=r"(low)
                : "a"((uint8_t)bits), "a"(shifter));
        return (st7920i_window){(uint8_t)(low >> 8), (uint8_t)low, 0};
    }
    __asm__("fmul %A2,%3\n movw %0,r0\n fmul %B2,%3\n or %B0,r0\n mov %1,r1\n clr __zero_reg__"
            : "=&r"(low), "=r"(high)
            : "a"(bits), "a"(shifter));
    return (st7920i_window){high, (uint8_t)(low >> 8), (uint8_t)low};
}

ST7920I_ALWAYS_INLINE uint8_t *st7920i_window_ink(uint8_t *to, st7920i_u8 stride,
                                                  st7920i_u8 shifter, st7920i_u8 bytes,
                                                  st7920i_bits erase, st7920i_bits set,
                                                  st7920i_bits flip)
{
    const st7920i_window e = st7920i_window_of(erase, bytes, shifter);
    const st7920i_window s = st7920i_window_of(set, bytes, shifter);
    const st7920i_window f = st7920i_window_of(flip, bytes, shifter);
    to = st7920i_put_byte(to, (uint8_t)(((*to & ~e.first) | s.first) ^ f.first));
    to = st7920i_put_byte(to, (uint8_t)(((*to & ~e.second) | s.second) ^ f.second));
    if (bytes == 2) {
        to = st7920i_put_byte(to, (uint8_t)(((*to & ~e.third) | s.third) ^ f.third));
    }
    return to + (int8_t)(stride - bytes - 1);
}

ST7920I_ALWAYS_INLINE st7920i_bits st7920i_window_margin(st7920i_u8 x)
{
    return (uint8_t)(-2 * st7920i_high_bit(x));
}

ST7920I_ALWAYS_INLINE uint8_t *st7920i_window_copy(uint8_t *to, st7920i_u8 stride,
                                                   st7920i_u8 shifter, st7920i_bits margin,
                                                   st7920i_bits bits)
{
    const st7920i_window w = st7920i_window_of(bits, 2, shifter);
    to = st7920i_put_byte(to, (uint8_t)((*to & margin) | w.first));
    to = st7920i_put_byte(to, w.second);
    to = st7920i_put_byte(to, (uint8_t)((*to & ~margin) | w.third));
    return to + (int8_t)(stride - 3);
}

#elif ST7920I_LOADS_ANYWHERE

/* One piece of 2 * `bytes` bytes. */

ST7920I_ALWAYS_INLINE uint8_t *st7920i_window_at(uint8_t *row, st7920i_u8 x)
{
    return row + x / 8;
}

ST7920I_ALWAYS_INLINE st7920i_u8 st7920i_window_shifter(st7920i_u8 x)
{
    return 8 - x % 8;
}

ST7920I_ALWAYS_INLINE uint64_t st7920i_window_of(st7920i_bits bits, st7920i_u8 bytes,
                                                 st7920i_u8 shifter)
{
    if (bytes == 1) {
        return __builtin_bswap16((uint16_t)(bits << shifter));
    }
    return bytes == 2 ? __builtin_bswap32(bits << (shifter + 8))
                      : __builtin_bswap64((uint64_t)bits << (shifter + 24));
}

ST7920I_ALWAYS_INLINE uint8_t *st7920i_window_ink(uint8_t *to, st7920i_u8 stride,
                                                  st7920i_u8 shifter, st7920i_u8 bytes,
                                                  st7920i_bits erase, st7920i_bits set,
                                                  st7920i_bits flip)
{
    uint64_t dots = 0;
    __builtin_memcpy(&dots, to, 2 * bytes);
    dots &= ~st7920i_window_of(erase, bytes, shifter);
    dots |= st7920i_window_of(set, bytes, shifter);
    dots ^= st7920i_window_of(flip, bytes, shifter);
    __builtin_memcpy(to, &dots, 2 * bytes);
    return to + stride;
}

ST7920I_ALWAYS_INLINE st7920i_bits st7920i_window_margin(st7920i_u8 x)
{
    (void)x;
    return 0;
}

ST7920I_ALWAYS_INLINE uint8_t *st7920i_window_copy(uint8_t *to, st7920i_u8 stride,
                                                   st7920i_u8 shifter, st7920i_bits margin,
                                                   st7920i_bits bits)
{
    (void)margin;
    return st7920i_window_ink(to, stride, shifter, 4, UINT_MAX, bits, 0);
}

#else

/* Two words, or three for four bytes. */

ST7920I_ALWAYS_INLINE bool st7920i_is_little_endian(void)
{
    const uint16_t one = 1;
    return *(const uint8_t *)&one == 1;
}

/* Of 32 dots with the leftmost on top, the left and the right word as memory has them. The upper
 * half of the result is junk. */
ST7920I_ALWAYS_INLINE uint32_t st7920i_left_word(uint32_t dots)
{
    return st7920i_is_little_endian() ? st7920i_reversed_32(dots) : dots >> 16;
}

ST7920I_ALWAYS_INLINE uint32_t st7920i_right_word(uint32_t dots)
{
    return st7920i_is_little_endian() ? st7920i_reversed_32(dots) >> 16 : dots;
}

ST7920I_ALWAYS_INLINE uint8_t *st7920i_window_at(uint8_t *row, st7920i_u8 x)
{
    return row + x / 16 * 2;
}

ST7920I_ALWAYS_INLINE st7920i_u8 st7920i_window_shifter(st7920i_u8 x)
{
    return (st7920i_u8)(16 - x % 16);
}

typedef struct st7920i_window {
    uint32_t first, second, third; /* in their low halves */
} st7920i_window;

ST7920I_ALWAYS_INLINE st7920i_window st7920i_window_of(uint32_t bits, st7920i_u8 bytes,
                                                       st7920i_u8 shifter)
{
    const uint32_t last = bits << (bytes == 1 ? shifter + 8 : shifter);
    if (bytes <= 2) {
        return (st7920i_window){st7920i_left_word(last), st7920i_right_word(last), 0};
    }
    return (st7920i_window){st7920i_right_word(bits >> (32 - shifter)), st7920i_left_word(last),
                            st7920i_right_word(last)};
}

ST7920I_ALWAYS_INLINE uint8_t *st7920i_window_ink(uint8_t *to, st7920i_u8 stride,
                                                  st7920i_u8 shifter, st7920i_u8 bytes,
                                                  st7920i_bits erase, st7920i_bits set,
                                                  st7920i_bits flip)
{
    const st7920i_window e = st7920i_window_of(erase, bytes, shifter);
    const st7920i_window s = st7920i_window_of(set, bytes, shifter);
    const st7920i_window f = st7920i_window_of(flip, bytes, shifter);
    uint16_t *words = (uint16_t *)(void *)to;
    words[0] = (uint16_t)(((words[0] & ~e.first) | s.first) ^ f.first);
    words[1] = (uint16_t)(((words[1] & ~e.second) | s.second) ^ f.second);
    if (bytes > 2) {
        words[2] = (uint16_t)(((words[2] & ~e.third) | s.third) ^ f.third);
    }
    return to + stride;
}

ST7920I_ALWAYS_INLINE st7920i_bits st7920i_window_margin(st7920i_u8 x)
{
    return ~st7920i_word_from(x);
}

ST7920I_ALWAYS_INLINE uint8_t *st7920i_window_copy(uint8_t *to, st7920i_u8 stride,
                                                   st7920i_u8 shifter, st7920i_bits margin,
                                                   st7920i_bits bits)
{
    const st7920i_window w = st7920i_window_of(bits, ST7920I_MOST_BYTES, shifter);
    uint16_t *words = (uint16_t *)(void *)to;
    words[0] = (uint16_t)((words[0] & margin) | w.first);
    if (ST7920I_MOST_BYTES > 2) {
        words[1] = (uint16_t)w.second;
        words[2] = (uint16_t)((words[2] & ~margin) | w.third);
    } else {
        words[1] = (uint16_t)((words[1] & ~margin) | w.second);
    }
    return to + stride;
}

#endif

#endif
