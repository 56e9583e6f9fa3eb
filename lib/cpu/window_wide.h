/* window.h in one piece of 2 * `bytes` bytes, for a CPU that loads from anywhere. */
#ifndef ST7920I_WINDOW_WIDE_H
#define ST7920I_WINDOW_WIDE_H

#include "bits.h"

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

#endif
