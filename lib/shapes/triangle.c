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
    const st7920_point corners[] = {{x0, y0}, {x1, y1}, {x2, y2}};
    st7920i_edge edges[EDGES];
    st7920i_edge_start(&edges[0], &corners[0], &corners[1], canvas->clip.y);
    st7920i_edge_start(&edges[1], &corners[1], &corners[2], canvas->clip.y);
    st7920i_edge_start(&edges[2], &corners[2], &corners[0], canvas->clip.y);
    /* Any two edges have the top corner between them. */
    int y = edges[0].y < edges[1].y ? edges[0].y : edges[1].y;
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
