/* The bus of the firmware here. By default it is SPI at 1 MHz behind the two functions of
 * serial.h, at the datasheet's timing. -DFAST picks the fast timing, and these pick another bus:
 *
 *     AVR_SPI, AVR_PINS   the ready-made buses of ports/avr
 *     PINS, SLOW_PINS     st7920_pins, without and with `slow_write` and `byte_us`
 *     IDLE_SERIAL         the two functions of serial.h, doing nothing
 *     IDLE_TRANSPORT      a transport that does nothing */
#ifndef BENCH_FRAMES_BOARD_H
#define BENCH_FRAMES_BOARD_H

#include <avr/io.h>
#include <st7920gfx.h>
#include <util/delay_basic.h>

#include "../../ports/avr/st7920_avr.h"
#include "marks.h"

/* 6x10, cut down to ASCII. */
extern const st7920_font f6x10;

static inline void mark(uint8_t what)
{
    __asm__ volatile("" ::: "memory");
    GPIOR0 = what;
    __asm__ volatile("" ::: "memory");
}

static inline st7920_status send(void *context, const uint8_t *bytes, size_t count)
{
    (void)context, (void)bytes, (void)count;
#ifndef IDLE_SERIAL
    while (count-- != 0) {
        SPDR = *bytes++;
        loop_until_bit_is_set(SPSR, SPIF);
    }
#endif
    return ST7920_OK;
}

static inline void wait(void *context, uint16_t us)
{
    (void)context, (void)us;
#ifndef IDLE_SERIAL
    _delay_loop_2(us * 4);
#endif
}

static inline st7920_status write_pins(void *context, uint16_t levels)
{
    (void)context;
    PORTB = (levels & ST7920_PIN_CS ? _BV(PB2) : 0) | (levels & ST7920_PIN_SID ? _BV(PB3) : 0) |
            (levels & ST7920_PIN_SCLK ? _BV(PB5) : 0);
    return ST7920_OK;
}

static inline st7920_status ignore(void *context, const st7920_transfer *transfer)
{
    (void)context, (void)transfer;
    return ST7920_OK;
}

static inline st7920_transport open_serial(void)
{
    static const st7920_serial serial = {
        .send = send, .wait = wait, .byte_us = ST7920_SERIAL_BYTE_US(1000000)};
    DDRB = 0xff;
    PORTB = _BV(PB2); /* CS */
    SPCR = _BV(SPE) | _BV(MSTR) | _BV(SPR0);
    return st7920_serial_transport(&serial);
}

static inline st7920_transport open_bus(void)
{
#if defined(AVR_SPI) || defined(AVR_PINS)
    static const st7920_avr_bus bus = {.sclk = ST7920_AVR_PIN(PORTB, 5),
                                       .sid = ST7920_AVR_PIN(PORTB, 3),
                                       .cs = ST7920_AVR_PIN(PORTB, 2)};
#endif
#if defined(AVR_SPI)
    return st7920_avr_spi_transport(&bus);
#elif defined(AVR_PINS)
    return st7920_avr_pins_transport(&bus);
#elif defined(PINS) || defined(SLOW_PINS)
    static st7920_pins pins = {.write = write_pins, .wait = wait};
#ifdef SLOW_PINS
    pins.slow_write = true;
    pins.byte_us = 90;
#endif
    DDRB = 0xff;
    return st7920_pins_serial_transport(&pins);
#elif defined(IDLE_TRANSPORT)
    return (st7920_transport){.transfer = ignore};
#else
    return open_serial();
#endif
}

static inline void board_open_display(st7920_display *display, st7920_canvas *canvas)
{
    st7920_display_config config = {.transport = open_bus(), .canvas = canvas};
#ifdef FAST
    config.timing = (st7920_timing)ST7920_TIMING_FAST;
#endif
    st7920_display_init(display, &config);
}

#endif
