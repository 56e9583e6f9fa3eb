/* Lines, by Bresenham's steps straight through memory: a step across shifts a bit, and a step down
 * adds to a pointer. A line is cut to the clip before it is walked, so no dot is tested. */
#ifndef ST7920I_FAST_LINES_H
#define ST7920I_FAST_LINES_H

#include "panel.h"

/* Applies unless an end is thousands of dots away. */
bool st7920i_fast_line(const st7920_canvas *canvas, int x0, int y0, int x1, int y1);

#endif
