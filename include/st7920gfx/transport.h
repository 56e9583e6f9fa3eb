/* What a display asks of a bus: spans of bytes, and the time that they need.
 *
 * Most programs take a ready-made transport from serial.h or pins.h. Write your own for a bus
 * that those do not cover, such as a memory-mapped one, or to pace whole spans yourself, by a timer
 * or by counted cycles as those of ports/avr do. */
#ifndef ST7920GFX_TRANSPORT_H
#define ST7920GFX_TRANSPORT_H

#include <stdbool.h>
#include <stdint.h>

#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum st7920_operation {
    ST7920_OP_COMMAND = 0, /* write `bytes` with RS low */
    ST7920_OP_DATA,        /* write `bytes` with RS high */
    /* Write one function set to a chip whose bus width is not known. A 4-bit bus sends only the
     * high nibble, and no bus polls the busy flag. Otherwise it is a COMMAND. */
    ST7920_OP_WAKE,
    /* These have no bytes. Drive the reset pin, if there is one, and let `settle_us` pass. */
    ST7920_OP_HOLD_RESET,
    ST7920_OP_RELEASE_RESET,
    /* Only where `can_read` is set, and for one chip at a time. */
    ST7920_OP_READ_STATUS, /* read the address counter into `received`, with RS low */
    ST7920_OP_READ_DATA    /* read into `received` with RS high; the display adds the dummy read */
} st7920_operation;

/* A panel with one chip has only the first. */
enum {
    ST7920_SELECT_FIRST = 1,
    ST7920_SELECT_SECOND = 2 /* the lower half of a stacked panel */
};

/* No transfer asks for more bytes or a longer time. */
#define ST7920_TRANSFER_MAX_BYTES 32
#define ST7920_TRANSFER_MAX_US 10000

/* Times run from the end of one byte to the end of the next, so shifting counts toward them. */
typedef struct st7920_transfer {
    const uint8_t *bytes; /* in RAM, and valid only during the call */
    uint8_t *received;    /* set only for a read */
    uint16_t settle_us;   /* after the last byte; let it pass before you return */
    uint8_t gap_us;       /* after each of the others */
    uint8_t count;
    uint8_t operation; /* an st7920_operation */
    uint8_t chips;     /* ST7920_SELECT_FIRST, ST7920_SELECT_SECOND, or both at once */
} st7920_transfer;

typedef struct st7920_transport {
    /* Any status but OK reaches the display's caller. The transfer may then be partly done. */
    st7920_status (*transfer)(void *context, const st7920_transfer *transfer);
    void *context;
    /* The least time that a byte takes on this bus with no wait. 0 is always safe. */
    uint8_t byte_us;
    bool four_bit;  /* a parallel bus on D4 to D7 */
    bool can_read;  /* a parallel bus with R/W wired */
    bool has_reset; /* the reset pin is wired */
} st7920_transport;

#ifdef __cplusplus
}
#endif

#endif
