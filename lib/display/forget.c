#include "forget.h"

#include <string.h>

#include "../update/digest.h"
#include "st7920gfx/rom_text.h"

void st7920i_note_foreign_dots(st7920_display *display)
{
    st7920_canvas *canvas = display->canvas;
    if (canvas != NULL && canvas->cleared) {
        st7920_canvas_mark_all(canvas); /* that clear is still to reach the glass */
    } else if (canvas != NULL) {
        canvas->foreign_dots = true;
    }
    if (display->digest != NULL) {
        st7920i_digest_forget(display->digest);
    }
}

void st7920i_forget_picture(st7920_display *display)
{
    display->chip.painter = NULL;
    display->chip.band_rows = 0;
    st7920i_sweep_from(display, st7920i_first_layer(display));
    if (display->canvas != NULL) {
        st7920_canvas_mark_all(display->canvas);
    }
    if (display->shadow != NULL) {
        memset(display->shadow->known, 0, sizeof display->shadow->known);
    }
    if (display->digest != NULL) {
        st7920i_digest_forget(display->digest);
    }
}

void st7920i_forget_ram(st7920_display *display)
{
    st7920i_forget_picture(display);
    if (display->text != NULL) {
        display->text->lost_lines = UINT8_MAX;
        display->text->lost_glyphs = UINT8_MAX;
    }
}

void st7920i_forget_chip(st7920_display *display)
{
    st7920i_forget_ram(display);
    st7920i_startup_schedule(display, ST7920I_COLD_START);
    display->chip.function &= (uint8_t)~ST7920I_FUNCTION_GRAPHICS;
    display->chip.noisy = true;
}
