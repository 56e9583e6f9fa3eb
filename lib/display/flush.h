/* A flush is a sweep through the display's layers: the picture, then the rolling refresh and the
 * ROM text if it has them.
 *
 * A layer's `advance` sends one unit and keeps its place in `display->cursor`, which starts at 0.
 * It returns false, having sent nothing, when the layer is done. While `display->stepping` is set
 * a unit must fit the stepper's queue, so it is about one row; the caller may draw between two. */
#ifndef ST7920I_FLUSH_H
#define ST7920I_FLUSH_H

#include "modes.h"

/* Sends one unit of the modes or of the sweep. Returns false if none is left. */
bool st7920i_flush_advance(st7920_display *display);

/* Within a call, sweeps `layer` and those after it, and ends the call. `layer` may be NULL. */
st7920_status st7920i_flush_from(st7920_display *display, struct st7920i_layer *layer);

/* The same for every layer that the display can send by itself, which a band's picture is not. */
static inline st7920_status st7920i_flush_all_but_bands(st7920_display *display)
{
    return st7920i_flush_from(display, st7920i_has_band(display) ? display->picture.next
                                                                 : &display->picture);
}

static inline void st7920i_sweep_from(st7920_display *display, struct st7920i_layer *layer)
{
    display->layer = layer;
    display->cursor = 0;
}

/* Records that all of the canvas's picture is in GDRAM, so that the chip may show it. */
static inline void st7920i_picture_is_whole(st7920_display *display)
{
    display->chip.noisy = false;
    if (display->chip.scroll != display->wanted.scroll) {
        st7920i_send_scroll(display, display->wanted.scroll); /* a player has moved it */
    }
}

#endif
