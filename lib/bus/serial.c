#include "st7920gfx/serial.h"

#include "base_pointer.h"
#include "serial_frame.h"

enum {
    NO_SYNC = 0
};

static ST7920I_NOINLINE void wait_for_next_byte(const st7920_serial *serial, uint16_t us)
{
    if (us > serial->byte_us) {
        serial->wait(serial->context, (uint16_t)(us - serial->byte_us));
    }
}

static ST7920I_NOINLINE void select_chips(const st7920_serial *serial, uint8_t chips)
{
    if (serial->select != NULL) {
        serial->select(serial->context, chips);
    }
}

static ST7920I_NOINLINE st7920_status send_byte(const st7920_serial *serial, uint8_t sync,
                                                uint8_t byte)
{
    uint8_t frame[3];
    frame[0] = sync;
    st7920i_serial_split(frame + 1, byte);
    const uint8_t skipped = sync == NO_SYNC;
    return serial->send(serial->context, frame + skipped, (uint8_t)(sizeof frame - skipped));
}

st7920_status st7920i_serial_transfer(void *context, const st7920_transfer *transfer)
{
    const st7920_serial *serial = context;
    st7920_status status = ST7920_OK;
    if (transfer->operation < ST7920_OP_HOLD_RESET) {
        uint8_t sync = st7920i_serial_sync(transfer->operation);
        select_chips(serial, transfer->chips);
        for (uint8_t sent = 0;;) {
            status = send_byte(serial, sync, transfer->bytes[sent]);
            if (status != ST7920_OK || ++sent == transfer->count) {
                break;
            }
            sync = serial->sync_every_byte ? sync : NO_SYNC;
            wait_for_next_byte(serial, transfer->gap_us);
        }
    } else if (serial->reset != NULL) {
        serial->reset(serial->context, transfer->operation == ST7920_OP_HOLD_RESET);
    }
    /* This also makes the chip drop a byte that was cut off. */
    select_chips(serial, 0);
    wait_for_next_byte(serial, transfer->settle_us);
    return status;
}
