/* A flush is a sweep through the display's layers: the picture, then the rolling refresh and the
 * ROM text if it has them. Each call of a layer's `advance` sends at most about one row, and keeps
 * its place in `display->cursor`, so that a stepper can pause between calls. */
#ifndef ST7920I_FLUSH_H
#define ST7920I_FLUSH_H

#include "script.h"

/* Sweeps `layer` and those after it. */
st7920_status st7920i_flush_from(st7920_display *display, struct st7920i_layer *layer);

/* Makes the next flush send everything. */
void st7920i_forget_picture(st7920_display *display);

/* Makes a start-up due, and forgets the picture. */
void st7920i_restart(st7920_display *display);

ST7920I_INLINE st7920_status st7920i_sweep_from(st7920_display *display,
                                                struct st7920i_layer *layer)
{
    display->layer = layer;
    display->cursor = 0;
    return ST7920_OK;
}

ST7920I_INLINE st7920_status st7920i_next_layer(st7920_display *display)
{
    ST7920I_STRUCT_POINTER(display);
    return st7920i_sweep_from(display, display->layer->next);
}

/* Takes a step towards the G that the caller wants, which only the extended set can change. */
ST7920I_INLINE st7920_status st7920i_approach_graphics(st7920_display *display)
{
    return st7920i_toggle_function(display, st7920i_is_extended(display)
                                                ? ST7920I_FUNCTION_GRAPHICS
                                                : ST7920I_FUNCTION_EXTENDED);
}

ST7920I_INLINE bool st7920i_graphics_are_due(const st7920_display *display)
{
    return ((display->function & ST7920I_FUNCTION_GRAPHICS) != 0) != display->graphics;
}

/* Does one unit of a flush, or returns false if none is left. Graphics come on last, when all of
 * the picture is written. */
ST7920I_INLINE bool st7920i_flush_advance(st7920_display *display, st7920_status *status)
{
    if (display->script != 0) {
        *status = st7920i_script_advance(display);
    } else if (display->layer != NULL) {
        *status = display->layer->advance(display);
    } else if (st7920i_graphics_are_due(display)) {
        *status = st7920i_approach_graphics(display);
    } else {
        display->stale = false;
        return false;
    }
    return true;
}

ST7920I_INLINE bool st7920i_has_band(const st7920_display *display)
{
    return display->canvas != NULL && display->canvas->banded;
}

ST7920I_INLINE bool st7920i_has_whole_canvas(const st7920_display *display)
{
    return display->canvas != NULL && !display->canvas->banded;
}

ST7920I_INLINE bool st7920i_scrolls(const st7920_display *display)
{
    return display->shadow != NULL && display->shadow->rows > st7920i_line_count(display->canvas);
}

#endif
