/* An ATmega328P at 16 MHz that clears and redraws every frame, and still sends only what changed.
 * The bus is bit-banged, so any port pins will do; st7920_avr_spi_transport uses the SPI port.
 *
 *     E (SCLK) to PB5, R/W (SID) to PB3, RS (CS) to PB2, PSB to ground
 *
 * Compile ports/avr/st7920_avr.c with it. */
#include <avr/io.h>
#include <st7920gfx.h>
#include <stdlib.h>
#include <util/delay.h>

#include "../../ports/avr/st7920_avr.h"

int main(void)
{
    static const st7920_avr_bus bus = {.sclk = ST7920_AVR_PIN(PORTB, 5),
                                       .sid = ST7920_AVR_PIN(PORTB, 3),
                                       .cs = ST7920_AVR_PIN(PORTB, 2)};
    static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    static uint16_t sums[ST7920_DIGEST_WORDS(128, 64)];
    static st7920_canvas canvas;
    static st7920_display display;
    static st7920_digest digest;
    st7920_canvas_init(
        &canvas, &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / 2});
    st7920_display_init(
        &display,
        &(st7920_display_config){.transport = st7920_avr_pins_transport(&bus), .canvas = &canvas});
    st7920_display_use_digest(&display, &digest, sums, sizeof sums / 2);

    for (unsigned seconds = 0;; seconds++) {
        char digits[6];
        st7920_canvas_clear(&canvas);
        st7920_canvas_draw_rect(&canvas, 0, 0, 128, 64);
        st7920_canvas_draw_text(&canvas, 10, 16, &st7920_font_6x10_ascii, "Seconds running");
        st7920_canvas_draw_text(&canvas, 10, 36, &st7920_font_6x10_ascii,
                                utoa(seconds, digits, 10));
        st7920_display_flush(&display);
        _delay_ms(1000);
    }
}
