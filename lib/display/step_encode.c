/* Steps as a stream of serial bytes that paces itself.
 *
 * The clock is chosen so that the two bytes that carry one of the chip's take `data_us`. Where the
 * chip needs longer, sync bytes fill the time: each only restarts its bit counter. */
#include "../bus/serial_frame.h"
#include "step_queue.h"

enum {
    /* 1.6 MHz, which the chip takes at any supply voltage. */
    FASTEST_BYTE_US = 10,
    /* Longer waits, which only start-up has, are left to the caller. */
    LONGEST_FILLED_US = 255,
    LONGEST_ENTRY = 2 * LONGEST_FILLED_US / FASTEST_BYTE_US
};

typedef char any_entry_fits_a_chunk[LONGEST_ENTRY + 1 <= ST7920_CHUNK_MIN_BYTES ? 1 : -1];

static uint8_t byte_us(const st7920_stepper *stepper)
{
    const uint8_t us = stepper->display->timing.data_us;
    return us > FASTEST_BYTE_US ? us : FASTEST_BYTE_US;
}

uint32_t st7920_stepper_get_spi_hz(const st7920_stepper *stepper)
{
    return UINT32_C(16000000) / byte_us(stepper);
}

/* How many sync bytes must go before the next of the chip's. */
static uint8_t count_syncs(const st7920_stepper *stepper, bool new_span)
{
    const uint8_t us = byte_us(stepper);
    uint8_t syncs = new_span;
    /* In half microseconds, of which a sync byte takes `us`. */
    for (uint16_t filled = (uint16_t)((2 + syncs) * us); filled < 2 * stepper->owed_us;
         filled += us) {
        syncs++;
    }
    return syncs;
}

/* Moves the first entry to the chunk, unless it belongs in the next. */
static bool append(st7920_stepper *stepper, uint8_t *buffer, size_t size, st7920_chunk *chunk,
                   uint8_t *sync)
{
    const uint8_t route = stepper->routes[stepper->head];
    const uint8_t wanted = st7920i_serial_sync(st7920i_route_operation(route));
    const uint8_t syncs = count_syncs(stepper, wanted != *sync);
    if (size - chunk->length < syncs + 2U ||
        (chunk->length != 0 && chunk->chips != st7920i_route_chips(route))) {
        return false;
    }
    uint8_t *end = buffer + chunk->length;
    for (uint8_t i = 0; i < syncs; i++) {
        *end++ = wanted;
    }
    chunk->length = (size_t)(st7920i_serial_split(end, stepper->bytes[stepper->head]) - buffer);
    chunk->chips = st7920i_route_chips(route);
    stepper->owed_us = st7920i_queued_us(stepper, stepper->head++);
    *sync = wanted;
    return true;
}

st7920_status st7920_stepper_encode(st7920_stepper *stepper, uint8_t *buffer, size_t size,
                                    st7920_chunk *chunk)
{
    const st7920_chunk empty = {0, 0, {0, false}};
    *chunk = empty;
    if (stepper->bus.four_bit) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (size < ST7920_CHUNK_MIN_BYTES) {
        return ST7920_ERROR_SPACE;
    }
    if (stepper->owed_us > LONGEST_FILLED_US) {
        stepper->owed_us = 0; /* the caller has waited */
    }
    for (uint8_t sync = 0; stepper->owed_us <= LONGEST_FILLED_US;) {
        ST7920I_TRY(st7920i_queue_fill(stepper));
        if (st7920i_queue_is_empty(stepper)) {
            chunk->progress.done = true;
            return ST7920_OK;
        }
        if (st7920i_route_operation(stepper->routes[stepper->head]) < ST7920_OP_HOLD_RESET) {
            if (!append(stepper, buffer, size, chunk, &sync)) {
                return ST7920_OK;
            }
        } else if (chunk->length != 0) {
            return ST7920_OK;
        } else {
            ST7920I_TRY(st7920i_queue_send(stepper, 1));
        }
    }
    chunk->progress.wait_us = stepper->owed_us;
    return ST7920_OK;
}
