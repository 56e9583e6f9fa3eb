/* Choosing the scroll address at which to show a picture. */
#ifndef ST7920I_SCROLL_SEARCH_H
#define ST7920I_SCROLL_SEARCH_H

#include "shadow.h"
#include "st7920gfx/scroll.h"

/* Sets `target`, given that the chip is at `origin`. Returns false if it shows the picture. */
bool st7920i_scroll_choose(st7920_scroll *scroll, const st7920_canvas *canvas,
                           const st7920_timing *timing);

#endif
