/* Cutting a range of coordinates to the clip, with no overflow in a 16-bit int. */
#ifndef ST7920I_CLIP_H
#define ST7920I_CLIP_H

#include <limits.h>

#include "surface.h"

typedef struct st7920i_range {
    st7920i_small first, last; /* empty when first > last */
} st7920i_range;

#if INT_MAX == INT16_MAX

/* avr-gcc compares in 16 bits whatever it knows to come from an int. */
ST7920I_INLINE uint8_t st7920i_low_byte(uint16_t value)
{
    uint8_t byte = (uint8_t)value;
    ST7920I_KEEP(byte);
    return byte;
}

ST7920I_INLINE uint8_t st7920i_high_byte(uint16_t value)
{
    return st7920i_low_byte(value >> 8);
}

/* Whether a value is from `low` to `high`. A macro, as avr-gcc would work out a function's bool and
 * then test it. */
#define ST7920I_WITHIN(value, low, high)                                                           \
    (st7920i_high_byte((uint16_t)(value)) == 0 && st7920i_low_byte((uint16_t)(value)) >= (low) &&  \
     st7920i_low_byte((uint16_t)(value)) <= (high))

/* The same for all of 1 to 255 dots from `start`. */
#define ST7920I_ALL_WITHIN(start, length, low, high)                                               \
    (ST7920I_WITHIN(start, low, high) &&                                                           \
     (uint8_t)((length)-1) <= (uint8_t)((high) - (uint8_t)(start)))

/* The part of `length` dots from `start` that lies between `low` and `high`. */
ST7920I_INLINE st7920i_range st7920i_cut(int16_t start, int16_t length, uint8_t low, uint8_t high)
{
    const st7920i_range nothing = {UINT8_MAX, 0};
    if (length <= 0) {
        return nothing;
    }
    /* The true end is less than 2^16 after the start, so the start says how it wrapped. */
    const uint16_t end = (uint16_t)start + (uint16_t)length - 1;
    st7920i_range range = {low, high};
    if (st7920i_high_byte((uint16_t)start) != 0) {
        if (start >= 0 || end > INT16_MAX) {
            return nothing;
        }
    } else if (st7920i_low_byte((uint16_t)start) >= low) {
        range.first = (uint8_t)start;
    }
    if (st7920i_high_byte(end) == 0 && st7920i_low_byte(end) < high) {
        range.last = (uint8_t)end;
    }
    return range;
}

#define ST7920I_IS_EMPTY(range) ((range).first > (range).last)

#else

#define ST7920I_WITHIN(value, low, high) ((value) >= (low) && (value) <= (high))
#define ST7920I_ALL_WITHIN(start, length, low, high)                                               \
    ((start) >= (low) && (start) + (int)(length)-1 <= (high))

ST7920I_INLINE st7920i_range st7920i_cut(int start, int length, int low, int high)
{
    const int end = start + length - 1;
    const st7920i_range range = {(unsigned)(start > low ? start : low),
                                 (unsigned)(end < high ? end : high)};
    return range;
}

#define ST7920I_IS_EMPTY(range) ((int)(range).first > (int)(range).last)

#endif

/* Cuts a rectangle to `bounds`, which may be `box` itself. False if nothing is left. */
ST7920I_INLINE bool st7920i_cut_box(int16_t x, int16_t y, int16_t width, int16_t height,
                                    const st7920i_box *bounds, st7920i_box *box)
{
    const st7920i_range across = st7920i_cut(x, width, bounds->left, bounds->right);
    const st7920i_range down = st7920i_cut(y, height, bounds->top, bounds->bottom);
    box->left = (uint8_t)across.first;
    box->right = (uint8_t)across.last;
    box->top = (uint8_t)down.first;
    box->bottom = (uint8_t)down.last;
    return !ST7920I_IS_EMPTY(across) && !ST7920I_IS_EMPTY(down);
}

/* The same, out of line. */
bool st7920i_cut_rect(const st7920_rect *rect, st7920i_box bounds, st7920i_box *box);

/* The sum, wrapped. One that overflows lands far off the canvas, like the true sum. */
ST7920I_INLINE int16_t st7920i_shifted(int16_t coordinate, int16_t distance)
{
    return (int16_t)(uint16_t)((uint16_t)coordinate + (uint16_t)distance);
}

#endif
