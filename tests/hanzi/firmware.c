/* Shows the hanzi on an ATmega328P, a page at a time, over the serial bus. */
#include <avr/io.h>
#include <avr/pgmspace.h>

#include "hanzi.h"
#include "st7920gfx.h"

extern const st7920_font hanzi_subset;

static const char rows[][ROW_BYTES] PROGMEM = {HANZI_ROWS};
static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
static st7920_canvas canvas;
static st7920_display display;

static st7920_status send(void *context, const uint8_t *bytes, size_t count)
{
    (void)context;
    while (count-- != 0) {
        _SFR_MEM8(PORT_SPI_BYTE) = *bytes++;
    }
    return ST7920_OK;
}

static void wait(void *context, uint16_t us)
{
    (void)context;
    for (; us > UINT8_MAX; us -= UINT8_MAX) {
        _SFR_MEM8(PORT_WAIT_US) = UINT8_MAX;
    }
    _SFR_MEM8(PORT_WAIT_US) = (uint8_t)us;
}

int main(void)
{
    static const st7920_serial bus = {.send = send, .wait = wait};
    st7920_canvas_init(
        &canvas, &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / 2});
    st7920_display_init(
        &display,
        &(st7920_display_config){.transport = st7920_serial_transport(&bus), .canvas = &canvas});
    const uint8_t count = sizeof rows / sizeof *rows;
    for (uint8_t first = 0; first < count; first += ROWS_A_PAGE) {
        st7920_canvas_clear(&canvas);
        for (uint8_t row = 0; row < ROWS_A_PAGE && first + row < count; row++) {
            char text[ROW_BYTES];
            strcpy_P(text, rows[first + row]);
            st7920_canvas_draw_text(&canvas, 0, row * HANZI_SIZE, &hanzi_subset, text);
        }
        _SFR_MEM8(PORT_PAGE_DONE) = st7920_display_flush(&display);
    }
    return 0;
}
