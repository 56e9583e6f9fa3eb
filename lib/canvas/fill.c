#include "fill.h"

#include "clip.h"
#include "marks.h"
#include "span.h"
#include "turn.h"

void st7920i_solid_span(st7920_canvas *canvas, st7920i_small left, st7920i_small y,
                        st7920i_small right)
{
    ST7920I_STRUCT_POINTER(canvas);
    if (canvas->orientation != 0) {
        canvas->turner->span(canvas, left, y, right);
    } else {
        const st7920i_small ink = canvas->ink;
        ST7920I_WITH_INK(ink, st7920i_draw_span, canvas, left, st7920i_row(canvas, y), right);
    }
}

void st7920i_solid_column(st7920_canvas *canvas, st7920i_small x, st7920i_small top,
                          st7920i_small bottom)
{
    ST7920I_STRUCT_POINTER(canvas);
    if (canvas->orientation != 0) {
        canvas->turner->column(canvas, x, top, bottom);
        return;
    }
    const st7920i_small first = st7920i_row(canvas, top);
    const st7920i_small last = st7920i_row(canvas, bottom);
    for (st7920i_small row = first;; row = ST7920I_HALF_ROWS) {
        const st7920i_small stop = st7920i_end_of_half(row, last);
        if (ST7920I_MARK_ROWS == ST7920I_HALF_ROWS) {
            *st7920i_mark_at(canvas, x / 16, row) |=
                (st7920i_mark)(2U * st7920i_row_bit(stop) - st7920i_row_bit(row));
        }
        uint8_t *byte = st7920i_row_dots(canvas, row) + x / 8;
        const st7920i_small dot = st7920i_dot_bit(x);
        const st7920i_small rows = (st7920i_small)(stop + 1 - row);
        const st7920i_small stride = canvas->stride;
        ST7920I_FOR_EACH_INK(canvas->ink, st7920i_ink_down, byte, 1, stride, rows, dot);
        if (stop == last) {
            break;
        }
    }
    if (ST7920I_MARK_ROWS != ST7920I_HALF_ROWS) {
        st7920i_mark_column(canvas, x / 16, first, last);
    }
}

/* Fills the rows of a box that lie in one half, a column of lanes at a time. */
ST7920I_INLINE void ink_block(st7920i_lane *lane, st7920i_small stride, st7920i_small rows,
                              st7920i_small left, st7920i_small right, st7920i_small ink)
{
    st7920i_small more = (st7920i_small)(right / ST7920I_LANE_BITS - left / ST7920I_LANE_BITS);
    st7920i_small dots = st7920i_lane_from(left);
    if (more != 0) {
        st7920i_ink_down(lane++, sizeof *lane, stride, rows, dots, ink);
        while (--more != 0) {
            st7920i_ink_down(lane++, sizeof *lane, stride, rows, ST7920I_FULL_LANE, ink);
        }
        dots = ST7920I_FULL_LANE;
    }
    st7920i_ink_down(lane, sizeof *lane, stride, rows, dots & st7920i_lane_to(right), ink);
}

ST7920I_NOINLINE static void fill_half(const st7920_canvas *canvas, const st7920i_box *box,
                                       st7920i_small row, st7920i_small stop)
{
    const st7920i_small left = box->left;
    const st7920i_small right = box->right;
    ST7920I_STRUCT_POINTER(canvas);
    if (ST7920I_MARK_ROWS == ST7920I_HALF_ROWS) {
        const st7920i_mark rows = (st7920i_mark)(2U * st7920i_row_bit(stop) - st7920i_row_bit(row));
        st7920i_mark *marks = st7920i_mark_at(canvas, 0, row);
        for (st7920i_small column = left / 16; column <= right / 16; column++) {
            marks[column] |= rows;
        }
    }
    st7920i_lane *lane = st7920i_lane_at(st7920i_row_dots(canvas, row), left);
    ST7920I_FOR_EACH_INK(canvas->ink, ink_block, lane, canvas->stride,
                         (st7920i_small)(stop + 1 - row), left, right);
}

void st7920i_panel_box(st7920_canvas *canvas, const st7920i_box *box)
{
    const st7920i_small first = st7920i_row(canvas, box->top);
    const st7920i_small last = st7920i_row(canvas, box->bottom);
    const st7920i_small stop = st7920i_end_of_half(first, last);
    if (ST7920I_MARK_ROWS != ST7920I_HALF_ROWS) {
        st7920i_mark_box(canvas, box);
    }
    fill_half(canvas, box, first, stop);
    if (stop != last) {
        fill_half(canvas, box, ST7920I_HALF_ROWS, last);
    }
}

void st7920i_solid_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width, int16_t height)
{
    const st7920_rect rect = {x, y, width, height};
    st7920i_box box;
    if (st7920i_cut_rect(&rect, &canvas->clip, &box)) {
        st7920i_to_panel(canvas, &box);
        st7920i_panel_box(canvas, &box);
    }
}
