#include "flush.h"

#include <string.h>

static st7920_status advance_marks(st7920_display *display)
{
    ST7920I_STRUCT_POINTER(display);
    st7920_canvas *canvas = display->canvas;
    const uint8_t line = display->cursor++;
    if (canvas == NULL ||
        (line == 0 ? !st7920i_any_marks(canvas) : line == st7920i_line_count(canvas))) {
        return st7920i_next_layer(display);
    }
    const uint16_t words = st7920i_line_marks(canvas, line);
    if (words == 0) {
        return ST7920_OK;
    }
    const st7920_status status = st7920i_send_line(display, st7920i_row_of_line(line),
                                                   st7920i_line_bytes(canvas, line), words);
    /* A cut-off byte can spoil any word of its run, marked or not. */
    st7920i_line_set_marks(canvas, line, status == ST7920_OK ? 0 : ST7920I_ALL_WORDS);
    return status;
}

static st7920_status refuse(void *context, const st7920_transfer *transfer)
{
    (void)context;
    (void)transfer;
    return ST7920_ERROR_STATE;
}

st7920_status st7920_display_init(st7920_display *display, const st7920_display_config *config)
{
    memset(display, 0, sizeof *display);
    ST7920I_STRUCT_POINTER(display);
    display->transport.transfer = refuse;
    display->picture.advance = advance_marks;
    display->script = ST7920I_SCRIPT_LINES;

    ST7920I_STRUCT_POINTER(config);
    st7920_canvas *canvas = config->canvas;
    uint8_t last_x = ST7920I_FOLDED_WIDTH - 1;
    uint8_t height = 2 * ST7920I_CHIP_ROWS;
    if (canvas != NULL) {
        if (canvas->rows == 0) {
            return ST7920_ERROR_STATE;
        }
        last_x = (uint8_t)(st7920i_panel_width(canvas) - 1);
        height = st7920i_panel_height(canvas);
    } else if ((config->width | config->height) != 0) {
        if (!st7920i_panel_is_valid(config->width, config->height)) {
            return ST7920_ERROR_ARGUMENT;
        }
        last_x = (uint8_t)(config->width - 1);
        height = (uint8_t)config->height;
    }
    if (config->transport.transfer == NULL) {
        return ST7920_ERROR_ARGUMENT;
    }

    display->last_x = last_x;
    if (height > ST7920I_CHIP_ROWS) {
        display->tall = true;
        display->stacked = last_x >= ST7920I_FOLDED_WIDTH;
    }
    display->timing = st7920i_timing_resolve(&config->timing);
    display->transport = config->transport;
    display->early_revision = config->early_revision;
    display->function =
        config->transport.four_bit ? ST7920I_FUNCTION : ST7920I_FUNCTION | ST7920I_FUNCTION_8BIT;
    display->control = ST7920I_CONTROL | ST7920I_CONTROL_VISIBLE;
    if (canvas != NULL) {
        display->canvas = canvas;
        display->graphics = true;
        display->stale = true;
        st7920_canvas_mark_all(canvas);
    }
    return ST7920_OK;
}

st7920_status st7920i_flush_from(st7920_display *display, struct st7920i_layer *layer)
{
    st7920_status status = st7920i_sweep_from(display, layer);
    while (status == ST7920_OK && st7920i_flush_advance(display, &status)) {
    }
    return status;
}

st7920_status st7920_display_flush(st7920_display *display)
{
    ST7920I_STRUCT_POINTER(display);
    if (display->canvas != NULL && display->canvas->banded) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    return st7920i_flush_from(display, &display->picture);
}
