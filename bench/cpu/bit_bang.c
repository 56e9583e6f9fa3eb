/* A full flush at fast timing from a 16 MHz AVR that bit-bangs the serial bus and really waits. */
#include "bit_bang.h"

#include <avr/io.h>

#include "probe.h"
#include "st7920gfx/display.h"
#include "st7920gfx/serial.h"

enum {
    /* Two SPI bytes and the calls around them. watch_bus fails if this claims too much. */
    BYTE_US = 15
};

/* Each level of the clock lasts at least four cycles, or 250 ns. */
static inline __attribute__((always_inline)) void send_bit(uint8_t byte, uint8_t bit)
{
    PORTB &= (uint8_t)~SID_PIN;
    if (byte & bit) {
        PORTB |= SID_PIN;
    }
    PORTB |= SCLK_PIN;
    __asm__ volatile("nop\n nop");
    PORTB &= (uint8_t)~SCLK_PIN;
}

static st7920_status send(void *context, const uint8_t *bytes, size_t count)
{
    (void)context;
    do {
        const uint8_t byte = *bytes++;
        send_bit(byte, 0x80);
        send_bit(byte, 0x40);
        send_bit(byte, 0x20);
        send_bit(byte, 0x10);
        send_bit(byte, 0x08);
        send_bit(byte, 0x04);
        send_bit(byte, 0x02);
        send_bit(byte, 0x01);
    } while (--count != 0);
    return ST7920_OK;
}

static void wait(void *context, uint16_t us)
{
    (void)context;
    uint16_t rounds = (uint16_t)(us * (CYCLES_PER_US / 4)); /* of four cycles */
    __asm__ volatile("1: sbiw %0,1\n brne 1b" : "+w"(rounds));
}

int main(void)
{
    static const st7920_serial bus = {.send = send, .wait = wait, .byte_us = BYTE_US};
    static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    static st7920_canvas canvas;
    static st7920_display display;
    const st7920_canvas_config canvas_config = {.memory = memory,
                                                .memory_words = sizeof memory / sizeof *memory};
    const st7920_display_config display_config = {.transport = st7920_serial_transport(&bus),
                                                  .canvas = &canvas,
                                                  .timing = ST7920_TIMING_FAST};
    st7920_canvas_init(&canvas, &canvas_config);
    st7920_display_init(&display, &display_config);
    st7920_display_flush(&display);

    /* A blank picture is the quickest to send, and so leaves the shortest gaps. */
    st7920_canvas_clear(&canvas);
    probe_put(PROBE_START);
    st7920_display_flush(&display);
    probe_put(PROBE_STOP);
    probe_put(PROBE_EXIT);
    return 0;
}
