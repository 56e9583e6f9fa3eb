#include "curve.h"

#include "../canvas/fill.h"
#include "../cpu/square_root.h"

static uint16_t circle_reach(const st7920i_curve *curve, uint16_t rows)
{
    const uint16_t radius = curve->radius_x;
    return st7920i_square_root((uint32_t)(uint16_t)(radius - rows) * (uint16_t)(radius + rows) +
                               radius);
}

void st7920i_curve_init(st7920i_curve *curve, int16_t x, int16_t y, int16_t radius)
{
    curve->left = curve->right = x;
    curve->top = curve->bottom = y;
    curve->radius_x = curve->radius_y = (uint16_t)radius;
    curve->reach = circle_reach;
    curve->fill = st7920i_fill;
}

/* Draws the span's rows from `inner` to `outer` dots beyond the centres, or all across for 0. */
static void draw_rows(st7920_canvas *canvas, st7920i_curve *curve, uint16_t inner, uint16_t outer)
{
    st7920i_area *span = &curve->span;
    span->left = st7920i_near(curve->left - outer);
    if (inner != 0) {
        span->right = st7920i_near(curve->left - inner);
        curve->fill(canvas, span);
        span->left = st7920i_near(curve->right + inner);
    }
    span->right = st7920i_near(curve->right + outer);
    curve->fill(canvas, span);
}

/* How many rows beyond the centres a row of the shape is. */
static uint16_t rows_out(const st7920i_curve *curve, st7920i_i16 y)
{
    st7920i_i24 rows = curve->top - y;
    if (rows < 0) {
        rows = y - curve->bottom;
    }
    return rows < 0 ? 0 : (uint16_t)rows;
}

void st7920i_curve_draw(st7920_canvas *canvas, st7920i_curve *curve, bool filled)
{
    st7920i_area *span = &curve->span;
    span->left = st7920i_near(curve->left - curve->radius_x);
    span->right = st7920i_near(curve->right + curve->radius_x);
    span->top = st7920i_near(curve->top - curve->radius_y);
    span->bottom = st7920i_near(curve->bottom + curve->radius_y);
    span->patterned = filled;
    st7920i_box seen;
    if (!st7920i_area_clip(canvas, span, &seen)) {
        return;
    }
    for (span->top = seen.y.first; span->top <= seen.y.last; span->top = span->bottom + 1) {
        const uint16_t rows = rows_out(curve, span->top);
        span->bottom = rows == 0 ? st7920i_near(curve->bottom) : span->top;
        const uint16_t outer = curve->reach(curve, rows);
        uint16_t inner = 0;
        if (!filled && rows < curve->radius_y) {
            inner = curve->reach(curve, (uint16_t)(rows + 1));
            inner = inner < outer ? (uint16_t)(inner + 1) : outer;
        }
        draw_rows(canvas, curve, inner, outer);
    }
}
