/* A stepper runs a flush one small unit at a time and queues the bytes of each, so steps, DMA and
 * blocking flushes all come from the same code. */
#ifndef ST7920I_STEP_QUEUE_H
#define ST7920I_STEP_QUEUE_H

#include "st7920gfx/stepper.h"

/* Refills an empty queue. It stays empty if the glass is up to date. The stepper must be in use. */
st7920_status st7920i_queue_fill(st7920_stepper *stepper);

/* Takes the first `count` entries off the queue as sent, and notes the time that the last needs. */
void st7920i_queue_pop(st7920_stepper *stepper, uint8_t count);

/* Sends and pops the first `count` entries, which share a route, waiting for nothing. After an
 * error the queue is dropped. */
st7920_status st7920i_queue_send(st7920_stepper *stepper, uint8_t count);

/* Empties the queue unsent. The display took its bytes for sent, so it forgets the chip's RAM. */
void st7920i_queue_drop(st7920_stepper *stepper);

/* Not if its display refused it, or has been initialised since. */
static inline bool st7920i_stepper_is_in_use(const st7920_stepper *stepper)
{
    return stepper->display != NULL && stepper->display->stepper == stepper;
}

/* A route is the operation of an entry, and its chips. */
static inline uint8_t st7920i_route(uint8_t operation, uint8_t chips)
{
    return (uint8_t)(chips << 4 | operation);
}

static inline uint8_t st7920i_route_operation(uint8_t route)
{
    return route & 0x0f;
}

static inline uint8_t st7920i_route_chips(uint8_t route)
{
    return route >> 4;
}

static inline bool st7920i_queue_is_empty(const st7920_stepper *stepper)
{
    return stepper->head == stepper->tail;
}

/* The part of the last entry's time that the caller has not been told to wait. */
static inline uint16_t st7920i_unwaited_us(const st7920_stepper *stepper)
{
    return (uint16_t)(stepper->owed_us - stepper->told_us);
}

#endif
