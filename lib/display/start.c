#include "flush.h"
#include "st7920gfx/rom_text.h"

#include <string.h>

void st7920i_forget_picture(st7920_display *display)
{
    display->animated = false;
    if (display->canvas != NULL) {
        display->stale = true;
        st7920_canvas_mark_all(display->canvas);
    }
    if (display->shadow != NULL) {
        memset(display->shadow->known, 0, sizeof display->shadow->known);
    }
    if (display->text != NULL) {
        display->text->lost_lines = UINT8_MAX;
        display->text->lost_glyphs = UINT8_MAX;
    }
}

void st7920i_restart(st7920_display *display)
{
    st7920i_script_begin(display, 0);
    st7920i_forget_picture(display);
    display->function &= (uint8_t)~ST7920I_FUNCTION_GRAPHICS;
    display->shift = 0;
    if (display->canvas == NULL) {
        display->graphics = false;
    }
    if (display->transport.has_reset) {
        display->reversed = 0;
    }
}

st7920_status st7920_display_start(st7920_display *display)
{
    st7920i_restart(display);
    return st7920i_has_band(display) ? st7920i_script_finish(display)
                                     : st7920_display_flush(display);
}
