/* Pictures, by columns as wide as the CPU can shift at once. The background of an opaque one and
 * its mask are dealt with in the same pass, and the two commonest kinds have loops that test
 * nothing. */
#ifndef ST7920I_FAST_PICTURES_H
#define ST7920I_FAST_PICTURES_H

#include "../canvas/picture.h"
#include "panel.h"

/* As st7920i_picture_draw, but it heeds the mask. `opaque` gives the 0 bits the opposite ink, if
 * there is one. Applies unless the picture is enlarged or the canvas is on its side. */
bool st7920i_fast_picture(const st7920_canvas *canvas, const st7920i_picture *picture, bool opaque);

#endif
