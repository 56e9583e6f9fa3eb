/* The writer of boxes, to which every shape hands its spans. */
#ifndef ST7920I_FILL_H
#define ST7920I_FILL_H

#include "clip.h"

/* Inks a box that is within the clip and not empty, and spoils it. */
void st7920i_fill_box(st7920_canvas *canvas, st7920i_box *box);

/* Inks whatever of the area is within the clip. */
void st7920i_fill(st7920_canvas *canvas, const st7920i_area *area);

/* The same as OPAQUE asks: in the opposite ink, or not at all under XOR. */
void st7920i_fill_background(st7920_canvas *canvas, const st7920i_area *area);

#endif
