/* Cutting a range of coordinates to the clip, with no overflow in a 16-bit int. */
#ifndef ST7920I_CLIP_H
#define ST7920I_CLIP_H

#include <limits.h>

#include "surface.h"

typedef struct st7920i_range {
    st7920i_small first, last;
} st7920i_range;

ST7920I_INLINE bool st7920i_within(int value, uint8_t low, uint8_t high)
{
    return value >= low && value <= high;
}

/* Cuts first..last to low..high. False if nothing is left. */
ST7920I_INLINE bool st7920i_cut(int first, int last, uint8_t low, uint8_t high,
                                st7920i_range *range)
{
    if (first < low) {
        first = low;
    }
    if (last > high) {
        last = high;
    }
    range->first = (st7920i_small)first;
    range->last = (st7920i_small)last;
    return first <= last;
}

/* The same for `length` dots from `start`. */
ST7920I_INLINE bool st7920i_cut_length(int16_t start, int16_t length, uint8_t low, uint8_t high,
                                       st7920i_range *range)
{
#if INT_MAX == INT16_MAX
    if (length <= 0 || start > high) {
        return false;
    }
    if (start > 0 && length > 256) {
        length = 256;
    }
#endif
    return st7920i_cut(start, start + (length - 1), low, high, range);
}

/* Cuts a rectangle to `bounds`. False if nothing is left. */
bool st7920i_cut_rect(const st7920_rect *rect, st7920i_box bounds, st7920i_box *box);

/* The sum, wrapped. One that overflows lands far off the canvas, like the true sum. */
ST7920I_INLINE int16_t st7920i_shifted(int16_t coordinate, int16_t distance)
{
    return (int16_t)(uint16_t)((uint16_t)coordinate + (uint16_t)distance);
}

#endif
