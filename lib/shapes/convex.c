#include "convex.h"

#include "../canvas/fill.h"

static void take_in(st7920i_area *area, const st7920_point *point)
{
    if (point->x < area->left) {
        area->left = point->x;
    }
    if (point->x > area->right) {
        area->right = point->x;
    }
    if (point->y < area->top) {
        area->top = point->y;
    }
    if (point->y > area->bottom) {
        area->bottom = point->y;
    }
}

void st7920i_fill_convex(st7920_canvas *canvas, st7920i_edge *edges, st7920i_u8 count,
                         bool patterned)
{
    st7920i_edge *const end = edges + count;
    st7920i_area span = {INT16_MAX, INT16_MIN, INT16_MAX, INT16_MIN, patterned};
    for (const st7920i_edge *edge = edges; edge != end; edge++) {
        take_in(&span, &edge->upper);
        take_in(&span, &edge->lower);
    }
    st7920i_box seen;
    if (!st7920i_area_clip(canvas, &span, &seen)) {
        return;
    }
    for (st7920i_i16 y = seen.y.first; y <= seen.y.last; y++) {
        st7920i_span_start(&span, y);
        for (st7920i_edge *edge = edges; edge != end; edge++) {
            if (y == seen.y.first) {
                st7920i_edge_start(edge, y);
            }
            st7920i_edge_widen(edge, &span);
        }
        st7920i_fill(canvas, &span);
    }
}
