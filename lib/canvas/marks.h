/* Setting dirty marks; memory.h has their layout. */
#ifndef ST7920I_MARKS_H
#define ST7920I_MARKS_H

#include "clip.h"

/* What every writer of dots does first. Takes a box that is within the clip and not empty, turns
 * it into columns of the panel and rows of memory, and marks its words. Returns its top row. */
uint8_t *st7920i_touch(const st7920_canvas *canvas, st7920i_box *box);

#endif
