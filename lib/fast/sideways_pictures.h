/* Pictures on a canvas that is on its side, a dot at a time. The plain code clips, turns and marks
 * each run of dots; this does so once. */
#ifndef ST7920I_FAST_SIDEWAYS_PICTURES_H
#define ST7920I_FAST_SIDEWAYS_PICTURES_H

#include "../canvas/picture.h"
#include "panel.h"

/* Inks and marks what is `seen`. It is not opaque under XOR. */
void st7920i_ink_sideways_picture(const st7920_canvas *canvas, const st7920i_picture *picture,
                                  bool opaque);

#endif
