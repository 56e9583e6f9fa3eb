/* For the cost of a flush on an ATmega328P: of nothing, of three digits, and of a whole frame. */
#include <avr/io.h>

#include "board.h"

static st7920_canvas canvas;
static st7920_display display;
static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];

static void time_flush(void)
{
    mark(MARK_START);
    st7920_display_flush(&display);
    mark(MARK_STOP);
}

int main(void)
{
    st7920_canvas_init(
        &canvas, &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / 2});
    board_open_display(&display, &canvas);
    st7920_display_flush(&display);
    time_flush();

    st7920_canvas_draw_text(&canvas, 30, 20, &f6x10, "216");
    time_flush();

    /* Every byte value, so that one which shifts out sooner than the others is caught early. */
    for (uint16_t i = 0; i < 1024; i++) {
        ((uint8_t *)memory)[i] = (uint8_t)(i < 512 ? i : i / 32);
    }
    st7920_canvas_mark_all(&canvas);
    time_flush();
    mark(MARK_EXIT);
}
