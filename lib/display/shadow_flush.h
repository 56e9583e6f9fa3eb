/* What plain shadow mode and scrolling share. Their sweeps compare every word, so they use the
 * marks only to tell whether anything has been drawn since the last one began. */
#ifndef ST7920I_SHADOW_FLUSH_H
#define ST7920I_SHADOW_FLUSH_H

#include "../update/shadow.h"
#include "flush.h"

/* Returns whether there may be something to send. */
bool st7920i_shadow_sweep_begin(st7920_display *display);

/* Makes a row of the shadow, and of the chip, hold a line of the canvas. */
void st7920i_shadow_send(st7920_display *display, uint8_t line, uint8_t row);

/* Makes `advance` the picture layer, in place of the marks or a digest. */
static inline void st7920i_shadow_install(st7920_display *display, st7920_shadow *shadow,
                                          bool (*advance)(st7920_display *display))
{
    display->shadow = shadow;
    display->digest = NULL;
    display->picture.advance = advance;
    st7920i_sweep_from(display, &display->picture);
}

/* The GDRAM row that a row of the shadow stands for, or a line of the canvas if there is none. */
static inline uint8_t st7920i_row_in_gdram(const st7920_display *display, uint8_t row)
{
    return st7920i_scrolls(display) ? row : st7920i_row_of_line(row);
}

#endif
