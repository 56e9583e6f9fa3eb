/* The picture layer of a canvas or a band that has only its dirty marks. */
#ifndef ST7920I_MARKS_FLUSH_H
#define ST7920I_MARKS_FLUSH_H

#include "chip.h"

/* Sends and unmarks the first marked block from line `display->position` up to `end`, which ends a
 * group or the lines on the panel, and moves the position past it. Returns false if there is none.
 * After an error, all of the block's group is marked. */
bool st7920i_send_marked(st7920_display *display, uint8_t end);

bool st7920i_marks_advance(st7920_display *display);

#endif
