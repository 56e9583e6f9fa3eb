/* The innermost loops of solid fills. */
#ifndef ST7920I_SPAN_H
#define ST7920I_SPAN_H

#include "surface.h"

/* Inks dots `left` to `right` of a row. */
ST7920I_INLINE void st7920i_ink_span(uint8_t *row_dots, st7920i_small left, st7920i_small right,
                                     st7920i_small ink)
{
    st7920i_lane *lane = st7920i_lane_at(row_dots, left);
    st7920i_small dots = st7920i_lane_from(left);
    for (st7920i_small more = (st7920i_small)(right / ST7920I_LANE_BITS - left / ST7920I_LANE_BITS);
         more != 0; more--) {
        st7920i_ink_lane(lane++, dots, ink);
        dots = ST7920I_FULL_LANE;
    }
    st7920i_ink_lane(lane, dots & st7920i_lane_to(right), ink);
}

/* Inks and marks them. */
ST7920I_INLINE void st7920i_draw_span(const st7920_canvas *canvas, st7920i_small left,
                                      st7920i_small row, st7920i_small right, st7920i_small ink)
{
    const st7920i_mark bit = st7920i_row_bit(row);
    st7920i_mark *mark = st7920i_mark_at(canvas, left / 16, row);
    uint8_t *const row_dots = st7920i_row_dots(canvas, row);
    st7920i_small more = (st7920i_small)(right / 16 - left / 16);
    if (sizeof(st7920i_lane) == 1) {
        do {
            *mark++ |= bit;
        } while (more-- != 0);
        st7920i_ink_span(row_dots, left, right, ink);
        return;
    }
    st7920i_lane *lane = st7920i_lane_at(row_dots, left);
    st7920i_small dots = st7920i_lane_from(left);
    for (; more != 0; more--) {
        *mark++ |= bit;
        st7920i_ink_lane(lane++, dots, ink);
        dots = ST7920I_FULL_LANE;
    }
    *mark |= bit;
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
