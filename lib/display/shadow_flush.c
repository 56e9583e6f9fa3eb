#include "../update/shadow.h"
#include "flush.h"

static st7920_status advance_shadow(st7920_display *display, struct st7920i_layer *layer,
                                    uint8_t *cursor)
{
    st7920_canvas *canvas = display->canvas;
    st7920_shadow *shadow = display->shadow;
    const uint8_t line = st7920i_shadow_skip_equal(shadow, canvas, *cursor);
    (void)layer;
    if (line == st7920i_line_count(canvas)) {
        *cursor = ST7920I_SWEPT;
        return ST7920_OK;
    }
    *cursor = (uint8_t)(line + 1);
    const uint16_t words = st7920i_shadow_filter(shadow, canvas, line);
    st7920i_shadow_forget(shadow, line);
    ST7920I_TRY(st7920i_flush_line(display, line, words));
    st7920i_shadow_store(shadow, line, canvas, line);
    return ST7920_OK;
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
