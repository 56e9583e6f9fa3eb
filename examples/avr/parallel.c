/* An ATmega328P at 16 MHz, on a parallel bus that is paced by the busy flag. It draws in bands,
 * so the picture takes 144 bytes of RAM. Define FOUR_BIT to leave out D0 to D3.
 *
 *     D0 to D7 to PD0 to PD7, RS to PB0, R/W to PB1, E to PB2, RST to PB4, PSB to the supply
 *
 * parallel_font.c and .h hold just the characters in this file's strings:
 *
 *     font2gdram --font gb16 -o parallel_font.c parallel.c */
#include <avr/io.h>
#include <st7920gfx.h>
#include <util/delay.h>
#include <util/delay_basic.h>

#include "parallel_font.h"

#ifdef FOUR_BIT
#define DATA_PINS 0xf0
#define TRANSPORT st7920_pins_4bit_transport
#else
#define DATA_PINS 0xff
#define TRANSPORT st7920_pins_8bit_transport
#endif

/* Wired in the order of the ST7920_PIN_ bits, so that the high byte of `levels` fits port B. */
#define CONTROL_PINS ((ST7920_PIN_RS | ST7920_PIN_RW | ST7920_PIN_E | ST7920_PIN_RST) >> 8)

static st7920_status write_pins(void *context, uint16_t levels)
{
    (void)context;
    const bool reading = levels & ST7920_PIN_RW;
    /* While reading, the pull-ups make an unplugged panel look busy: a time-out. */
    DDRD = (uint8_t)((DDRD & ~DATA_PINS) | (reading ? 0 : DATA_PINS));
    PORTD = (uint8_t)((PORTD & ~DATA_PINS) | ((reading ? 0xff : levels) & DATA_PINS));
    PORTB = (uint8_t)((PORTB & ~CONTROL_PINS) | (levels >> 8 & CONTROL_PINS));
    return ST7920_OK;
}

static uint8_t read_pins(void *context)
{
    (void)context;
    return PIND;
}

static void wait_us(void *context, uint16_t us)
{
    (void)context;
    _delay_loop_2((uint16_t)(us * (F_CPU / 4000000))); /* four cycles a turn */
}

static void draw_screen(st7920_canvas *canvas, void *context)
{
    const int16_t *angle = context;
    st7920_canvas_draw_text(canvas, 0, 24, &parallel_font, "并行总线");
    st7920_canvas_draw_circle(canvas, 98, 32, 28);
    st7920_canvas_fill_sector(canvas, 98, 32, 25, *angle, 90);
}

int main(void)
{
    DDRB = CONTROL_PINS;

    static uint16_t memory[ST7920_BAND_WORDS(128, 8)];
    static st7920_canvas canvas;
    static st7920_display display;
    static const st7920_pins pins = {.write = write_pins,
                                     .wait = wait_us,
                                     .read = read_pins,
                                     .poll_busy = true,
                                     .has_reset = true,
                                     .slow_write = true};
    st7920_canvas_init(&canvas, &(st7920_canvas_config){.memory = memory,
                                                        .memory_words = sizeof memory / 2,
                                                        .band_rows = 8});
    st7920_display_init(&display,
                        &(st7920_display_config){.transport = TRANSPORT(&pins), .canvas = &canvas});

    for (int16_t angle = 0;; angle = (angle + 30) % 360) {
        if (st7920_display_flush_bands(&display, draw_screen, &angle, NULL) != ST7920_OK) {
            st7920_display_recover(&display, ST7920_RECOVERY_FULL);
        }
        _delay_ms(1000);
    }
}
