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
    st7920i_small more = (st7920i_small)(right / 16 - left / 16);
    do {
        *mark |= bit;
        mark += ST7920I_COLUMN_MARKS;
    } while (more-- != 0);

    st7920i_lane *lane = st7920i_lane_at(spot.dots, left);
    st7920i_small dots = st7920i_lane_from(left);
    const st7920i_small last_dots = st7920i_lane_to(right);
    more = (st7920i_small)(right / ST7920I_LANE_BITS - left / ST7920I_LANE_BITS);
    if (more != 0) {
        do {
            st7920i_ink_lane(lane++, dots, ink);
            dots = ST7920I_FULL_LANE;
        } while (--more != 0);
        ST7920I_KEEP(lane);
    }
    st7920i_ink_lane(lane, dots & last_dots, ink);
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
