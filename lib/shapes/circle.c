/* Circles, by scan conversion. */
#include "../cpu/build.h"
#include "curve.h"
#include "st7920gfx/shapes.h"

#if !ST7920_SMALL
#include "../fast/circles.h"
#endif

static void circle(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius, bool filled)
{
#if !ST7920_SMALL
    if (radius >= 0 && st7920i_fast_circle(canvas, x, y, radius, filled)) {
        return;
    }
#endif
    if (radius >= 0) {
        st7920i_curve curve;
        curve.filled = filled;
        st7920i_curve_init(&curve, canvas, x, y, radius);
        st7920i_curve_draw(&curve);
    }
}

void st7920_canvas_draw_circle(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius)
{
    circle(canvas, x, y, radius, false);
}

void st7920_canvas_fill_circle(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius)
{
    circle(canvas, x, y, radius, true);
}
