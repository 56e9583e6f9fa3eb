/* Where dots and their marks are in memory, and what ink does to them. For the kernels, which
 * work in panel coordinates on what has been clipped.
 *
 * A row is counted from the top of the band. Rows 0 to 31 are the upper half and the rest the
 * lower. Each row is `stride` bytes after the one above, but the lower half is `fold` bytes back
 * from there, which on the folded panel puts it beside the upper.
 *
 * A mark has a bit for the same word in each of several rows, so a tall box takes few writes.
 * The marks of such a group of rows lie side by side, `columns` of them, and groups follow each
 * other. */
#ifndef ST7920I_SURFACE_H
#define ST7920I_SURFACE_H

#include "cpu.h"
#include "st7920gfx/canvas.h"

enum {
    ST7920I_HALF_ROWS = 32,
    ST7920I_HALF_GROUPS = ST7920I_HALF_ROWS / ST7920I_MARK_ROWS
};

typedef struct st7920i_box st7920i_box; /* inclusive; empty when left > right */

ST7920I_INLINE st7920i_small st7920i_row(const st7920_canvas *canvas, st7920i_small y)
{
    return (st7920i_small)(y - canvas->band_top);
}

/* How many of `rows` rows from `first` are in another half than that. */
ST7920I_INLINE st7920i_small st7920i_past_fold(st7920i_small first, st7920i_small rows)
{
    const st7920i_small reach = (st7920i_small)(first % ST7920I_HALF_ROWS + rows);
    return reach > ST7920I_HALF_ROWS ? (st7920i_small)(reach - ST7920I_HALF_ROWS) : 0;
}

/* Where a row begins. */
typedef struct st7920i_spot {
    uint8_t *dots;
    st7920i_mark *marks;
    st7920i_mark bit; /* of those marks */
} st7920i_spot;

ST7920I_INLINE st7920i_spot st7920i_spot_of(const st7920_canvas *canvas, st7920i_small row)
{
    st7920i_spot spot;
    spot.marks = (st7920i_mark *)canvas->marks;
    if (ST7920I_HALF_GROUPS > 1) {
        spot.marks += st7920i_times(row / ST7920I_MARK_ROWS, canvas->columns);
        ST7920I_KEEP(spot.marks);
    }
    size_t offset = st7920i_times(row, canvas->stride);
    if (row >= ST7920I_HALF_ROWS) {
        offset -= canvas->fold;
        if (ST7920I_HALF_GROUPS == 1) {
            spot.marks += canvas->columns;
            row = (st7920i_small)(row - ST7920I_HALF_ROWS);
        }
    }
    spot.dots = canvas->dots + offset;
    ST7920I_KEEP(spot.dots);
    spot.bit = st7920i_row_bit(row);
    return spot;
}

ST7920I_INLINE uint8_t *st7920i_row_dots(const st7920_canvas *canvas, st7920i_small row)
{
    return st7920i_spot_of(canvas, row).dots;
}

ST7920I_INLINE st7920i_lane *st7920i_lane_at(uint8_t *row_dots, st7920i_small x)
{
    return (st7920i_lane *)(void *)row_dots + (st7920i_small)(x / ST7920I_LANE_BITS);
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
    if (ink == ST7920_INK_CLEAR) {
        old |= dots;
    }
    return old ^ dots;
}

ST7920I_INLINE void st7920i_ink_lane(st7920i_lane *lane, st7920i_small dots, st7920i_small ink)
{
    *lane = (st7920i_lane)st7920i_inked(*lane, dots, ink);
}

ST7920I_INLINE void st7920i_ink_byte(uint8_t *byte, st7920i_small dots, st7920i_small ink)
{
    *byte = (uint8_t)st7920i_inked(*byte, dots, ink);
}

/* Two lanes side by side, from a number with the leftmost dot on top. */
ST7920I_INLINE void st7920i_ink_pair(uint8_t *bytes, st7920i_pair dots, st7920i_small ink)
{
#ifdef ST7920I_UNALIGNED_PAIRS
    st7920i_unaligned_pair *const pair = (st7920i_unaligned_pair *)(void *)bytes;
    *pair = st7920i_inked(*pair, __builtin_bswap32(dots), ink);
#else
    st7920i_lane *const lanes = (st7920i_lane *)(void *)bytes;
    st7920i_small parts[2];
    st7920i_split(dots, parts);
    st7920i_ink_lane(&lanes[0], parts[0], ink);
    st7920i_ink_lane(&lanes[1], parts[1], ink);
#endif
}

/* Calls an inline kernel with the ink as a last, constant argument, so that its loop is compiled
 * once for each ink and chooses nothing. */
#define ST7920I_FOR_EACH_INK(ink, kernel, ...)                                                     \
    ((ink) == ST7920_INK_SET   ? kernel(__VA_ARGS__, ST7920_INK_SET)                               \
     : (ink) == ST7920_INK_XOR ? kernel(__VA_ARGS__, ST7920_INK_XOR)                               \
                               : kernel(__VA_ARGS__, ST7920_INK_CLEAR))

/* The same for a large kernel: a build for size keeps one copy. */
#define ST7920I_WITH_INK(ink, kernel, ...)                                                         \
    (ST7920I_FOR_SIZE ? kernel(__VA_ARGS__, ink) : ST7920I_FOR_EACH_INK(ink, kernel, __VA_ARGS__))

#endif
