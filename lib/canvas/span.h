/* The innermost loops of solid fills. */
#ifndef ST7920I_SPAN_H
#define ST7920I_SPAN_H

#include "surface.h"

/* Inks and marks dots `left` to `right` of a row. */
ST7920I_INLINE void st7920i_draw_span(st7920i_spot spot, st7920i_small left, st7920i_small right,
                                      st7920i_small ink)
{
    const st7920i_mark bit = st7920i_row_bit(spot.row);
    st7920i_mark *mark = st7920i_mark_at(spot, left);
    st7920i_lane *lane = st7920i_lane_at(spot.dots, left);
    st7920i_small dots = st7920i_lane_from(left);
    st7920i_small more = (st7920i_small)(right / 16 - left / 16);
    if (sizeof *lane == 1) {
        do {
            *mark |= bit;
            mark += ST7920I_COLUMN_MARKS;
            ST7920I_KEEP(mark);
        } while (more-- != 0);
        more = (st7920i_small)(right / 8 - left / 8);
    }
    ST7920I_KEEP(mark);
    ST7920I_KEEP(lane);
    if (more != 0) {
        do {
            if (sizeof *lane != 1) {
                *mark++ |= bit;
                ST7920I_KEEP(mark);
            }
            st7920i_ink_lane(lane++, dots, ink);
            ST7920I_KEEP(lane);
            dots = (st7920i_small)~0U;
        } while (--more != 0);
    }
    if (sizeof *lane != 1) {
        *mark |= bit;
    }
    st7920i_ink_lane(lane, dots & st7920i_lane_to(right), ink);
}

/* Inks the same dots in `rows` rows of one half: of a lane, or of a byte if `size` is 1. */
ST7920I_INLINE void st7920i_ink_down(void *top, size_t size, st7920i_small stride,
                                     st7920i_small rows, st7920i_small dots, st7920i_small ink)
{
    uint8_t *bytes = (uint8_t *)top;
    if (sizeof(st7920i_lane) == 1) {
        do {
            st7920i_ink_byte(bytes, dots, ink);
            bytes += stride;
            ST7920I_KEEP(bytes);
        } while (--rows != 0);
        return;
    }
    /* Going up lets one register both count and address. */
    ptrdiff_t offset = (ptrdiff_t)((rows - 1U) * stride);
    do {
        if (size == 1) {
            st7920i_ink_byte(bytes + offset, dots, ink);
        } else {
            st7920i_ink_lane((st7920i_lane *)(void *)(bytes + offset), dots, ink);
        }
        offset -= (ptrdiff_t)stride;
    } while (offset >= 0);
}

#endif
