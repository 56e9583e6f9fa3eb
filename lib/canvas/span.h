/* The innermost loops of solid fills. */
#ifndef ST7920I_SPAN_H
#define ST7920I_SPAN_H

#include "surface.h"

/* A span, as the lanes that it covers. */
typedef struct st7920i_span {
    st7920i_lane first, last; /* its dots in the lanes at either end */
    st7920i_small after;      /* how many lanes follow the first */
} st7920i_span;

ST7920I_INLINE st7920i_span st7920i_span_of(st7920i_small left, st7920i_small right)
{
    const st7920i_span span = {
        st7920i_stored(st7920i_dots_from(left)),
        st7920i_stored((st7920i_lane)~st7920i_dots_after(right)),
        (st7920i_small)(right / ST7920I_LANE_BITS - left / ST7920I_LANE_BITS)};
    return span;
}

ST7920I_INLINE void st7920i_ink_span(st7920i_lane *lane, st7920i_span span, uint8_t ink)
{
    if (span.after != 0) {
        st7920i_ink_lane(lane++, span.first, ink);
        while (--span.after != 0) {
            st7920i_ink_lane(lane++, ST7920I_FULL_LANE, ink);
        }
    } else {
        span.last &= span.first;
    }
    st7920i_ink_lane(lane, span.last, ink);
}

ST7920I_INLINE void st7920i_mark_span(const st7920_canvas *canvas, st7920i_small left,
                                      st7920i_small row, st7920i_small right)
{
    const st7920i_lane bit = st7920i_lane_bit(row);
    st7920i_lane *mark = st7920i_row_marks(canvas, row) + left / 16;
    st7920i_small words = (st7920i_small)(right / 16 - left / 16 + 1);
    do {
        *mark++ |= bit;
    } while (--words != 0);
}

/* Inks and marks one row. */
ST7920I_INLINE void st7920i_draw_span(const st7920_canvas *canvas, st7920i_small left,
                                      st7920i_small row, st7920i_small right, uint8_t ink)
{
    st7920i_mark_span(canvas, left, row, right);
    st7920i_lane *lanes = st7920i_lanes(st7920i_row_dots(canvas, row));
    st7920i_ink_span(lanes + left / ST7920I_LANE_BITS, st7920i_span_of(left, right), ink);
}

#endif
