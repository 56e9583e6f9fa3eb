#include "st7920gfx/serial.h"

#include "serial_frame.h"

enum {
    FRAMED_BYTE = 3,
    BATCH_BYTES = 18
};

static void wait_for_next_byte(const st7920_serial *serial, uint16_t us)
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

/* Bytes that need no wait between them go to `send` in batches. */
static st7920_status send_span(const st7920_serial *serial, const st7920_transfer *transfer)
{
    uint8_t batch[BATCH_BYTES];
    uint8_t *end = batch;
    const uint8_t *bytes = transfer->bytes;
    bool sync = true;
    for (uint8_t left = transfer->count; left != 0;) {
        if (sync) {
            *end++ = st7920i_serial_sync(transfer->operation);
            sync = serial->sync_every_byte;
        }
        end = st7920i_serial_split(end, *bytes++);
        const uint8_t length = (uint8_t)(end - batch);
        if (--left == 0 || transfer->gap_us > serial->byte_us ||
            length > BATCH_BYTES - FRAMED_BYTE) {
            const st7920_status status = serial->send(serial->context, batch, length);
            if (status != ST7920_OK || left == 0) {
                return status;
            }
            end = batch;
            wait_for_next_byte(serial, transfer->gap_us);
        }
    }
    return ST7920_OK;
}

static st7920_status serial_transfer(void *context, const st7920_transfer *transfer)
{
    const st7920_serial *serial = context;
    st7920_status status = ST7920_OK;
    if (transfer->operation < ST7920_OP_HOLD_RESET) {
        select_chips(serial, transfer->chips);
        status = send_span(serial, transfer);
    } else if (transfer->operation > ST7920_OP_RELEASE_RESET) {
        return ST7920_ERROR_UNSUPPORTED;
    } else if (serial->reset != NULL) {
        serial->reset(serial->context, transfer->operation == ST7920_OP_HOLD_RESET);
    }
    /* This also makes the chip drop a byte that was cut off. */
    select_chips(serial, 0);
    wait_for_next_byte(serial, transfer->settle_us);
    return status;
}

st7920_transport st7920_serial_transport(const st7920_serial *serial)
{
    const bool complete = serial->send != NULL && serial->wait != NULL;
    const st7920_transport transport = {complete ? serial_transfer : NULL,
                                        (void *)serial,
                                        serial->byte_us,
                                        false,
                                        false,
                                        serial->reset != NULL};
    return transport;
}
