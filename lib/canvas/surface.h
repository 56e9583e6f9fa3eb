/* Where dots and their marks are in memory, and what ink does to them. For the kernels, which
 * work in panel coordinates on what has been clipped.
 *
 * A row is counted from the top of the band. Rows are `stride` bytes apart, except that on the
 * folded panel row 32 lies beside row 0.
 *
 * Marks ignore the fold. Each is a lane that stands for one column of words, with a bit for each
 * of as many rows, so that a tall box takes few writes. */
#ifndef ST7920I_SURFACE_H
#define ST7920I_SURFACE_H

#include "cpu.h"
#include "st7920gfx/canvas.h"

enum {
    ST7920I_NO_FOLD = 255,
    /* Back from where row 32 would be to where it is. */
    ST7920I_FOLD_BYTES = 32 * 32 - 16
};

typedef struct st7920i_box st7920i_box; /* inclusive; empty when left > right */

ST7920I_INLINE st7920i_small st7920i_row(const st7920_canvas *canvas, st7920i_small y)
{
    return (st7920i_small)(y - canvas->band_top);
}

ST7920I_INLINE uint8_t *st7920i_row_dots(const st7920_canvas *canvas, st7920i_small row)
{
    unsigned offset = (unsigned)row * canvas->stride;
    if (row >= canvas->fold) {
        offset -= ST7920I_FOLD_BYTES;
    }
    return canvas->dots + offset;
}

ST7920I_INLINE st7920i_lane *st7920i_lanes(uint8_t *bytes)
{
    return (st7920i_lane *)(void *)bytes;
}

/* The marks that hold this row's bit, which is st7920i_lane_bit(row). */
ST7920I_INLINE st7920i_lane *st7920i_row_marks(const st7920_canvas *canvas, st7920i_small row)
{
    const st7920i_small group = row / ST7920I_LANE_BITS;
    return st7920i_lanes(canvas->marks) + (st7920i_small)(group * canvas->columns);
}

/* How many of `count` rows from `row` are evenly spaced in memory. */
ST7920I_INLINE st7920i_small st7920i_rows_before_fold(const st7920_canvas *canvas,
                                                      st7920i_small row, st7920i_small count)
{
    const st7920i_small before = (st7920i_small)(canvas->fold - row);
    return before != 0 && before < count ? before : count;
}

/* Marks a box. */
void st7920i_mark(st7920_canvas *canvas, st7920i_small left, st7920i_small top, st7920i_small right,
                  st7920i_small bottom);

/* With a constant ink this is one operation. */
#define ST7920I_APPLY(type, target, dots, ink)                                                     \
    ((target) = (type)((ink) == ST7920_INK_SET   ? (target) | (dots)                               \
                       : (ink) == ST7920_INK_XOR ? (target) ^ (dots)                               \
                                                 : (target) & ~(dots)))

ST7920I_INLINE void st7920i_ink_lane(st7920i_lane *lane, st7920i_lane dots, uint8_t ink)
{
    ST7920I_APPLY(st7920i_lane, *lane, dots, ink);
}

ST7920I_INLINE void st7920i_ink_byte(uint8_t *byte, st7920i_small dots, uint8_t ink)
{
    ST7920I_APPLY(uint8_t, *byte, dots, ink);
}

/* Calls an inline kernel with the ink as a last, constant argument, so that its loop is compiled
 * once for each ink and chooses nothing. */
#define ST7920I_WITH_INK(ink, kernel, ...)                                                         \
    ((ink) == ST7920_INK_SET   ? kernel(__VA_ARGS__, ST7920_INK_SET)                               \
     : (ink) == ST7920_INK_XOR ? kernel(__VA_ARGS__, ST7920_INK_XOR)                               \
                               : kernel(__VA_ARGS__, ST7920_INK_CLEAR))

#endif
