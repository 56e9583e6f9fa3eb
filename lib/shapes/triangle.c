/* Filled triangles, by scan conversion: each row is filled between the outermost dots of the edges.
 * These are the dots of st7920_canvas_fill_polygon, sooner. */
#include "../canvas/fill.h"
#include "../cpu/build.h"
#include "edge.h"
#include "st7920gfx/shapes.h"

#if !ST7920_SMALL
#include "../fast/triangles.h"
#endif

enum {
    EDGES = 3
};

void st7920_canvas_fill_triangle(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1,
                                 int16_t y1, int16_t x2, int16_t y2)
{
#if !ST7920_SMALL
    if (st7920i_fast_triangle(canvas, x0, y0, x1, y1, x2, y2)) {
        return;
    }
#endif
    const st7920i_range clip = canvas->clip.x;
    if ((x0 < clip.first && x1 < clip.first && x2 < clip.first) ||
        (x0 > clip.last && x1 > clip.last && x2 > clip.last)) {
        return;
    }
    st7920i_edge edges[EDGES];
    edges[0].upper = edges[2].lower = (st7920_point){x0, y0};
    edges[1].upper = edges[0].lower = (st7920_point){x1, y1};
    edges[2].upper = edges[1].lower = (st7920_point){x2, y2};
    int y = INT16_MAX;
    for (st7920i_edge *edge = edges; edge != edges + EDGES; edge++) {
        st7920i_edge_start(edge, canvas->clip.y);
        y = edge->y < y ? edge->y : y;
    }
    for (;; y++) {
        int left = INT16_MAX;
        int right = INT16_MIN;
        for (st7920i_edge *edge = edges; edge != edges + EDGES; edge++) {
            if (edge->y == y && st7920i_edge_next(edge)) {
                left = edge->left < left ? edge->left : left;
                right = edge->right > right ? edge->right : right;
            }
        }
        if (left > right) {
            return;
        }
        canvas->fill(canvas, left, y + 1, right, y + 1);
    }
}
