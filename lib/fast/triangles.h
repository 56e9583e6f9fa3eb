/* Filled triangles. Only the outer end of each side's dots in a row matters, and that moves by the
 * same fixed-point step from row to row, so a row costs two additions and its span. */
#ifndef ST7920I_FAST_TRIANGLES_H
#define ST7920I_FAST_TRIANGLES_H

#include "panel.h"

/* It is the caller's, where it shares the stack with the plain code's edges. */
typedef struct st7920i_triangle {
    /* Left and right, in 65,536ths of a dot. */
    struct st7920i_side {
        int32_t x, step;
    } sides[2];
    st7920i_box seen; /* the clip within the triangle's box, less the rows that are done */
    struct st7920i_corner {
        int x, y;     /* on the panel */
        int canvas_y; /* a tie goes toward the end that is lower before turning */
    } corners[3];
} st7920i_triangle;

/* The caller has set each corner's x and canvas_y, as drawing sees them. */
bool st7920i_triangle_fill(const st7920_canvas *canvas, st7920i_triangle *triangle);

/* Applies with no pattern to a triangle that spans 2 to 160 rows of the panel, unless a corner is
 * thousands of dots away. */
ST7920I_ALWAYS_INLINE bool st7920i_fast_triangle(const st7920_canvas *canvas, int x0, int y0,
                                                 int x1, int y1, int x2, int y2)
{
    const st7920i_range *rows = &canvas->clip.y;
    if ((y0 < rows->first && y1 < rows->first && y2 < rows->first) ||
        (y0 > rows->last && y1 > rows->last && y2 > rows->last)) {
        return true;
    }
    st7920i_triangle triangle;
    triangle.corners[0].x = x0;
    triangle.corners[0].canvas_y = y0;
    triangle.corners[1].x = x1;
    triangle.corners[1].canvas_y = y1;
    triangle.corners[2].x = x2;
    triangle.corners[2].canvas_y = y2;
    return st7920i_triangle_fill(canvas, &triangle);
}

#endif
