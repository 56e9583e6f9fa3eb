/* Circles, by scan conversion. */
#include "curve.h"
#include "st7920gfx/shapes.h"

static void circle(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius, bool filled)
{
    /* The commonest way to miss, as in most bands, is worth no set-up. */
    if (radius < 0 || (y > 0 && y - radius > canvas->clip.y.last)) {
        return;
    }
    st7920i_curve curve;
    st7920i_curve_init(&curve, x, y, radius);
    st7920i_curve_draw(canvas, &curve, filled);
}

void st7920_canvas_draw_circle(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius)
{
    circle(canvas, x, y, radius, false);
}

void st7920_canvas_fill_circle(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius)
{
    circle(canvas, x, y, radius, true);
}
