/* A stepper stands between the display and its bus. It runs a flush one small unit at a time and
 * queues the bytes of each, so steps, DMA and blocking flushes all come from the same code. */
#ifndef ST7920I_STEP_QUEUE_H
#define ST7920I_STEP_QUEUE_H

#include "flush.h"
#include "st7920gfx/stepper.h"

/* Refills an empty queue. It stays empty if the glass is up to date. */
st7920_status st7920i_queue_fill(st7920_stepper *stepper);

/* Sends the first `count` entries, which share a route, waiting for nothing. */
st7920_status st7920i_queue_send(st7920_stepper *stepper, uint8_t count);

/* A route is the operation of an entry, and its chips. */
ST7920I_INLINE uint8_t st7920i_route(uint8_t operation, uint8_t chips)
{
    return (uint8_t)(chips << 4 | operation);
}

ST7920I_INLINE uint8_t st7920i_route_operation(uint8_t route)
{
    return route & 0x0f;
}

ST7920I_INLINE uint8_t st7920i_route_chips(uint8_t route)
{
    return route >> 4;
}

ST7920I_INLINE bool st7920i_queue_is_empty(const st7920_stepper *stepper)
{
    return stepper->head == stepper->tail;
}

/* The time that an entry needs. Only the last of a unit can need more than a byte holds. */
ST7920I_INLINE uint16_t st7920i_queued_us(const st7920_stepper *stepper, uint8_t index)
{
    return index + 1 == stepper->tail ? stepper->last_us : stepper->gaps_us[index];
}

#endif
