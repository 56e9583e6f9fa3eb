#include "fill.h"

#include "clip.h"
#include "marks.h"
#include "span.h"
#include "turn.h"

void st7920i_panel_span(st7920_canvas *canvas, st7920i_small left, st7920i_small y,
                        st7920i_small right)
{
    const st7920i_small row = st7920i_row(canvas, y);
    st7920i_mark_span(canvas, left, row, right);
    st7920i_lane *lane = st7920i_lanes(st7920i_row_dots(canvas, row)) + left / ST7920I_LANE_BITS;
    const st7920i_span span = st7920i_span_of(left, right);
    ST7920I_WITH_INK(canvas->ink, st7920i_ink_span, lane, span);
}

/* Runs up from the row `offset` bytes below `top`, which lets one register count and address. */
ST7920I_INLINE void ink_column(uint8_t *top, int offset, st7920i_small stride, st7920i_small bit,
                               uint8_t ink)
{
    do {
        st7920i_ink_byte(top + offset, bit, ink);
        offset -= (int)stride;
    } while (offset >= 0);
}

void st7920i_panel_column(st7920_canvas *canvas, st7920i_small x, st7920i_small top,
                          st7920i_small bottom)
{
    st7920i_small first = st7920i_row(canvas, top);
    const st7920i_small last = st7920i_row(canvas, bottom);
    st7920i_mark_column(canvas, x / 16, first, last);
    const st7920i_small bit = st7920i_dot_bit(x);
    for (;;) {
        const st7920i_small fold = canvas->fold;
        const st7920i_small stop = first < fold && last >= fold ? (st7920i_small)(fold - 1) : last;
        uint8_t *byte = st7920i_row_dots(canvas, first) + x / 8;
        const int offset = (int)((st7920i_small)(stop - first) * canvas->stride);
        ST7920I_WITH_INK(canvas->ink, ink_column, byte, offset, canvas->stride, bit);
        if (stop == last) {
            return;
        }
        first = fold;
    }
}

ST7920I_INLINE void ink_rows(uint8_t *bytes, st7920i_small stride, st7920i_small rows,
                             st7920i_span span, uint8_t ink)
{
    for (;; bytes += stride) {
        st7920i_ink_span(st7920i_lanes(bytes), span, ink);
        if (--rows == 0) {
            return;
        }
    }
}

void st7920i_panel_box(st7920_canvas *canvas, st7920i_small left, st7920i_small top,
                       st7920i_small right, st7920i_small bottom)
{
    st7920i_mark(canvas, left, top, right, bottom);
    const st7920i_span span = st7920i_span_of(left, right);
    do {
        const st7920i_small row = st7920i_row(canvas, top);
        st7920i_small rows = (st7920i_small)(bottom + 1 - top);
        rows = st7920i_rows_before_fold(canvas, row, rows);
        uint8_t *bytes =
            st7920i_row_dots(canvas, row) + left / ST7920I_LANE_BITS * sizeof(st7920i_lane);
        ST7920I_WITH_INK(canvas->ink, ink_rows, bytes, canvas->stride, rows, span);
        top = (st7920i_small)(top + rows);
    } while (top <= bottom);
}

void st7920i_solid_box(st7920_canvas *canvas, st7920i_small left, st7920i_small top,
                       st7920i_small right, st7920i_small bottom)
{
    if (canvas->orientation != 0) {
        canvas->turner->fill(canvas, left, top, right, bottom);
    } else {
        st7920i_panel_box(canvas, left, top, right, bottom);
    }
}

void st7920i_solid_span(st7920_canvas *canvas, st7920i_small left, st7920i_small y,
                        st7920i_small right)
{
    if (canvas->orientation != 0) {
        canvas->turner->fill(canvas, left, y, right, y);
    } else {
        st7920i_panel_span(canvas, left, y, right);
    }
}

void st7920i_solid_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width, int16_t height)
{
    st7920i_range across;
    st7920i_range down;
    if (st7920i_cut_length(x, width, canvas->clip.left, canvas->clip.right, &across) &&
        st7920i_cut_length(y, height, canvas->clip.top, canvas->clip.bottom, &down)) {
        st7920i_solid_box(canvas, across.first, down.first, across.last, down.last);
    }
}
