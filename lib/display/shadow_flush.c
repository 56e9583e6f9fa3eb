#include "shadow_flush.h"

bool st7920i_shadow_sweep_begin(st7920_display *display)
{
    if (st7920i_any_marks(display->canvas)) {
        st7920i_clear_marks(display->canvas);
        display->shadow->unfinished = true;
    }
    return display->shadow->unfinished;
}

st7920_status st7920i_shadow_send(st7920_display *display, uint8_t line, uint8_t row)
{
    const st7920_canvas *canvas = display->canvas;
    st7920_shadow *shadow = display->shadow;
    const uint16_t words = st7920i_shadow_changes(shadow, row, canvas, line);
    if (words == 0) {
        return ST7920_OK;
    }
    st7920i_shadow_forget(shadow, row);
    ST7920I_TRY(st7920i_send_line(display, st7920i_row_in_gdram(display, row),
                                  st7920i_line_bytes(canvas, line), words));
    st7920i_shadow_store(shadow, row, canvas, line);
    return ST7920_OK;
}

static st7920_status advance_shadow(st7920_display *display)
{
    if (display->cursor != 0 || st7920i_shadow_sweep_begin(display)) {
        const uint8_t line =
            st7920i_shadow_next_change(display->shadow, display->canvas, display->cursor);
        if (line < display->shadow->rows) {
            display->cursor = (uint8_t)(line + 1);
            return st7920i_shadow_send(display, line, line);
        }
    }
    return st7920i_shadow_sweep_end(display);
}

st7920_status st7920_display_use_shadow(st7920_display *display, st7920_shadow *shadow,
                                        uint16_t *memory, size_t memory_words)
{
    if (!st7920i_has_whole_canvas(display)) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (display->shadow != NULL) {
        return ST7920_ERROR_STATE;
    }
    ST7920I_TRY(st7920_shadow_init(shadow, display->canvas, memory, memory_words));
    display->shadow = shadow;
    display->picture.advance = advance_shadow;
    return ST7920_OK;
}
