/* Shapes whose sides follow the axes. */
#include "../canvas/clip.h"
#include "../canvas/fill.h"
#include "../canvas/turn.h"
#include "st7920gfx/shapes.h"

void st7920_canvas_draw_pixel(st7920_canvas *canvas, int16_t x, int16_t y)
{
    ST7920I_STRUCT_POINTER(canvas);
    if (!ST7920I_WITHIN(x, canvas->clip.left, canvas->clip.right) ||
        !ST7920I_WITHIN(y, canvas->clip.top, canvas->clip.bottom)) {
        return;
    }
    const st7920i_small column = (st7920i_small)x;
    if (canvas->orientation != 0) {
        canvas->turner->span(canvas, column, (st7920i_small)y, column);
        return;
    }
    const st7920i_small ink = canvas->ink;
    const st7920i_spot spot = st7920i_spot_of(canvas, st7920i_row(canvas, (st7920i_small)y));
    *st7920i_mark_at(spot, column) |= st7920i_row_bit(spot.row);
    ST7920I_WITH_INK(ink, st7920i_ink_byte, spot.dots + column / 8, st7920i_dot_bit(column));
}

void st7920_canvas_draw_hline(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width)
{
    ST7920I_STRUCT_POINTER(canvas);
    if (ST7920I_WITHIN(y, canvas->clip.top, canvas->clip.bottom)) {
        const st7920i_range across = st7920i_cut(x, width, canvas->clip.left, canvas->clip.right);
        if (!ST7920I_IS_EMPTY(across)) {
            st7920i_solid_span(canvas, across.first, (st7920i_small)y, across.last);
        }
    }
}

void st7920_canvas_draw_vline(st7920_canvas *canvas, int16_t x, int16_t y, int16_t height)
{
    ST7920I_STRUCT_POINTER(canvas);
    if (ST7920I_WITHIN(x, canvas->clip.left, canvas->clip.right)) {
        const st7920i_range down = st7920i_cut(y, height, canvas->clip.top, canvas->clip.bottom);
        if (ST7920I_IS_EMPTY(down)) {
            return;
        }
        if (canvas->orientation != 0) {
            canvas->turner->column(canvas, (st7920i_small)x, down.first, down.last);
            return;
        }
        st7920i_small first = st7920i_row(canvas, down.first);
        const st7920i_small last = st7920i_row(canvas, down.last);
        if ((first ^ last) >= ST7920I_HALF_ROWS) {
            st7920i_panel_column(canvas, (st7920i_small)x, first, ST7920I_HALF_ROWS - 1);
            first = ST7920I_HALF_ROWS;
        }
        st7920i_panel_column(canvas, (st7920i_small)x, first, last);
    }
}

void st7920_canvas_draw_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                             int16_t height)
{
    if (width <= 0 || height <= 0) {
        return;
    }
    st7920_canvas_draw_hline(canvas, x, y, width);
    if (height == 1) {
        return;
    }
    st7920_canvas_draw_hline(canvas, x, st7920i_shifted(y, (int16_t)(height - 1)), width);
    y = st7920i_shifted(y, 1);
    height = (int16_t)(height - 2);
    st7920_canvas_draw_vline(canvas, x, y, height);
    if (width > 1) {
        st7920_canvas_draw_vline(canvas, st7920i_shifted(x, (int16_t)(width - 1)), y, height);
    }
}

void st7920_canvas_fill_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                             int16_t height)
{
    st7920i_box box;
    if (st7920i_cut_box(x, y, width, height, &canvas->clip, &box)) {
        st7920i_pattern_box(canvas, &box);
    }
}
