/* Rounded rectangles: a circle whose quarters have been moved apart. */
#include "curve.h"
#include "st7920gfx/shapes.h"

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
    st7920i_curve curve;
    st7920i_curve_init(&curve, x, y, radius);
    curve.left += radius;
    curve.top += radius;
    curve.right += (int16_t)(width - 1 - radius);
    curve.bottom += (int16_t)(height - 1 - radius);
    st7920i_curve_draw(canvas, &curve, filled);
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
