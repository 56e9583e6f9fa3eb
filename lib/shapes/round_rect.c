/* Rounded rectangles: a circle whose quarters have been moved apart. */
#include "../cpu/build.h"
#include "curve.h"
#include "st7920gfx/shapes.h"

#if !ST7920_SMALL
#include "../fast/circles.h"
#endif

static void round_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width, int16_t height,
                       int16_t radius, bool filled)
{
    const int16_t shorter = width < height ? width : height;
    if (shorter <= 0 || radius < 0) {
        return;
    }
    const int16_t most = (int16_t)((uint16_t)(shorter - 1) / 2);
    radius = radius < most ? radius : most;
    if (radius == 0 && !filled) {
        st7920_canvas_draw_rect(canvas, x, y, width, height);
        return;
    }
#if !ST7920_SMALL
    if (st7920i_fast_round_rect(canvas, x, y, width, height, radius, filled)) {
        return;
    }
#endif
    st7920i_curve curve;
    curve.filled = filled;
    st7920i_curve_init(&curve, canvas, x, y, radius);
    curve.left = st7920i_forward(curve.left, curve.radius_x);
    curve.top = st7920i_forward(curve.top, curve.radius_x);
    curve.right = st7920i_forward(curve.right, (unsigned)width - 1 - curve.radius_x);
    curve.bottom = st7920i_forward(curve.bottom, (unsigned)height - 1 - curve.radius_x);
    st7920i_curve_draw(&curve);
}

void st7920_canvas_draw_round_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                                   int16_t height, int16_t radius)
{
    round_rect(canvas, x, y, width, height, radius, false);
}

void st7920_canvas_fill_round_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                                   int16_t height, int16_t radius)
{
    round_rect(canvas, x, y, width, height, radius, true);
}
