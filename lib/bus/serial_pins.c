#include "pin_levels.h"
#include "serial_frame.h"

enum {
    /* Sixteen clocks of two levels, each held for a microsecond. */
    LEAST_BYTE_US = 32,
    SELECTED = ST7920_PIN_RST | ST7920_PIN_CS
};

/* Whatever this loop takes is added to every bit, so it reads nothing twice. */
static st7920_status shift_out(const st7920_pins *pins, uint16_t clock, uint8_t byte)
{
    st7920_status (*const write)(void *, uint16_t) = pins->write;
    void (*const hold)(void *, uint16_t) = pins->slow_write ? NULL : pins->wait;
    void *const context = pins->context;
    for (uint8_t left = 8; left != 0; left--, byte = (uint8_t)(byte << 1)) {
        const uint16_t levels = byte >= 0x80 ? SELECTED | ST7920_PIN_SID : SELECTED;
        st7920_status status = write(context, levels);
        if (hold != NULL) {
            hold(context, 1);
        }
        if (status != ST7920_OK || (status = write(context, levels | clock)) != ST7920_OK) {
            return status;
        }
        if (hold != NULL) {
            hold(context, 1);
        }
    }
    return ST7920_OK;
}

static uint8_t byte_us(const st7920_pins *pins)
{
    return pins->byte_us > LEAST_BYTE_US ? pins->byte_us : LEAST_BYTE_US;
}

static void wait_for_next_byte(const st7920_pins *pins, uint16_t us)
{
    if (us > byte_us(pins)) {
        pins->wait(pins->context, (uint16_t)(us - byte_us(pins)));
    }
}

static st7920_status send_span(const st7920_pins *pins, const st7920_transfer *transfer)
{
    const uint16_t clock = st7920i_enable_pins(transfer->chips);
    st7920_status status = shift_out(pins, clock, st7920i_serial_sync(transfer->operation));
    for (uint8_t i = 0; i < transfer->count && status == ST7920_OK; i++) {
        uint8_t halves[2];
        st7920i_serial_split(halves, transfer->bytes[i]);
        if (i != 0) {
            wait_for_next_byte(pins, transfer->gap_us);
        }
        status = shift_out(pins, clock, halves[0]);
        if (status == ST7920_OK) {
            status = shift_out(pins, clock, halves[1]);
        }
    }
    /* SID and SCLK must be still before CS falls. */
    const st7920_status rested = st7920i_pins_set(pins, SELECTED);
    return status != ST7920_OK ? status : rested;
}

static st7920_status serial_pins_transfer(void *context, const st7920_transfer *transfer)
{
    const st7920_pins *pins = context;
    if (transfer->operation > ST7920_OP_RELEASE_RESET) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    const st7920_status sent = transfer->count != 0 ? send_span(pins, transfer) : ST7920_OK;
    const st7920_status released =
        st7920i_pins_set(pins, transfer->operation == ST7920_OP_HOLD_RESET ? 0 : ST7920_PIN_RST);
    wait_for_next_byte(pins, transfer->settle_us);
    return sent != ST7920_OK ? sent : released;
}

st7920_transport st7920_pins_serial_transport(const st7920_pins *pins)
{
    const st7920_transport transport = {
        .transfer = st7920i_pins_are_complete(pins) ? serial_pins_transfer : NULL,
        .context = (void *)pins,
        .byte_us = byte_us(pins),
        .has_reset = pins->has_reset,
    };
    return transport;
}
