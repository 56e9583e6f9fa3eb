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
        const st7920i_spot spot = st7920i_spot_of(canvas, st7920i_row(canvas, y));
        ST7920I_WITH_INK(ink, st7920i_draw_span, spot, left, right);
    }
}

/* Rows `first` to `last` of memory, both in one half. */
void st7920i_panel_column(const st7920_canvas *canvas, st7920i_small x, st7920i_small first,
                          st7920i_small last)
{
    ST7920I_STRUCT_POINTER(canvas);
    const st7920i_small rows = (st7920i_small)(last + 1 - first);
    const st7920i_spot spot = st7920i_spot_of(canvas, first);
    st7920i_mark_down(st7920i_mark_at(spot, x), spot.row, (st7920i_small)(spot.row + rows - 1));
    uint8_t *byte = spot.dots + x / 8;
    const st7920i_small dot = st7920i_dot_bit(x);
    const st7920i_small stride = canvas->stride;
    ST7920I_FOR_EACH_INK(canvas->ink, st7920i_ink_down, byte, 1, stride, rows, dot);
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
    const st7920i_spot spot = st7920i_spot_of(canvas, row);
    st7920i_mark *mark = st7920i_mark_at(spot, left);
    for (st7920i_small column = left / 16; column <= right / 16; column++) {
        st7920i_mark_down(mark, spot.row, stop % ST7920I_HALF_ROWS);
        mark += ST7920I_COLUMN_MARKS;
    }
    st7920i_lane *lane = st7920i_lane_at(spot.dots, left);
    ST7920I_FOR_EACH_INK(canvas->ink, ink_block, lane, canvas->stride,
                         (st7920i_small)(stop + 1 - row), left, right);
}

void st7920i_panel_box(st7920_canvas *canvas, const st7920i_box *box)
{
    const st7920i_small first = st7920i_row(canvas, box->top);
    const st7920i_small last = st7920i_row(canvas, box->bottom);
    const st7920i_small stop = st7920i_end_of_half(first, last);

    fill_half(canvas, box, first, stop);
    if (stop != last) {
        fill_half(canvas, box, ST7920I_HALF_ROWS, last);
    }
}

void st7920i_solid_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width, int16_t height)
{
    const st7920_rect rect = {x, y, width, height};
    st7920i_box box;
    if (st7920i_cut_rect(&rect, canvas->clip, &box)) {
        st7920i_to_panel(canvas, &box);
        st7920i_panel_box(canvas, &box);
    }
}
