/* Ellipses, by scan conversion. */
#include "../cpu/divide.h"
#include "../cpu/square_root.h"
#include "curve.h"
#include "st7920gfx/shapes.h"

static uint16_t ellipse_reach(const st7920i_curve *curve, uint16_t rows)
{
    /* With diameters A and B, x is inside while 4 x^2 B^2 < A^2 (B^2 - 4 rows^2). */
    const uint16_t width = (uint16_t)(2U * curve->radius_x + 1);
    const uint16_t height = (uint16_t)(2U * curve->radius_y + 1);
    const uint32_t width_squared = (uint32_t)width * width;
    const uint32_t height_squared = (uint32_t)height * height;
    const uint32_t room = height_squared - 4 * ((uint32_t)rows * rows);
    /* 64-bit division is slow on small CPUs, and no ellipse that fits a panel needs it. */
    if ((width | height) > UINT8_MAX) {
        return st7920i_square_root((uint32_t)((uint64_t)width_squared * room / height_squared / 4));
    }
    const uint32_t product = (uint32_t)(uint16_t)width_squared * (uint16_t)room / 4;
    return st7920i_square_root(st7920i_quotient(st7920i_divide(product, (uint16_t)height_squared)));
}

static void ellipse(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius_x, int16_t radius_y,
                    bool filled)
{
    if (radius_x >= 0 && radius_y >= 0) {
        st7920i_curve curve;
        st7920i_curve_init(&curve, canvas, x, y, radius_x);
        curve.filled = filled;
        curve.radius_y = (uint16_t)radius_y;
        curve.reach = ellipse_reach;
        st7920i_curve_draw(&curve);
    }
}

void st7920_canvas_draw_ellipse(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius_x,
                                int16_t radius_y)
{
    ellipse(canvas, x, y, radius_x, radius_y, false);
}

void st7920_canvas_fill_ellipse(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius_x,
                                int16_t radius_y)
{
    ellipse(canvas, x, y, radius_x, radius_y, true);
}
