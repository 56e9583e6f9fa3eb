/* A sweep passes over the lines twice: first for those whose new row is hidden, then, after
 * the scroll address has changed, for the others. */
#include "../update/scroll_search.h"
#include "shadow_flush.h"

#include <string.h>

/* Returns whether there may be something to send. */
static bool begin_sweep(st7920_display *display, st7920_scroll *scroll)
{
    /* In this mode any address will do, so one that a player has set is kept. */
    scroll->origin = display->wanted.scroll = display->chip.scroll;
    return st7920i_shadow_sweep_begin(display) &&
           st7920i_scroll_choose(scroll, display->canvas, &display->timing);
}

static bool advance_scroll(st7920_display *display)
{
    st7920_scroll *scroll = (st7920_scroll *)display->shadow;
    const uint8_t lines = st7920i_line_count(display->canvas);
    const uint8_t at = display->position++;
    if (at > 2 * lines || (at == 0 && !begin_sweep(display, scroll))) {
        display->shadow->unfinished = false;
        return false;
    }
    if (at == 0 && scroll->target == scroll->origin) {
        display->position = (uint8_t)(lines + 1); /* no row is hidden */
    } else if (at == lines) {
        display->wanted.scroll = scroll->target;
        st7920i_send_scroll(display, scroll->target);
    } else {
        const bool first_pass = at < lines;
        const uint8_t line = first_pass ? at : (uint8_t)(at - lines - 1);
        const uint8_t row = st7920i_scrolled_row(line, scroll->target);
        const uint8_t on_glass = (uint8_t)(row - scroll->origin) % ST7920I_GDRAM_ROWS;
        if ((on_glass >= ST7920I_CHIP_ROWS) == first_pass) {
            st7920i_shadow_send(display, line, row);
        }
    }
    return true;
}

st7920_status st7920_display_use_scroll(st7920_display *display, st7920_scroll *scroll,
                                        const st7920_scroll_config *config)
{
    if (config->mode != ST7920_SCROLL_CHEAPEST && config->mode != ST7920_SCROLL_FLIP) {
        return ST7920_ERROR_ARGUMENT;
    }
    if (!st7920i_has_whole_canvas(display) || display->text != NULL) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (display->shadow != NULL) {
        return ST7920_ERROR_STATE;
    }
    memset(scroll, 0, sizeof *scroll);
    const st7920_status status = st7920_shadow_init(&scroll->shadow, display->canvas,
                                                    config->memory, config->memory_words / 2);
    if (status == ST7920_OK) {
        scroll->shadow.rows = (uint8_t)(2 * scroll->shadow.rows);
        scroll->mode = (uint8_t)config->mode;
        st7920i_shadow_install(display, &scroll->shadow, advance_scroll);
    }
    return status;
}
