#include "flush.h"

#include <string.h>

static st7920_status advance_marks(st7920_display *display, struct st7920i_layer *layer,
                                   uint8_t *cursor)
{
    st7920_canvas *canvas = display->canvas;
    const uint8_t line = (*cursor)++;
    (void)layer;
    if (canvas == NULL || line == st7920i_line_count(canvas) ||
        (line == 0 && !st7920i_any_marks(canvas))) {
        *cursor = ST7920I_SWEPT;
        return ST7920_OK;
    }
    const uint16_t words = st7920i_line_marks(canvas, line);
    if (words == 0) {
        return ST7920_OK;
    }
    st7920i_runs runs;
    st7920i_run_set_line(&runs.run, line);
    const st7920_status status =
        st7920i_send_line(display, &runs, st7920i_line_bytes(canvas, line), words);
    /* A cut-off byte can spoil any word of its run, marked or not. */
    st7920i_line_set_marks(canvas, line, status == ST7920_OK ? 0 : ST7920I_ALL_WORDS);
    return status;
}

st7920_status st7920_display_init(st7920_display *display, const st7920_display_config *config)
{
    st7920_canvas *canvas = config->canvas;
    uint16_t width = config->width;
    uint16_t height = config->height;
    if (canvas != NULL) {
        width = st7920i_panel_width(canvas);
        height = st7920i_panel_height(canvas);
    } else if ((width | height) == 0) {
        width = ST7920I_FOLDED_WIDTH;
        height = 2 * ST7920I_CHIP_ROWS;
    }
    if (config->transport.transfer == NULL || !st7920i_panel_is_valid(width, height)) {
        return ST7920_ERROR_ARGUMENT;
    }

    memset(display, 0, sizeof *display);
    display->last_x = (uint8_t)(width - 1);
    display->last_y = (uint8_t)(height - 1);
    display->chips = display->last_y >= ST7920I_CHIP_ROWS && display->last_x >= ST7920I_FOLDED_WIDTH
                         ? ST7920_CHIP_FIRST | ST7920_CHIP_SECOND
                         : ST7920_CHIP_FIRST;
    st7920i_timing_resolve(&display->timing, &config->timing);
    display->transport = config->transport;
    display->early_revision = config->early_revision;
    display->function =
        config->transport.four_bit ? ST7920I_FUNCTION : ST7920I_FUNCTION | ST7920I_FUNCTION_8BIT;
    display->control = ST7920I_CONTROL | ST7920I_CONTROL_VISIBLE;
    display->picture.advance = advance_marks;
    st7920i_script_begin(display, 0);
    if (canvas != NULL) {
        display->canvas = canvas;
        display->graphics = ST7920I_FUNCTION_GRAPHICS;
        display->stale = true;
        st7920_canvas_touch(canvas);
    }
    return ST7920_OK;
}

st7920_status st7920i_flush_layers(st7920_display *display, struct st7920i_layer *layer)
{
    uint8_t cursor = 0;
    while (layer != NULL || display->script != 0) {
        ST7920I_TRY(st7920i_flush_advance(display, &layer, &cursor));
    }
    return st7920i_flush_end(display);
}

st7920_status st7920_display_flush(st7920_display *display)
{
    if (st7920i_has_band(display)) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    return st7920i_flush_layers(display, &display->picture);
}
