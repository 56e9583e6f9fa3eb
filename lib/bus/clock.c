/* A transport in front of another, that lets the CPU work while the chip settles. */
#include <stddef.h>

#include "st7920gfx/transport.h"

static uint16_t read_clock(const st7920_clock *clock)
{
    return clock->now_us(clock->context);
}

static st7920_status transfer_by_clock(void *context, const st7920_transfer *transfer)
{
    st7920_clock *clock = context;
    const bool has_bytes = transfer->count != 0;
    const uint8_t credit_us = has_bytes ? clock->bus.byte_us : 0;
    if (clock->owed_us > credit_us) {
        /* Two readings can be almost a tick further apart than the moments at which they were
         * taken. A clock that has wrapped meanwhile only makes this wait when it need not. */
        const int tick_us = clock->tick_us != 0 ? clock->tick_us : 1;
        const uint16_t us = (uint16_t)(clock->owed_us - credit_us + tick_us);
        while ((uint16_t)(read_clock(clock) - clock->ended_us) < us) {
        }
    }
    /* The long waits of start-up stay with the bus, whose way of waiting may let others run. */
    st7920_transfer at_once = *transfer;
    clock->owed_us =
        (uint8_t)(has_bytes && transfer->settle_us <= UINT8_MAX ? transfer->settle_us : 0);
    at_once.settle_us -= clock->owed_us;
    const st7920_status status = clock->bus.transfer(clock->bus.context, &at_once);
    clock->ended_us = read_clock(clock);
    return status;
}

st7920_transport st7920_clock_transport(st7920_clock *clock, st7920_transport bus)
{
    clock->bus = bus;
    clock->owed_us = 0;
    bus.transfer = bus.transfer != NULL && clock->now_us != NULL ? transfer_by_clock : NULL;
    bus.context = clock;
    return bus;
}
