/* Bresenham's line, as a span a row. */
#include "../canvas/fill.h"
#include "../cpu/build.h"
#include "edge.h"
#include "st7920gfx/shapes.h"

#if !ST7920_SMALL
#include "../fast/lines.h"
#endif

void st7920_canvas_draw_line(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1, int16_t y1)
{
#if !ST7920_SMALL
    if (st7920i_fast_line(canvas, x0, y0, x1, y1)) {
        return;
    }
#endif
    const st7920i_range clip = canvas->clip.x;
    if ((x0 < clip.first && x1 < clip.first) || (x0 > clip.last && x1 > clip.last)) {
        return;
    }
    st7920i_edge edge;
    const st7920_point ends[] = {{x0, y0}, {x1, y1}};
    st7920i_edge_start(&edge, &ends[0], &ends[1], canvas->clip.y);
    while (st7920i_edge_next(&edge)) {
        st7920i_fill(canvas, edge.left, edge.y, edge.right, edge.y);
    }
}
