/* Drives a stacked panel with a reset pin over TRANSPORT, in digest mode: by flushes, by steps, and
 * under interrupts that use the same port. Also compares the AVR's checksum with its formula. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <st7920gfx.h>
#include <string.h>
#include <util/delay_basic.h>

#include "../../ports/avr/st7920_avr.h"
#include "cpu/checksum.h"
#include "plan.h"

#ifndef TRANSPORT
#define TRANSPORT st7920_avr_pins_transport
#endif

static st7920_canvas canvas;
static st7920_display display;
static uint16_t memory[ST7920_CANVAS_WORDS(WIDTH, HEIGHT)];

static void require(bool condition, uint8_t failure)
{
    if (!condition) {
        GPIOR0 = failure;
    }
}

ISR(TIMER0_OVF_vect)
{
    static uint8_t level;
    require((PORTB & 1) == level, PIN_DISTURBED);
    level ^= 1;
    PINB = 1;
}

static void draw(uint8_t picture)
{
    uint8_t *byte = (uint8_t *)memory;
    for (uint8_t y = 0; y != HEIGHT; y++) {
        for (uint8_t column = 0; column != WIDTH / 8; column++) {
            *byte++ = picture_byte(picture, y, column);
        }
    }
    st7920_canvas_mark_all(&canvas);
}

static void check_checksum(void)
{
    for (uint8_t count = 1; count < 64; count++) {
        const uint8_t *bytes = (const uint8_t *)memory + 4 * count;
        uint32_t sum = 0;
        for (uint8_t i = 0; i < 2 * count; i++) {
            sum =
                (sum >> 8) + (sum & 0xff) * ST7920I_CHECKSUM_MULTIPLIER + bytes[i / 2 * 6 + i % 2];
        }
        require(st7920i_checksum_words(bytes, 6, count) == sum, WRONG_CHECKSUM);
    }
}

static void flush_in_steps(void)
{
    static st7920_stepper stepper;
    st7920_progress progress;
    st7920_display_use_stepper(&display, &stepper);
    do {
        require(st7920_stepper_step(&stepper, 8, &progress) == ST7920_OK, WRONG_STATUS);
        _delay_loop_2((uint16_t)(progress.wait_us * (F_CPU / 4000000 + 1) + 1));
    } while (!progress.done);
}

int main(void)
{
    static st7920_avr_bus bus = {ST7920_AVR_PIN(PORTB, 5), ST7920_AVR_PIN(PORTB, 3),
                                 ST7920_AVR_PIN(PORTB, 2), ST7920_AVR_PIN(PORTB, 4),
                                 ST7920_AVR_PIN(PORTB, 1)};
    static st7920_digest digest;
    static uint16_t sums[ST7920_DIGEST_WORDS(WIDTH, HEIGHT)];
    st7920_canvas_init(&canvas,
                       &(st7920_canvas_config){WIDTH, HEIGHT, memory, sizeof memory / 2, 0});
    st7920_display_init(&display, &(st7920_display_config){.transport = TRANSPORT(&bus),
                                                           .canvas = &canvas,
                                                           .timing = TIMING});
    st7920_display_use_digest(&display, &digest, sums, sizeof sums / 2);

    /* With blank words before the others, among them, and alone. */
    draw(1);
    memset(memory, 0, 40);
    memset(memory + 50, 0, 40);
    check_checksum();

    draw(1);
    require(st7920_display_flush(&display) == ST7920_OK, WRONG_STATUS);
    GPIOR0 = 1;

    draw(2);
    flush_in_steps();
    GPIOR0 = 2;

    TCCR0B = _BV(CS00);
    TIMSK0 = _BV(TOIE0);
    sei();
    draw(3);
    require(st7920_display_recover(&display, ST7920_RECOVERY_FULL) == ST7920_OK, WRONG_STATUS);
    GPIOR0 = 3;

    bus.cs2.port = NULL;
    require(st7920_display_home(&display) == ST7920_ERROR_UNSUPPORTED, WRONG_STATUS);
    GPIOR0 = PASSED;
}
