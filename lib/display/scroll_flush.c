/* The cursor passes over the lines twice: first for those whose new row is hidden, then, after
 * the scroll address has changed, for the others. */
#include "../update/scroll_search.h"
#include "commands.h"

static st7920_status send_scrolled(st7920_display *display, st7920_scroll *scroll, uint8_t line)
{
    const st7920_canvas *canvas = display->canvas;
    const uint8_t row = st7920i_scrolled_row(line, scroll->target);
    const uint16_t words = st7920i_scrolled_changes(&scroll->shadow, canvas, line, scroll->target);
    if (words == 0) {
        return ST7920_OK;
    }
    st7920i_runs runs;
    runs.run.row = row % ST7920I_GDRAM_ROWS;
    runs.run.chip = row / ST7920I_GDRAM_ROWS;
    st7920i_shadow_forget(&scroll->shadow, row);
    ST7920I_TRY(st7920i_send_line(display, &runs, st7920i_line_bytes(canvas, line), words));
    st7920i_shadow_store(&scroll->shadow, row, canvas, line);
    return ST7920_OK;
}

static bool was_hidden(const st7920_scroll *scroll, uint8_t line)
{
    const uint8_t row = st7920i_scrolled_row(line, scroll->target);
    return (uint8_t)(row - scroll->origin) % ST7920I_GDRAM_ROWS >= ST7920I_CHIP_ROWS;
}

/* Returns whether there may be something to send. */
static bool begin_sweep(st7920_display *display, st7920_scroll *scroll)
{
    st7920_canvas *canvas = display->canvas;
    if (!scroll->unfinished && !st7920i_any_marks(canvas)) {
        return false;
    }
    /* The sweep compares every word, so from here marks tell only of later drawing. */
    for (uint8_t line = 0; line < st7920i_line_count(canvas); line++) {
        st7920i_line_set_marks(canvas, line, 0);
    }
    scroll->origin = display->scroll;
    scroll->unfinished = st7920i_scroll_choose(scroll, canvas, &display->timing);
    return scroll->unfinished;
}

static st7920_status advance_scroll(st7920_display *display, struct st7920i_layer *layer,
                                    uint8_t *cursor)
{
    st7920_scroll *scroll = (st7920_scroll *)display->shadow;
    const uint8_t lines = st7920i_line_count(display->canvas);
    const uint8_t at = (*cursor)++;
    (void)layer;
    if (at > 2 * lines || (at == 0 && !begin_sweep(display, scroll))) {
        scroll->unfinished = false;
        *cursor = ST7920I_SWEPT;
        return ST7920_OK;
    }
    if (at == lines) {
        return display->scroll == scroll->target ? ST7920_OK
                                                 : st7920i_set_scroll(display, scroll->target);
    }
    const bool first_pass = at < lines;
    const uint8_t line = first_pass ? at : (uint8_t)(at - lines - 1);
    return was_hidden(scroll, line) == first_pass ? send_scrolled(display, scroll, line)
                                                  : ST7920_OK;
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
    ST7920I_TRY(st7920_shadow_init(&scroll->shadow, display->canvas, config->memory,
                                   config->memory_words / 2));
    scroll->shadow.rows *= 2;
    scroll->allowance_us = UINT32_MAX / 2; /* the search cuts it down to its limit */
    scroll->mode = (uint8_t)config->mode;
    scroll->origin = display->scroll;
    scroll->target = display->scroll;
    scroll->last_move = 0;
    scroll->unfinished = false;
    display->shadow = &scroll->shadow;
    display->picture.advance = advance_scroll;
    return ST7920_OK;
}
