#include "curve.h"

#include "../cpu/square_root.h"

static uint16_t circle_reach(const st7920i_curve *curve, uint16_t rows)
{
    const uint16_t radius = curve->radius_x;
    return st7920i_square_root((uint32_t)(uint16_t)(radius - rows) * (uint16_t)(radius + rows) +
                               radius);
}

void st7920i_curve_fill(const st7920i_curve *curve, int left, int top, int right, int bottom)
{
    (curve->filled ? curve->canvas->fill : st7920i_fill)(curve->canvas, left, top, right, bottom);
}

void st7920i_curve_init(st7920i_curve *curve, st7920_canvas *canvas, int16_t x, int16_t y,
                        int16_t radius)
{
    curve->canvas = canvas;
    curve->left = curve->right = x;
    curve->top = curve->bottom = y;
    curve->radius_x = curve->radius_y = (uint16_t)radius;
    curve->reach = circle_reach;
    curve->draw_part = st7920i_curve_fill;
}

/* From `inner` to `outer` dots beyond the centres on either side, or all across for 0. */
static void draw_rows(const st7920i_curve *curve, int top, int bottom, uint16_t inner,
                      uint16_t outer)
{
    int left = st7920i_back(curve->left, outer);
    if (inner != 0) {
        curve->draw_part(curve, left, top, st7920i_back(curve->left, inner), bottom);
        left = st7920i_forward(curve->right, inner);
    }
    curve->draw_part(curve, left, top, st7920i_forward(curve->right, outer), bottom);
}

/* Works outward from the centres, over just the rows that the clip has above or below them. */
void st7920i_curve_draw(const st7920i_curve *curve)
{
    const st7920i_box clip = curve->canvas->clip;
    uint16_t rows = 0;
    if (curve->top > clip.y.last) {
        rows = (uint16_t)(curve->top - clip.y.last);
    } else if (curve->bottom < clip.y.first) {
        rows = (uint16_t)(clip.y.first - (unsigned)curve->bottom);
    }
    if (rows > curve->radius_y || st7920i_back(curve->left, curve->radius_x) > clip.x.last ||
        st7920i_forward(curve->right, curve->radius_x) < clip.x.first) {
        return;
    }
    for (uint16_t next = curve->reach(curve, rows); rows <= curve->radius_y; rows++) {
        const int top = st7920i_back(curve->top, rows);
        const int bottom = st7920i_forward(curve->bottom, rows);
        const uint16_t outer = next;
        uint16_t inner = 0;
        if (rows != curve->radius_y) {
            next = curve->reach(curve, (uint16_t)(rows + 1));
            inner = curve->filled ? 0 : next < outer ? (uint16_t)(next + 1) : outer;
        }
        if (rows != 0) {
            draw_rows(curve, top, top, inner, outer);
        }
        draw_rows(curve, rows != 0 ? bottom : top, bottom, inner, outer);
        if (top <= clip.y.first && bottom >= clip.y.last) {
            return;
        }
    }
}
