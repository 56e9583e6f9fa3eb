/* Where dots and their marks are in memory, and what ink does to them. For the kernels, which
 * work in panel coordinates on what has been clipped.
 *
 * A row is counted from the top of the band. Rows are `stride` bytes apart, except that on the
 * folded panel row 32 lies beside row 0; so a kernel takes rows 0 to 31 and 32 to 63 as two halves.
 *
 * Marks ignore the fold. Each stands for one column of words and has a bit for each of several
 * rows, so that a tall box takes few writes. */
#ifndef ST7920I_SURFACE_H
#define ST7920I_SURFACE_H

#include "cpu.h"
#include "st7920gfx/canvas.h"

enum {
    ST7920I_HALF_ROWS = 32,
    ST7920I_NO_FOLD = 255,
    /* Back from where row 32 of the folded panel would be to where it is. */
    ST7920I_FOLD_BYTES = 32 * 32 - 16
};

typedef struct st7920i_box st7920i_box; /* inclusive; empty when left > right */

ST7920I_INLINE st7920i_small st7920i_row(const st7920_canvas *canvas, st7920i_small y)
{
    return (st7920i_small)(y - canvas->band_top);
}

/* Where the half that holds `row` ends, or `last` if that is sooner. */
ST7920I_INLINE st7920i_small st7920i_end_of_half(st7920i_small row, st7920i_small last)
{
    const st7920i_small end = row | (ST7920I_HALF_ROWS - 1);
    return last < end ? last : end;
}

ST7920I_INLINE uint8_t *st7920i_row_dots(const st7920_canvas *canvas, st7920i_small row)
{
    unsigned offset = (unsigned)row * canvas->stride;
    if (row >= canvas->fold) {
        offset -= ST7920I_FOLD_BYTES;
    }
    return canvas->dots + offset;
}

ST7920I_INLINE st7920i_lane *st7920i_lane_at(uint8_t *row_dots, st7920i_small x)
{
    return (st7920i_lane *)(void *)row_dots + x / ST7920I_LANE_BITS;
}

/* The mark that has st7920i_row_bit(row) for a column of words. */
ST7920I_INLINE st7920i_mark *st7920i_mark_at(const st7920_canvas *canvas, st7920i_small column,
                                             st7920i_small row)
{
    const st7920i_small group = row / ST7920I_MARK_ROWS;
    return (st7920i_mark *)canvas->marks + (st7920i_small)(group * canvas->columns + column);
}

/* With a constant ink, this is one operation. */
ST7920I_INLINE st7920i_small st7920i_inked(st7920i_small old, st7920i_small dots, st7920i_small ink)
{
#ifdef ST7920I_INKED
    ST7920I_INKED(old, dots, ink);
#endif
    if (ink == ST7920_INK_SET) {
        return old | dots;
    }
    return ink == ST7920_INK_XOR ? old ^ dots : old & (st7920i_small)~dots;
}

ST7920I_INLINE void st7920i_ink_lane(st7920i_lane *lane, st7920i_small dots, st7920i_small ink)
{
    *lane = (st7920i_lane)st7920i_inked(*lane, dots, ink);
}

ST7920I_INLINE void st7920i_ink_byte(uint8_t *byte, st7920i_small dots, st7920i_small ink)
{
    *byte = (uint8_t)st7920i_inked(*byte, dots, ink);
}

/* Calls an inline kernel with the ink as a last, constant argument, so that its loop is compiled
 * once for each ink and chooses nothing. */
#define ST7920I_FOR_EACH_INK(ink, kernel, ...)                                                     \
    ((ink) == ST7920_INK_SET   ? kernel(__VA_ARGS__, ST7920_INK_SET)                               \
     : (ink) == ST7920_INK_XOR ? kernel(__VA_ARGS__, ST7920_INK_XOR)                               \
                               : kernel(__VA_ARGS__, ST7920_INK_CLEAR))

/* The same for a large kernel: a build for size keeps one copy. */
#ifdef __OPTIMIZE_SIZE__
#define ST7920I_WITH_INK(ink, kernel, ...) kernel(__VA_ARGS__, ink)
#else
#define ST7920I_WITH_INK ST7920I_FOR_EACH_INK
#endif

#endif
