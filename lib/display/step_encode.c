/* Steps as a stream of serial bytes that paces itself.
 *
 * Where the chip needs longer than the two bytes that carry one of its own, sync bytes fill the
 * time: each only restarts its bit counter. */
#include <string.h>

#include "../bus/serial_frame.h"
#include "step_queue.h"

enum {
    /* Of two SPI bytes at 1.6 MHz, which the chip takes at any supply voltage. */
    SAFEST_PAIR_US = 10,
    /* Longer waits, which only start-up has, are left to the caller. */
    LONGEST_FILLED_US = 255,
    /* So is one that would not fit the least chunk, with its byte. */
    MOST_SYNCS = ST7920_CHUNK_MIN_BYTES - 2
};

#define FASTEST_HZ UINT32_C(2500000)
#define PAIR_BITS_BY_US UINT32_C(16000000)

uint32_t st7920_stepper_get_spi_hz(const st7920_stepper *stepper)
{
    if (!st7920i_stepper_is_in_use(stepper)) {
        return 0;
    }
    const uint8_t us = stepper->display->timing.data_us;
    return stepper->spi_hz != 0 ? stepper->spi_hz
                                : PAIR_BITS_BY_US / (us > SAFEST_PAIR_US ? us : SAFEST_PAIR_US);
}

st7920_status st7920_stepper_set_spi_hz(st7920_stepper *stepper, uint32_t hz)
{
    if (hz > FASTEST_HZ) {
        return ST7920_ERROR_ARGUMENT;
    }
    if (!st7920i_stepper_is_in_use(stepper)) {
        return ST7920_ERROR_STATE;
    }
    stepper->spi_hz = hz;
    return ST7920_OK;
}

/* A chunk as it is filled. Times are in ticks, of which a microsecond has 16. */
typedef struct encoder {
    st7920_stepper *stepper;
    st7920_chunk *chunk;
    uint8_t *buffer;
    size_t size;
    uint16_t byte_ticks; /* of one SPI byte, rounded down */
    uint8_t sync;        /* the last in the chunk, or 0 */
} encoder;

enum {
    TICKS_PER_US = 16,
    LONGEST_FILLED_TICKS = LONGEST_FILLED_US * TICKS_PER_US
};

static uint16_t count_byte_ticks(const st7920_stepper *stepper)
{
    const uint32_t ticks = PAIR_BITS_BY_US / 2 * TICKS_PER_US / st7920_stepper_get_spi_hz(stepper);
    return ticks < LONGEST_FILLED_TICKS ? (uint16_t)ticks : LONGEST_FILLED_TICKS;
}

/* How many sync bytes fill the time before the next of the chip's. Over MOST_SYNCS if none can. */
static uint8_t count_fillers(const encoder *out)
{
    const uint16_t us = st7920i_unwaited_us(out->stepper);
    if (us > LONGEST_FILLED_US) {
        return UINT8_MAX;
    }
    uint8_t syncs = 0;
    for (unsigned filled = 2U * out->byte_ticks; filled < (unsigned)us * TICKS_PER_US;
         filled += out->byte_ticks) {
        syncs++;
    }
    return syncs;
}

/* Moves the first entry to the chunk, unless it belongs in the next. */
static bool append(encoder *out, uint8_t syncs)
{
    st7920_stepper *stepper = out->stepper;
    st7920_chunk *chunk = out->chunk;
    const uint8_t route = stepper->routes[stepper->head];
    const uint8_t sync = st7920i_serial_sync(st7920i_route_operation(route));
    if (syncs == 0 && sync != out->sync) {
        syncs = 1;
    }
    if (out->size - chunk->length < syncs + 2U ||
        (chunk->length != 0 && chunk->chips != st7920i_route_chips(route))) {
        return false;
    }
    memset(out->buffer + chunk->length, sync, syncs);
    st7920i_serial_split(out->buffer + chunk->length + syncs, stepper->bytes[stepper->head]);
    chunk->length += syncs + 2U;
    chunk->chips = st7920i_route_chips(route);
    out->sync = sync;
    st7920i_queue_pop(stepper, 1);
    return true;
}

st7920_status st7920_stepper_encode(st7920_stepper *stepper, uint8_t *buffer, size_t size,
                                    st7920_chunk *chunk)
{
    memset(chunk, 0, sizeof *chunk);
    if (!st7920i_stepper_is_in_use(stepper)) {
        return ST7920_ERROR_STATE;
    }
    if (stepper->display->transport.four_bit) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (size < ST7920_CHUNK_MIN_BYTES) {
        return ST7920_ERROR_SPACE;
    }
    encoder out = {stepper, chunk, NULL, size, count_byte_ticks(stepper), 0};
    out.buffer = buffer;
    for (uint8_t syncs = 0; (syncs = count_fillers(&out)) <= MOST_SYNCS;) {
        st7920_status status = st7920i_queue_fill(stepper);
        if (status != ST7920_OK || st7920i_queue_is_empty(stepper)) {
            chunk->progress.done = status == ST7920_OK;
            return status;
        }
        if (st7920i_route_operation(stepper->routes[stepper->head]) < ST7920_OP_HOLD_RESET) {
            if (!append(&out, syncs)) {
                return ST7920_OK;
            }
        } else if (chunk->length != 0 || (status = st7920i_queue_send(stepper, 1)) != ST7920_OK) {
            return status; /* the reset pin moves only between chunks */
        }
    }
    chunk->progress.wait_us = st7920i_unwaited_us(stepper);
    stepper->told_us = stepper->owed_us;
    return ST7920_OK;
}
