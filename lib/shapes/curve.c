#include "curve.h"

#include "../cpu/square_root.h"

static uint16_t circle_reach(const st7920i_curve *curve, uint16_t rows)
{
    const uint16_t radius = curve->radius_x;
    return st7920i_square_root((uint32_t)(uint16_t)(radius - rows) * (uint16_t)(radius + rows) +
                               radius);
}

void st7920i_curve_fill(const st7920i_curve *curve, int left, int right)
{
    (curve->filled ? curve->canvas->fill : st7920i_fill)(curve->canvas, left, curve->upper, right,
                                                         curve->lower);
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

static void draw_rows(const st7920i_curve *curve)
{
    int left = st7920i_back(curve->left, curve->outer);
    if (curve->inner != 0) {
        curve->draw_part(curve, left, st7920i_back(curve->left, curve->inner));
        left = st7920i_forward(curve->right, curve->inner);
    }
    curve->draw_part(curve, left, st7920i_forward(curve->right, curve->outer));
}

/* How many rows above or below the centres the clip begins. */
static uint16_t rows_to_clip(const st7920i_curve *curve)
{
    const st7920i_range *clip = &curve->canvas->clip.y;
    if (curve->top > clip->last) {
        return (uint16_t)(curve->top - clip->last);
    }
    return curve->bottom < clip->first ? (uint16_t)(clip->first - (unsigned)curve->bottom) : 0;
}

/* Works outward from the centres, over just the rows that the clip has above or below them. */
void st7920i_curve_draw(st7920i_curve *curve)
{
    uint16_t rows = rows_to_clip(curve);
    if (rows > curve->radius_y ||
        st7920i_back(curve->left, curve->radius_x) > curve->canvas->clip.x.last ||
        st7920i_forward(curve->right, curve->radius_x) < curve->canvas->clip.x.first) {
        return;
    }
    for (uint16_t next = curve->reach(curve, rows);; rows++) {
        curve->outer = next;
        curve->inner = 0;
        if (rows != curve->radius_y) {
            next = curve->reach(curve, (uint16_t)(rows + 1));
            if (!curve->filled) {
                curve->inner = next < curve->outer ? (uint16_t)(next + 1) : next;
            }
        }
        const int top = curve->upper = curve->lower = st7920i_back(curve->top, rows);
        if (rows != 0) {
            draw_rows(curve);
            curve->upper = curve->lower = st7920i_forward(curve->bottom, rows);
        } else {
            curve->lower = curve->bottom;
        }
        draw_rows(curve);
        const st7920i_range *clip = &curve->canvas->clip.y;
        if (rows == curve->radius_y || (top <= clip->first && curve->lower >= clip->last)) {
            return;
        }
    }
}
