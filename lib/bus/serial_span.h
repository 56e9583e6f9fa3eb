/* The serial bus's inner loop. */
#ifndef ST7920I_SERIAL_SPAN_H
#define ST7920I_SERIAL_SPAN_H

#include "st7920gfx/serial.h"

/* Frames and paces the bytes of a write, at least 1, but does not wait after the last. */
st7920_status st7920i_serial_send_span(const st7920_serial *serial,
                                       const st7920_transfer *transfer);

#endif
