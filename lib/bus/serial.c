#include "st7920gfx/serial.h"

#include "serial_frame.h"

static void settle(const st7920_serial *serial, uint16_t us)
{
    if (us > serial->byte_us) {
        serial->wait(serial->context, (uint16_t)(us - serial->byte_us));
    }
}

static void select_chips(const st7920_serial *serial, uint8_t chips)
{
    if (serial->select != NULL) {
        serial->select(serial->context, chips);
    }
}

/* Whatever this loop takes is added to every byte. */
static st7920_status send_span(const st7920_serial *serial, const st7920_transfer *transfer)
{
    const uint8_t *bytes = transfer->bytes;
    const uint8_t pause_us =
        (uint8_t)(transfer->gap_us > serial->byte_us ? transfer->gap_us - serial->byte_us : 0);
    const uint8_t later_length = serial->sync_every_byte ? 3 : 2;
    void *context = serial->context;
    uint8_t frame[3];
    uint8_t length = sizeof frame;
    frame[0] = st7920i_serial_sync(transfer->operation);
    for (uint8_t left = transfer->count;; length = later_length) {
        const uint8_t *end = st7920i_serial_split(frame + 1, *bytes++);
        const st7920_status status = serial->send(context, end - length, length);
        if (status != ST7920_OK || --left == 0) {
            return status;
        }
        if (pause_us != 0) {
            serial->wait(context, pause_us);
        }
    }
}

st7920_status st7920i_serial_transfer(void *context, const st7920_transfer *transfer)
{
    const st7920_serial *serial = context;
    st7920_status status = ST7920_OK;
    if (transfer->operation < ST7920_OP_HOLD_RESET) {
        if (transfer->chips != ST7920_SELECT_FIRST && serial->select == NULL) {
            return ST7920_ERROR_UNSUPPORTED;
        }
        select_chips(serial, transfer->chips);
        status = send_span(serial, transfer);
    } else if (serial->reset != NULL) {
        serial->reset(serial->context, transfer->operation == ST7920_OP_HOLD_RESET);
    }
    /* SCLK comes to rest before CS falls, which also makes the chip drop a cut-off byte. */
    settle(serial, transfer->settle_us);
    select_chips(serial, 0);
    return status;
}
