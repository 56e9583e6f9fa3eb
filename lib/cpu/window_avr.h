/* window.h in bytes, for AVR, which shifts one place a cycle but multiplies in two. */
#ifndef ST7920I_WINDOW_AVR_H
#define ST7920I_WINDOW_AVR_H

#include "bits.h"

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

/* bits * 2 * shifter, from the top byte down. FMUL does the doubling. */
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

#endif
