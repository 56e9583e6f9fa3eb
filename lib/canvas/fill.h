/* Filling rectangles. */
#ifndef ST7920I_FILL_H
#define ST7920I_FILL_H

#include "st7920gfx/canvas.h"

/* Clips, orients and fills a rectangle in the ink of the canvas, whatever the pattern. */
void st7920i_solid_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width, int16_t height);

#endif
