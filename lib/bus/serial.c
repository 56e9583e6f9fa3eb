#include "st7920gfx/serial.h"

#include "serial_span.h"

st7920_status st7920i_serial_transfer(void *context, const st7920_transfer *transfer)
{
    const st7920_serial *serial = context;
    const uint16_t settle_us = transfer->settle_us;
    const uint8_t operation = transfer->operation;
    const uint8_t chips = transfer->chips;
    st7920_status status = ST7920_OK;
    if (operation < ST7920_OP_HOLD_RESET) {
        if (serial->select != NULL) {
            serial->select(serial->context, chips);
        } else if (chips != ST7920_SELECT_FIRST) {
            return ST7920_ERROR_UNSUPPORTED;
        }
        status = st7920i_serial_send_span(serial, transfer);
    } else if (serial->reset != NULL) {
        serial->reset(serial->context, operation == ST7920_OP_HOLD_RESET);
    }
    if (settle_us > serial->byte_us) {
        serial->wait(serial->context, (uint16_t)(settle_us - serial->byte_us));
    }
    /* SCLK has come to rest before CS falls, which also makes the chip drop a cut-off byte. */
    if (serial->select != NULL) {
        serial->select(serial->context, 0);
    }
    return status;
}
