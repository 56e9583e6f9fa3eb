/* window.h in two words, or three for four bytes. This suits any CPU. */
#ifndef ST7920I_WINDOW_WORDS_H
#define ST7920I_WINDOW_WORDS_H

#include "bits.h"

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
