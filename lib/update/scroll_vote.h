/* Finding the scroll addresses at which the chip may already hold much of a picture. */
#ifndef ST7920I_SCROLL_VOTE_H
#define ST7920I_SCROLL_VOTE_H

#include "st7920gfx/scroll.h"

enum {
    ST7920I_FAVOURITES = 3
};

/* Lists the likeliest addresses first, given that the chip is at `origin`. Returns how many. */
uint8_t st7920i_scroll_elect(const st7920_scroll *scroll, const st7920_canvas *canvas,
                             uint8_t favourites[ST7920I_FAVOURITES]);

#endif
