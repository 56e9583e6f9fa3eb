/* The picture layer of a canvas or a band that has only its dirty marks. */
#ifndef ST7920I_MARKS_FLUSH_H
#define ST7920I_MARKS_FLUSH_H

#include "chip.h"

/* Sends and unmarks the next block of lines, from `display->cursor` on. After an error, all of
 * their group is marked. */
bool st7920i_marks_advance(st7920_display *display);

#endif
