/* Telling when a screen that was overwritten comes back, from a few words kept as witnesses. */
#ifndef ST7920I_SCREEN_RETURN_H
#define ST7920I_SCREEN_RETURN_H

#include "st7920gfx/scroll.h"

/* Whether the canvas looks like the screen that was last remembered. */
bool st7920i_screen_has_returned(const st7920_scroll *scroll, const st7920_canvas *canvas);

/* Remembers the screen at `origin`, by words in which it differs from the canvas. */
void st7920i_screen_remember(st7920_scroll *scroll, const st7920_canvas *canvas);

#endif
