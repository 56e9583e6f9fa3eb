#include "serial_span.h"

#include "serial_frame.h"

/* Whatever this loop takes is added to every byte, so all that it needs is read beforehand. */
st7920_status st7920i_serial_send_span(const st7920_serial *serial, const st7920_transfer *transfer)
{
    uint8_t frame[3];
    frame[0] = st7920i_serial_sync(transfer->operation);
    const uint8_t *bytes = transfer->bytes;
    uint8_t left = transfer->count;
    const uint8_t gap_us = transfer->gap_us;
    const st7920_serial bus = *serial;
    const uint8_t pause_us = (uint8_t)(gap_us > bus.byte_us ? gap_us - bus.byte_us : 0);
    const uint8_t *const later = bus.sync_every_byte ? frame : frame + 1;
    for (const uint8_t *from = frame;; from = later) {
        const uint8_t *end = st7920i_serial_split(frame + 1, *bytes++);
        const st7920_status status = bus.send(bus.context, from, (size_t)(end - from));
        if (status != ST7920_OK || --left == 0) {
            return status;
        }
        if (pause_us != 0) {
            bus.wait(bus.context, pause_us);
        }
    }
}
