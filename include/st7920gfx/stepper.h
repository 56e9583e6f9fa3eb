/* Start-up and flushes that never block: in steps, or as serial bytes for DMA.
 *
 * You may draw between calls. The glass ends up at the latest picture, and rows take turns, so
 * none starves. Blocking calls remain legal: they first send the row that is under way. */
#ifndef ST7920GFX_STEPPER_H
#define ST7920GFX_STEPPER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "display.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct st7920_stepper {
    /* Private. */
    st7920_display *display;
    void (*catch_up)(struct st7920_stepper *stepper);
    uint32_t spi_hz;
    uint16_t owed_us, told_us, last_us;
    uint8_t head, tail, reversed_before;
    bool in_reset;
    uint8_t bytes[40], routes[40], gaps_us[40];
} st7920_stepper;

typedef struct st7920_progress {
    uint16_t wait_us; /* let this pass before the next call */
    bool done;        /* the glass is up to date; the next call begins another flush */
} st7920_progress;

/* Errors: UNSUPPORTED for a band, STATE if the display has a stepper or its init failed. */
st7920_status st7920_display_use_stepper(st7920_display *display, st7920_stepper *stepper);

/* Sends up to `budget` of the chip's bytes, and stops early where it would have to wait. So it
 * sends one a call, unless the transport's `byte_us` covers the chip's time.
 * Errors: ARGUMENT for a budget of 0, STATE unless a display uses the stepper. */
st7920_status st7920_stepper_step(st7920_stepper *stepper, uint16_t budget,
                                  st7920_progress *progress);

/* Makes the next steps start the chip again and send everything. Does no I/O. */
void st7920_stepper_restart(st7920_stepper *stepper);

typedef struct st7920_chunk {
    size_t length;            /* of the bytes to send; may be 0 */
    uint8_t chips;            /* the ST7920_SELECT_ bits to enable for them */
    st7920_progress progress; /* the wait counts from the end of the last byte */
} st7920_chunk;

#define ST7920_CHUNK_MIN_BYTES 64

/* A step that fills your buffer with serial bytes and sends none. They count as sent: if your DMA
 * fails, restart. The transport is used only for the reset pin, so let each chunk finish before
 * the next call until start-up is over, and before a step or any blocking call.
 * Errors: SPACE for less than ST7920_CHUNK_MIN_BYTES, UNSUPPORTED on a 4-bit bus, STATE unless a
 * display uses the stepper. */
st7920_status st7920_stepper_encode(st7920_stepper *stepper, uint8_t *buffer, size_t size,
                                    st7920_chunk *chunk);

/* Tells the encoder the real SPI clock in hertz, rounded up. It pads the stream to keep the timing
 * at that clock, so a faster one takes more bytes and no less time. 0 returns to the default.
 * Errors: ARGUMENT above the chip's 2.5 MHz, STATE unless a display uses the stepper. */
st7920_status st7920_stepper_set_spi_hz(st7920_stepper *stepper, uint32_t hz);

/* The SPI clock at or below which those bytes need no waits. By default it is the one that needs
 * the least padding: 222,222 for the datasheet's timing and 800,000 for fast. 0 unless a display
 * uses the stepper. */
uint32_t st7920_stepper_get_spi_hz(const st7920_stepper *stepper);

#ifdef __cplusplus
}
#endif

#endif
