/* A flush is a sweep through the display's layers: the picture, then the rolling refresh and the
 * ROM text if it has them. Each call of a layer's `advance` sends at most about one row and moves
 * a cursor, from 0 to ST7920I_SWEPT, so that a stepper can pause between calls. */
#ifndef ST7920I_FLUSH_H
#define ST7920I_FLUSH_H

#include "script.h"

enum {
    ST7920I_SWEPT = 0xff
};

/* Sweeps `layer` and those after it, and ends the flush. */
st7920_status st7920i_flush_layers(st7920_display *display, struct st7920i_layer *layer);

/* Makes the next flush send everything. */
void st7920i_forget_picture(st7920_display *display);

/* Makes a start-up due, and forgets the picture. */
void st7920i_restart(st7920_display *display);

/* Does one unit of a flush: a line of the script if that is due, or else of the layer. */
ST7920I_INLINE st7920_status st7920i_flush_advance(st7920_display *display,
                                                   struct st7920i_layer **layer, uint8_t *cursor)
{
    if (display->script != 0) {
        return st7920i_script_advance(display);
    }
    const st7920_status status = (*layer)->advance(display, *layer, cursor);
    if (*cursor == ST7920I_SWEPT) {
        *cursor = 0;
        *layer = (*layer)->next;
    }
    return status;
}

/* Sets G as the caller wants it, and stays in the extended set if that took a visit there. */
ST7920I_INLINE st7920_status st7920i_apply_graphics(st7920_display *display)
{
    if ((display->function & ST7920I_FUNCTION_GRAPHICS) == display->graphics) {
        return ST7920_OK;
    }
    return st7920i_set_function(display, (display->function ^ ST7920I_FUNCTION_GRAPHICS) |
                                             ST7920I_FUNCTION_EXTENDED);
}

/* All of the picture is written, so graphics may show. */
ST7920I_INLINE st7920_status st7920i_flush_end(st7920_display *display)
{
    display->stale = false;
    return st7920i_apply_graphics(display);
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
