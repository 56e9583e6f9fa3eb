/* Shapes whose sides follow the axes. */
#include "../canvas/fill.h"
#include "../cpu/build.h"
#include "st7920gfx/shapes.h"

#if !ST7920_SMALL
#include "../fast/boxes.h"
#endif

void st7920_canvas_draw_pixel(st7920_canvas *canvas, int16_t x, int16_t y)
{
#if !ST7920_SMALL
    if (st7920i_fast_pixel(canvas, x, y)) {
        return;
    }
#endif
    st7920i_fill(canvas, x, y, x, y);
}

void st7920_canvas_draw_hline(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width)
{
#if !ST7920_SMALL
    if (st7920i_fast_hline(canvas, x, y, width)) {
        return;
    }
#endif
    st7920i_fill(canvas, x, y, st7920i_last_of(x, width), y);
}

void st7920_canvas_draw_vline(st7920_canvas *canvas, int16_t x, int16_t y, int16_t height)
{
#if !ST7920_SMALL
    if (st7920i_fast_vline(canvas, x, y, height)) {
        return;
    }
#endif
    st7920i_fill(canvas, x, y, x, st7920i_last_of(y, height));
}

void st7920_canvas_fill_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                             int16_t height)
{
#if !ST7920_SMALL
    if (st7920i_fast_fill_rect(canvas, x, y, width, height)) {
        return;
    }
#endif
    canvas->fill(canvas, x, y, st7920i_last_of(x, width), st7920i_last_of(y, height));
}

void st7920_canvas_draw_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                             int16_t height)
{
#if !ST7920_SMALL
    if (st7920i_fast_rect(canvas, x, y, width, height)) {
        return;
    }
#endif
    const int right = st7920i_last_of(x, width);
    const int bottom = st7920i_last_of(y, height);
    if (right <= x || bottom <= y) { /* a line, or nothing */
        st7920i_fill(canvas, x, y, right, bottom);
        return;
    }
    /* Each side has one of the corners. */
    st7920i_fill(canvas, x, y, right - 1, y);
    st7920i_fill(canvas, right, y, right, bottom - 1);
    st7920i_fill(canvas, x + 1, bottom, right, bottom);
    st7920i_fill(canvas, x, y + 1, x, bottom);
}
