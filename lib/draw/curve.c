#include "curve.h"

#include "../canvas/fill.h"
#include "root.h"

static uint16_t circle_reach(const st7920i_curve *curve, uint16_t rows)
{
    const uint16_t radius = curve->radius_x;
    return st7920i_root((uint32_t)radius * (radius + 1U) - (uint32_t)rows * rows);
}

void st7920i_curve_circle(st7920i_curve *curve, int16_t x, int16_t y, int16_t radius, bool filled)
{
    curve->left = curve->right = x;
    curve->top = curve->bottom = y;
    curve->radius_x = curve->radius_y = (uint16_t)radius;
    curve->filled = filled;
    curve->reach = circle_reach;
    curve->span = st7920i_curve_span;
}

void st7920i_curve_span(st7920_canvas *canvas, const st7920i_curve *curve, int32_t first,
                        int32_t last, uint8_t y)
{
    first = first > canvas->clip.left ? first : canvas->clip.left;
    last = last < canvas->clip.right ? last : canvas->clip.right;
    if (first <= last) {
        st7920i_span_for(canvas, curve->filled)(canvas, (st7920i_small)first, y,
                                                (st7920i_small)last);
    }
}

/* How many rows y is above or below the centres, up to a number past every radius. */
static uint16_t rows_out(const st7920i_curve *curve, int y)
{
    const int32_t rows = y < curve->top      ? curve->top - y
                         : y > curve->bottom ? y - curve->bottom
                                             : 0;
    return rows < UINT16_MAX ? (uint16_t)rows : UINT16_MAX;
}

void st7920i_curve_draw(st7920_canvas *canvas, const st7920i_curve *curve)
{
    for (int y = canvas->clip.top; y <= canvas->clip.bottom; y++) {
        const uint16_t rows = rows_out(curve, y);
        if (rows > curve->radius_y) {
            continue;
        }
        const uint16_t outer = curve->reach(curve, rows);
        uint16_t inner = 0;
        if (!curve->filled && rows < curve->radius_y) {
            inner = curve->reach(curve, (uint16_t)(rows + 1));
            inner = inner < outer ? (uint16_t)(inner + 1) : outer;
        }
        if (inner == 0) {
            curve->span(canvas, curve, curve->left - outer, curve->right + outer, (uint8_t)y);
        } else {
            curve->span(canvas, curve, curve->left - outer, curve->left - inner, (uint8_t)y);
            curve->span(canvas, curve, curve->right + inner, curve->right + outer, (uint8_t)y);
        }
    }
}
