/* Ready-made serial buses for AVRs: the SPI port, or any two port pins.
 *
 *     static const st7920_avr_bus bus = {.sclk = ST7920_AVR_PIN(PORTB, 5),
 *                                        .sid = ST7920_AVR_PIN(PORTB, 3),
 *                                        .cs = ST7920_AVR_PIN(PORTB, 2)};
 *     st7920_display_config config = {.transport = st7920_avr_spi_transport(&bus), ...};
 *
 * They pace whole spans by counting cycles, so they need no timer and waste almost no time.
 * Interrupts stay on: they only lengthen a gap, and may use the other pins of the same ports.
 * Compile st7920_avr.c with your program, with F_CPU defined. */
#ifndef ST7920_AVR_H
#define ST7920_AVR_H

#ifdef __AVR__
#include <avr/io.h>
#endif

/* The buses toggle a pin by writing to its PIN register. Every classic AVR with pin change
 * interrupts can; the ATmega8, 16, 32, 64 and 128 cannot. */
#if defined(__AVR__) && !defined(__AVR_XMEGA__) && (defined(PCMSK) || defined(PCMSK0))
#define ST7920_AVR_BUSES 1

#include <st7920gfx/transport.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct st7920_avr_pin {
    volatile uint8_t *port; /* such as &PORTB; NULL if the pin is not wired */
    uint8_t mask;           /* its bit there */
} st7920_avr_pin;

/* clang-format off */
#define ST7920_AVR_PIN(port, bit) {&(port), 1U << (bit)}
/* clang-format on */

typedef struct st7920_avr_bus {
    st7920_avr_pin sclk, sid; /* the module's E and R/W */
    st7920_avr_pin cs;        /* its RS; optional, if that is tied high */
    st7920_avr_pin reset;     /* optional */
    st7920_avr_pin cs2;       /* the lower chip's, on a stacked panel, which also needs `cs` */
} st7920_avr_bus;

/* Each makes the pins outputs. `bus` must outlive the transport, and nothing else may drive its
 * pins. Without `sclk` or `sid`, st7920_display_init refuses the result. */

/* Bit-bangs at F_CPU / 16. */
st7920_transport st7920_avr_pins_transport(const st7920_avr_bus *bus);

#ifdef SPDR

/* The port's clock: the fastest that the chip takes at any supply voltage. */
#define ST7920_AVR_SPI_DIVIDER (F_CPU > 12800000 ? 16 : F_CPU > 6400000 ? 8 : 4)
#define ST7920_AVR_SPI_HZ (F_CPU / ST7920_AVR_SPI_DIVIDER)

/* Also sets the SPI port up as a master in mode 0. `sclk` and `sid` must be its SCK and MOSI, and
 * its SS must be an output, for example `cs`. If other code changes the port's settings, it must
 * leave mode 0 or 3, the high bit first, no interrupt and no faster a clock. */
st7920_transport st7920_avr_spi_transport(const st7920_avr_bus *bus);

#endif

#ifdef __cplusplus
}
#endif

#else
#define ST7920_AVR_BUSES 0
#endif

#endif
