/* Filled triangles, by scan conversion: the dots of st7920_canvas_fill_polygon, sooner. */
#include "convex.h"
#include "st7920gfx/shapes.h"

void st7920_canvas_fill_triangle(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1,
                                 int16_t y1, int16_t x2, int16_t y2)
{
    st7920i_edge edges[3];
    edges[0].upper = edges[2].lower = (st7920_point){x0, y0};
    edges[1].upper = edges[0].lower = (st7920_point){x1, y1};
    edges[2].upper = edges[1].lower = (st7920_point){x2, y2};
    st7920i_fill_convex(canvas, edges, 3, true);
}
