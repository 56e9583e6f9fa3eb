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

ST7920I_INLINE st7920_status st7920i_shadow_sweep_end(st7920_display *display, uint8_t *cursor)
{
    display->shadow->unfinished = false;
    *cursor = ST7920I_SWEPT;
    return ST7920_OK;
}

ST7920I_INLINE void st7920i_run_set_shadow_row(st7920_run *run, const st7920_display *display,
                                               uint8_t row)
{
    if (st7920i_scrolls(display)) {
        run->row = row % ST7920I_GDRAM_ROWS;
        run->chip = row / ST7920I_GDRAM_ROWS;
    } else {
        st7920i_run_set_line(run, row);
    }
}

#endif
