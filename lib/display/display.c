/* Setting a display up. */
#include <string.h>

#include "marks_flush.h"
#include "startup.h"

static st7920_status refuse(void *context, const st7920_transfer *transfer)
{
    (void)context;
    (void)transfer;
    return ST7920_ERROR_STATE;
}

void st7920_display_set_timing(st7920_display *display, const st7920_timing *timing)
{
    st7920i_timing_resolve(&display->timing, timing);
}

st7920_status st7920_display_init(st7920_display *display, const st7920_display_config *config)
{
    memset(display, 0, sizeof *display);
    display->transport.transfer = refuse;
    st7920i_startup_schedule(display, ST7920I_COLD_START);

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
    display->height = height;
    display->chips = height > ST7920I_CHIP_ROWS && last_x >= ST7920I_FOLDED_WIDTH
                         ? ST7920_SELECT_FIRST | ST7920_SELECT_SECOND
                         : ST7920_SELECT_FIRST;
    display->transport = config->transport;
    display->early_revision = config->early_revision;
    display->wanted.control = ST7920I_CONTROL | ST7920I_CONTROL_VISIBLE;
    display->wanted.graphics = true;
    display->chip.function =
        config->transport.four_bit ? ST7920I_FUNCTION : ST7920I_FUNCTION | ST7920I_FUNCTION_8BIT;
    display->chip.noisy = true;
    display->picture.advance = st7920i_marks_advance;
    display->canvas = canvas;
    st7920i_timing_resolve(&display->timing, &config->timing);
    if (canvas != NULL) {
        st7920_canvas_mark_all(canvas);
    }
    return ST7920_OK;
}
