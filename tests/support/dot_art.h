/* Expected pictures written out in the test. */
#ifndef TESTS_SUPPORT_DOT_ART_H
#define TESTS_SUPPORT_DOT_ART_H

#include "st7920gfx/canvas.h"

/* A blank 128x64 canvas; each call gives the same one, blank again. */
st7920_canvas *dot_art_canvas(void);

/* `art` is the top left of the canvas in '#' and '.', with a newline after each row. All the rest
 * must be blank. */
void expect_dot_art(const st7920_canvas *canvas, const char *art);

#endif
