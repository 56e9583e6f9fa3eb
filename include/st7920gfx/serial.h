/* The serial bus, over your function that sends SPI bytes. For bit-banging see pins.h.
 *
 * Use SPI mode 0 or 3, most significant bit first, at up to 2.5 MHz at 5 V or 1.6 MHz at 3 V.
 * Tie PSB low. CS is active high, and may be tied high. */
#ifndef ST7920GFX_SERIAL_H
#define ST7920GFX_SERIAL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "transport.h"

#ifdef __cplusplus
extern "C" {
#endif

/* `byte_us` for an SPI clock. */
#define ST7920_SERIAL_BYTE_US(hz) ((uint8_t)((hz) > 62500 ? 16000000UL / (hz) : 255))

typedef struct st7920_serial {
    /* Sends the bytes and returns when the last has left. */
    st7920_status (*send)(void *context, const uint8_t *bytes, size_t count);
    /* Waits for at least 1 to 10,000 microseconds. */
    void (*wait)(void *context, uint16_t us);
    /* Optional, but stacked chips are UNSUPPORTED without it: enables the ST7920_SELECT_ bits in
     * `chips` and no others. With one chip, set CS high unless `chips` is 0. */
    void (*select)(void *context, uint8_t chips);
    /* Optional: sets the reset pin low while `held`. */
    void (*reset)(void *context, bool held);
    void *context;
    /* The least time that it takes to send two SPI bytes, which carry one of the chip's. It is
     * taken off every wait. 0 is always safe. On a slow CPU, add what the calls themselves take,
     * as far as you have measured it. */
    uint8_t byte_us;
    /* Sends a sync byte before every byte and not once a span, for a chip that needs it. */
    bool sync_every_byte;
} st7920_serial;

/* Private. */
st7920_status st7920i_serial_transfer(void *context, const st7920_transfer *transfer);

/* `serial` must outlive the transport, and may be const, in which case this costs no code. If it
 * lacks `send` or `wait`, st7920_display_init refuses the result. */
static inline st7920_transport st7920_serial_transport(const st7920_serial *serial)
{
    const bool complete = serial->send != NULL && serial->wait != NULL;
    const st7920_transport transport = {
        complete ? st7920i_serial_transfer : NULL,
        (void *)(uintptr_t)serial, /* NOLINT(performance-no-int-to-ptr) */
        serial->byte_us,
        false,
        false,
        serial->reset != NULL};
    return transport;
}

#ifdef __cplusplus
}
#endif

#endif
