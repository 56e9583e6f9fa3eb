/* An ATmega328P at 16 MHz, on the serial bus through its SPI port.
 *
 *     E (SCLK) to PB5, R/W (SID) to PB3, RS (CS) to PB2, PSB to ground
 *
 * serial_font.c and .h hold just the characters in this file's strings:
 *
 *     font2gdram --font gb16 -o serial_font.c serial.c */
#include <avr/io.h>
#include <st7920gfx.h>
#include <stdio.h>
#include <util/delay.h>
#include <util/delay_basic.h>

#include "serial_font.h"

#define SPI_HZ (F_CPU / 16)

static st7920_status send_bytes(void *context, const uint8_t *bytes, size_t count)
{
    (void)context;
    while (count-- != 0) {
        SPDR = *bytes++;
        loop_until_bit_is_set(SPSR, SPIF);
    }
    return ST7920_OK;
}

static void wait_us(void *context, uint16_t us)
{
    (void)context;
    _delay_loop_2((uint16_t)(us * (F_CPU / 4000000))); /* four cycles a turn */
}

int main(void)
{
    DDRB = _BV(PB2) | _BV(PB3) | _BV(PB5);
    SPCR = _BV(SPE) | _BV(MSTR) | _BV(SPR0); /* mode 0 at F_CPU / 16 */
    PORTB = _BV(PB2);                        /* CS is active high, and can stay so */

    static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    static st7920_canvas canvas;
    static st7920_display display;
    static const st7920_serial bus = {
        .send = send_bytes, .wait = wait_us, .byte_us = ST7920_SERIAL_BYTE_US(SPI_HZ)};
    st7920_canvas_init(
        &canvas, &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / 2});
    st7920_display_init(
        &display,
        &(st7920_display_config){.transport = st7920_serial_transport(&bus), .canvas = &canvas});

    st7920_canvas_draw_round_rect(&canvas, 0, 0, 128, 64, 6);
    st7920_canvas_draw_text(&canvas, 24, 12, &serial_font, "你好，世界");
    for (unsigned seconds = 0;; seconds++) {
        char text[16];
        snprintf(text, sizeof text, "%u 秒", seconds);
        st7920_canvas_set_ink(&canvas, ST7920_INK_CLEAR);
        st7920_canvas_fill_rect(&canvas, 48, 36, 64, 16);
        st7920_canvas_set_ink(&canvas, ST7920_INK_SET);
        st7920_canvas_draw_text(&canvas, 48, 36, &serial_font, text);
        st7920_display_flush(&display);
        _delay_ms(1000);
    }
}
