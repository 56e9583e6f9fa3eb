/* Setting dirty marks; memory.h has their layout. */
#ifndef ST7920I_MARKS_H
#define ST7920I_MARKS_H

#include "clip.h"

/* What every writer of dots does first. Marks the words of a box of the panel, which is in memory
 * and not empty. Returns the byte that holds its top left dot. */
uint8_t *st7920i_touch(const st7920_canvas *canvas, const st7920i_box *box);

#endif
