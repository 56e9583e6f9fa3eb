/* Circles and the corners of rounded rectangles, by the midpoint method, which needs no square
 * roots. They look alike in every orientation, so only their centres are turned. Rows and dots are
 * tested against the clip as they come, so a shape costs no more for crossing it. */
#ifndef ST7920I_FAST_CIRCLES_H
#define ST7920I_FAST_CIRCLES_H

#include "panel.h"

/* These apply up to a radius of 255, unless the shape is filled in a pattern or is thousands of
 * dots away. The radius is not negative, and fits the rectangle. */
bool st7920i_fast_circle(const st7920_canvas *canvas, int x, int y, int radius, bool filled);
bool st7920i_fast_round_rect(st7920_canvas *canvas, int x, int y, int width, int height, int radius,
                             bool filled);

#endif
