/* Where dots and their marks are in memory, and what ink does to them. For the kernels, which
 * work in panel coordinates on what has been clipped.
 *
 * A row is counted from the top of the band. Rows 0 to 31 are the upper half and the rest the
 * lower. Within a half, rows are `stride` bytes apart. The lower half starts `lower_half` bytes in,
 * which on the folded panel is beside the upper.
 *
 * Each column of words has 32 marks in each half, a bit a row, so a tall box takes few writes. */
#ifndef ST7920I_SURFACE_H
#define ST7920I_SURFACE_H

#include "cpu.h"
#include "st7920gfx/canvas.h"

enum {
    ST7920I_HALF_ROWS = 32,
    ST7920I_COLUMN_MARKS = ST7920I_HALF_ROWS / ST7920I_MARK_ROWS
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

/* A row in memory. */
typedef struct st7920i_spot {
    uint8_t *dots;
    st7920i_mark *marks; /* of its half */
    st7920i_small row;   /* within its half */
} st7920i_spot;

ST7920I_INLINE st7920i_spot st7920i_spot_of(const st7920_canvas *canvas, st7920i_small row)
{
    st7920i_spot spot = {canvas->dots, (st7920i_mark *)canvas->marks, row};
    if (row >= ST7920I_HALF_ROWS) {
        spot.dots += canvas->lower_half;
        spot.marks += (st7920i_small)(canvas->columns * ST7920I_COLUMN_MARKS);
        spot.row = (st7920i_small)(row - ST7920I_HALF_ROWS);
    }
    spot.dots += (unsigned)spot.row * canvas->stride;
    return spot;
}

ST7920I_INLINE uint8_t *st7920i_row_dots(const st7920_canvas *canvas, st7920i_small row)
{
    return st7920i_spot_of(canvas, row).dots;
}

ST7920I_INLINE st7920i_lane *st7920i_lane_at(uint8_t *row_dots, st7920i_small x)
{
    return (st7920i_lane *)(void *)row_dots + x / ST7920I_LANE_BITS;
}

/* The mark that has st7920i_row_bit(spot.row) for the word of x. */
ST7920I_INLINE st7920i_mark *st7920i_mark_at(st7920i_spot spot, st7920i_small x)
{
    const st7920i_small group = ST7920I_COLUMN_MARKS > 1 ? spot.row / ST7920I_MARK_ROWS : 0;
    return spot.marks + (st7920i_small)((st7920i_small)(x / 16 * ST7920I_COLUMN_MARKS) + group);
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
