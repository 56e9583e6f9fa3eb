/* The kernels for circles and rounded rectangles that need no clipping. They work out each row
 * and column once and use it on both sides. draw/curve.h defines the dots. */
#ifndef ST7920I_ROUND_H
#define ST7920I_ROUND_H

#include "surface.h"

/* `centres` holds the centres of the four quarter circles, in panel coordinates. The radius is at
 * least 1. Both leave out the rows between the centres, and the outline the columns too. */
void st7920i_panel_round_outline(st7920_canvas *canvas, const st7920i_box *centres,
                                 st7920i_small radius);
void st7920i_panel_round_fill(st7920_canvas *canvas, const st7920i_box *centres,
                              st7920i_small radius);

#endif
