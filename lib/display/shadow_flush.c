#include "shadow_flush.h"

#include "../update/line_marks.h"

bool st7920i_shadow_sweep_begin(st7920_display *display)
{
    if (st7920i_any_marks(display->canvas)) {
        st7920i_clear_marks(display->canvas);
        display->shadow->unfinished = true;
    }
    return display->shadow->unfinished;
}

void st7920i_shadow_send(st7920_display *display, uint8_t line, uint8_t row)
{
    const st7920_canvas *canvas = display->canvas;
    st7920_shadow *shadow = display->shadow;
    const uint16_t words = st7920i_shadow_changes(shadow, row, canvas, line);
    if (words == 0) {
        return;
    }
    st7920i_planner runs;
    st7920i_planner_start(&runs, words, st7920i_line_words(canvas));
    while (st7920i_planner_next(&runs, &display->timing)) {
        st7920i_send_run(display, st7920i_row_in_gdram(display, row), runs.word, runs.count,
                         st7920i_line_bytes(canvas, line) + 2 * runs.word);
    }
    if (st7920i_is_ok(display)) {
        st7920i_shadow_store(shadow, row, canvas, line);
    } else {
        st7920i_shadow_forget(shadow, row);
    }
}

static bool advance_shadow(st7920_display *display)
{
    if (display->position != 0 || st7920i_shadow_sweep_begin(display)) {
        const uint8_t line =
            st7920i_shadow_next_change(display->shadow, display->canvas, display->position);
        if (line < display->shadow->rows) {
            display->position = (uint8_t)(line + 1);
            st7920i_shadow_send(display, line, line);
            return true;
        }
    }
    display->shadow->unfinished = false;
    return false;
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
    const st7920_status status = st7920_shadow_init(shadow, display->canvas, memory, memory_words);
    if (status == ST7920_OK) {
        st7920i_shadow_install(display, shadow, advance_shadow);
    }
    return status;
}
