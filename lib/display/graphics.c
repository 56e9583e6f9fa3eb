/* GDRAM without a canvas: runs from the caller's own bytes, and showing them. */
#include "forget.h"

st7920_status st7920_display_write_run(st7920_display *display, const st7920_run *run,
                                       const uint8_t *bytes)
{
    if (run->chip >= st7920i_chip_count(display) || run->row >= ST7920I_GDRAM_ROWS ||
        run->word >= ST7920I_ROW_WORDS || run->count == 0 || run->count > ST7920I_ROW_WORDS) {
        return ST7920_ERROR_ARGUMENT;
    }
    uint8_t row[2 * ST7920I_ROW_WORDS];
    for (uint8_t i = 0; i < 2 * run->count; i++) {
        row[(uint8_t)(2 * run->word + i) % sizeof row] = bytes[i];
    }
    st7920i_note_foreign_dots(display);
    st7920i_begin_call(display);
    st7920i_send_run(display, (uint8_t)(run->chip * ST7920I_GDRAM_ROWS + run->row), run->word,
                     run->count, row + 2 * run->word);
    return st7920i_end_call(display);
}

st7920_status st7920_display_set_graphics(st7920_display *display, bool shown)
{
    display->wanted.graphics = shown;
    if (shown && display->chip.noisy) {
        if (display->canvas != NULL) {
            return ST7920_OK; /* left to the flush that replaces the noise */
        }
        display->chip.noisy = false; /* only the caller can know */
    }
    return st7920i_apply_modes(display);
}
