#include "pin_levels.h"
#include "serial_frame.h"

enum {
    /* Sixteen clocks of two levels, each held for a microsecond. */
    BYTE_US = 32,
    SELECTED = ST7920_PIN_RST | ST7920_PIN_CS
};

static st7920_status shift_out(const st7920_pins *pins, uint16_t clock, uint8_t byte)
{
    st7920_status status = ST7920_OK;
    for (uint8_t bit = 0x80; bit != 0 && status == ST7920_OK; bit >>= 1) {
        const uint16_t levels = (byte & bit) != 0 ? SELECTED | ST7920_PIN_SID : SELECTED;
        status = st7920i_pins_set(pins, levels);
        if (status == ST7920_OK) {
            status = st7920i_pins_set(pins, levels | clock);
        }
    }
    return status;
}

static void wait_for_next_byte(const st7920_pins *pins, uint16_t us)
{
    if (us > BYTE_US) {
        pins->wait(pins->context, us - BYTE_US);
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
    return status;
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
        .byte_us = BYTE_US,
        .has_reset = pins->has_reset,
    };
    return transport;
}
