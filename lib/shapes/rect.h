/* Rectangles by their corners. */
#ifndef ST7920I_RECT_H
#define ST7920I_RECT_H

#include "../canvas/fill.h"

/* Inks the dots just inside the sides of an area, which is spoiled. Its right and bottom must be
 * within ST7920I_FAR. */
void st7920i_draw_border(st7920_canvas *canvas, st7920i_area *area, uint8_t thickness);

#endif
