/* What plain shadow mode and scrolling share. Their sweeps compare every word, so they use the
 * marks only to tell whether anything has been drawn since the last one began. */
#ifndef ST7920I_SHADOW_FLUSH_H
#define ST7920I_SHADOW_FLUSH_H

#include "../update/shadow.h"
#include "flush.h"

/* Returns whether there may be something to send. */
bool st7920i_shadow_sweep_begin(st7920_display *display);

/* Makes a row of the shadow, and of the chip, hold a line of the canvas. */
st7920_status st7920i_shadow_send(st7920_display *display, uint8_t line, uint8_t row);

ST7920I_INLINE st7920_status st7920i_shadow_sweep_end(st7920_display *display)
{
    display->shadow->unfinished = false;
    return st7920i_next_layer(display);
}

/* The GDRAM row that a row of the shadow stands for, or a line of the canvas if there is none. */
ST7920I_INLINE uint8_t st7920i_row_in_gdram(const st7920_display *display, uint8_t row)
{
    return st7920i_scrolls(display) ? row : st7920i_row_of_line(row);
}

#endif
