/* Scan conversion of a convex shape: each row is filled between the outermost dots of its edges. */
#ifndef ST7920I_CONVEX_H
#define ST7920I_CONVEX_H

#include "edge.h"

/* The caller sets the ends of 1 or more edges, which are spoiled. */
void st7920i_fill_convex(st7920_canvas *canvas, st7920i_edge *edges, st7920i_u8 count,
                         bool patterned);

#endif
