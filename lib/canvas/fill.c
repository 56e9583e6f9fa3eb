#include "fill.h"

#include "clip.h"
#include "marks.h"
#include "span.h"
#include "turn.h"

void st7920i_solid_span(st7920_canvas *canvas, st7920i_small left, st7920i_small y,
                        st7920i_small right)
{
    ST7920I_LEAF_POINTER(canvas);
    if (canvas->orientation != 0) {
        canvas->turner->span(canvas, left, y, right);
        return;
    }
    const st7920i_small row = st7920i_row(canvas, y);
    const st7920i_spot spot = st7920i_spot_of(canvas, row);
    const st7920i_small ink = canvas->ink;
    ST7920I_WITH_INK(ink, st7920i_draw_span, spot, left, right);
}

/* Inks `rows` rows of one half, and then `later` rows past the fold. */
ST7920I_INLINE void ink_column(const st7920_canvas *canvas, uint8_t *byte, st7920i_small rows,
                               st7920i_small later, st7920i_small dot)
{
    for (;; rows = later, later = 0) {
        ST7920I_KEEP(dot);
        byte =
            ST7920I_FOR_EACH_INK(canvas->ink, st7920i_ink_down, byte, 1, canvas->stride, rows, dot);
        if (later == 0) {
            return;
        }
        byte -= canvas->fold;
    }
}

void st7920i_solid_column(st7920_canvas *canvas, st7920i_small x, st7920i_small top,
                          st7920i_small bottom)
{
    ST7920I_LEAF_POINTER(canvas);
    if (canvas->orientation != 0) {
        canvas->turner->column(canvas, x, top, bottom);
        return;
    }
    const st7920i_small band_top = canvas->band_top;
    const st7920i_small first = (st7920i_small)(top - band_top);
    const st7920i_small last = (st7920i_small)(bottom - band_top);
    const st7920i_spot spot = st7920i_spot_of(canvas, first);
    uint8_t *byte = spot.dots + (st7920i_small)(x / 8);
    st7920i_mark_down(canvas, spot, x, first, last);
    /* st7920i_past_fold would do, at three cycles more on AVR. */
    st7920i_small later = 0;
    st7920i_small rows = (st7920i_small)(last + 1 - first);
    if ((st7920i_small)(first ^ last) >= ST7920I_HALF_ROWS) {
        later = (st7920i_small)(last + 1 - ST7920I_HALF_ROWS);
        rows = (st7920i_small)(rows - later);
    }
    const st7920i_small dot = st7920i_dot_bit(x);
    ink_column(canvas, byte, rows, later, dot);
}

/* Fills the rows of a box that lie in one half, a column of lanes at a time. */
ST7920I_INLINE void ink_block(st7920i_lane *lane, st7920i_small stride, st7920i_small rows,
                              st7920i_small more, st7920i_small first_dots, st7920i_small last_dots,
                              st7920i_small ink)
{
    if (more == 0) {
        last_dots &= first_dots;
    } else {
        st7920i_ink_down(lane++, sizeof *lane, stride, rows, first_dots, ink);
        while (--more != 0) {
            st7920i_ink_down(lane++, sizeof *lane, stride, rows, ST7920I_FULL_LANE, ink);
        }
    }
    st7920i_ink_down(lane, sizeof *lane, stride, rows, last_dots, ink);
}

ST7920I_HOT void fill_half(const st7920_canvas *canvas, const st7920i_box *box, st7920i_small row,
                           st7920i_small rows)
{
    ST7920I_LEAF_POINTER(box);
    const st7920i_small left = box->left;
    const st7920i_small right = box->right;
    ST7920I_LEAF_POINTER(canvas);
    st7920i_lane *const lane = st7920i_lane_at(st7920i_row_dots(canvas, row), left);
    const st7920i_small more =
        (st7920i_small)(right / ST7920I_LANE_BITS - left / ST7920I_LANE_BITS);
    const st7920i_small first_dots = st7920i_lane_from(left);
    const st7920i_small last_dots = st7920i_lane_to(right);
    const st7920i_small stride = canvas->stride;
    ST7920I_FOR_EACH_INK(canvas->ink, ink_block, lane, stride, rows, more, first_dots, last_dots);
}

void st7920i_panel_box(st7920_canvas *canvas, const st7920i_box *box)
{
    st7920i_mark_box(canvas, box);
    const st7920i_small first = st7920i_row(canvas, box->top);
    const st7920i_small rows = (st7920i_small)(box->bottom + 1 - box->top);
    const st7920i_small later = st7920i_past_fold(first, rows);
    fill_half(canvas, box, first, (st7920i_small)(rows - later));
    if (later != 0) {
        fill_half(canvas, box, ST7920I_HALF_ROWS, later);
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
