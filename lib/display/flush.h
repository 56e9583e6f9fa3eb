/* A flush is a sweep through the display's layers: the picture, then the rolling refresh and the
 * ROM text if it has them.
 *
 * A layer's `advance` sends one unit and keeps its place in `display->position`, which starts at 0.
 * It returns false, having sent nothing, when the layer is done. While `display->stepping` is set
 * a unit must fit the stepper's queue, so it is about one row; the caller may draw between two. */
#ifndef ST7920I_FLUSH_H
#define ST7920I_FLUSH_H

#include "modes.h"

/* Sends one unit of the modes or of the sweep. Returns false if none is left. */
bool st7920i_flush_advance(st7920_display *display);

/* Sweeps `layer` and those after it, as a whole call or as the end of one. `layer` may be NULL. */
st7920_status st7920i_flush_from(st7920_display *display, struct st7920i_layer *layer);

/* Where a sweep starts. Only a whole canvas has a picture that the display can send by itself. */
static inline struct st7920i_layer *st7920i_first_layer(st7920_display *display)
{
    return st7920i_has_whole_canvas(display) ? &display->picture : display->picture.next;
}

static inline void st7920i_sweep_from(st7920_display *display, struct st7920i_layer *layer)
{
    display->layer = layer;
    display->position = 0;
}

/* Records that all of the canvas's picture is in GDRAM, so that the chip may show it. */
static inline void st7920i_picture_is_whole(st7920_display *display)
{
    display->canvas->cleared = false;
    display->chip.noisy = false;
    if (display->chip.scroll != display->wanted.scroll) {
        /* A player has moved it. The start-up sequence is in every program, so let that set it. */
        display->chip.scroll = display->wanted.scroll;
        st7920i_enter_set(display, false);
        st7920i_startup_schedule(display, ST7920I_PART_PAUSE);
    }
}

#endif
