/* All three buses over plain output pins: bit-banged serial, 8-bit and 4-bit parallel.
 *
 * Serial takes 32 calls a byte this way. On AVR, ports/avr/st7920_avr.h is several times quicker;
 * elsewhere, so is a `send` for serial.h that toggles the pins itself. */
#ifndef ST7920GFX_PINS_H
#define ST7920GFX_PINS_H

#include <stdbool.h>
#include <stdint.h>

#include "transport.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The bits of `levels`. A set bit is a high pin. Ignore those that you have not wired. */
enum {
    ST7920_PIN_DATA = 0x00ff, /* D0 to D7; the 4-bit bus uses D4 to D7 */
    ST7920_PIN_RS = 0x0100,
    ST7920_PIN_RW = 0x0200, /* on a parallel bus, make the data pins inputs while it is high */
    ST7920_PIN_E = 0x0400,
    ST7920_PIN_E2 = 0x0800,  /* E or SCLK of the second chip of a stacked panel */
    ST7920_PIN_RST = 0x1000, /* low resets the chip */
    /* The same pins by their serial names. */
    ST7920_PIN_CS = ST7920_PIN_RS,
    ST7920_PIN_SID = ST7920_PIN_RW,
    ST7920_PIN_SCLK = ST7920_PIN_E
};

typedef struct st7920_pins {
    /* Sets every pin, in any order. Errors reach the display's caller. */
    st7920_status (*write)(void *context, uint16_t levels);
    /* Waits for at least 1 to 10,000 microseconds. */
    void (*wait)(void *context, uint16_t us);
    /* Optional, for a parallel bus with R/W wired: returns the levels of D0 to D7. */
    uint8_t (*read)(void *context);
    void *context;
    /* Paces a parallel bus by the busy flag and not by waits. Needs `read`. A chip that stays
     * busy for 20 ms or more is a TIMEOUT; pull D7 up so that a missing one is too. */
    bool poll_busy;
    /* ST7920_PIN_RST is wired. */
    bool has_reset;
    /* `write` takes a microsecond or more, so the bus need not wait for one after each call. */
    bool slow_write;
    /* For the serial bus: the least time, as you have measured it, of the 32 calls of `write` that
     * carry one of the chip's bytes. It is taken off every wait. Below 32 it counts as 32. */
    uint8_t byte_us;
} st7920_pins;

/* `pins` must outlive the transport, and may be const. If it lacks a function that it needs,
 * st7920_display_init refuses the result. Tie PSB low for serial and high for parallel. */
st7920_transport st7920_pins_serial_transport(const st7920_pins *pins);
st7920_transport st7920_pins_8bit_transport(const st7920_pins *pins);
st7920_transport st7920_pins_4bit_transport(const st7920_pins *pins);

#ifdef __cplusplus
}
#endif

#endif
