#include "step_queue.h"

#include "../update/line_marks.h"
#include "forget.h"
#include "text_cells.h"

/* The display's transport while it is stepping. */
static st7920_status record(void *context, const st7920_transfer *transfer)
{
    st7920_stepper *stepper = context;
    const uint8_t entries = transfer->count != 0 ? transfer->count : 1;
    if (entries > sizeof stepper->bytes - stepper->tail) {
        return ST7920_ERROR_SPACE;
    }
    for (uint8_t i = 0; i < entries; i++, stepper->tail++) {
        stepper->bytes[stepper->tail] = transfer->count != 0 ? transfer->bytes[i] : 0;
        stepper->routes[stepper->tail] = st7920i_route(transfer->operation, transfer->chips);
        stepper->gaps_us[stepper->tail] =
            (uint8_t)(i + 1 < entries ? transfer->gap_us : transfer->settle_us);
    }
    /* Only the last entry of a unit can need more time than a byte holds. */
    stepper->last_us = transfer->settle_us;
    return ST7920_OK;
}

/* Whether anything has changed behind the sweep that has just ended. */
static bool needs_another_sweep(const st7920_display *display)
{
    const st7920_rom_text *text = display->text;
    return (display->canvas != NULL && st7920i_any_marks(display->canvas)) ||
           (text != NULL && (text->needs_sweep || st7920i_cursor_is_astray(display)));
}

static void record_next_unit(st7920_stepper *stepper)
{
    st7920_display *display = stepper->display;
    bool swept = display->layer != NULL;
    while (st7920i_queue_is_empty(stepper) && st7920i_is_ok(display)) {
        stepper->head = stepper->tail = 0;
        stepper->reversed_before = display->chip.reversed;
        if (st7920i_flush_advance(display)) {
            continue;
        }
        if (swept && !needs_another_sweep(display)) {
            return;
        }
        swept = true;
        st7920i_sweep_from(display, st7920i_first_layer(display));
    }
}

st7920_status st7920i_queue_fill(st7920_stepper *stepper)
{
    st7920_display *display = stepper->display;
    st7920_transport *bus = &display->transport;
    const st7920_transport real = *bus;
    bus->transfer = record;
    bus->context = stepper;
    display->stepping = true;
    record_next_unit(stepper);
    display->stepping = false;
    *bus = real;
    return st7920i_end_call(display);
}

void st7920i_queue_pop(st7920_stepper *stepper, uint8_t count)
{
    stepper->head = (uint8_t)(stepper->head + count);
    const uint8_t last = (uint8_t)(stepper->head - 1);
    stepper->owed_us = st7920i_queue_is_empty(stepper) ? stepper->last_us : stepper->gaps_us[last];
    stepper->told_us = 0;
    stepper->in_reset = st7920i_route_operation(stepper->routes[last]) == ST7920_OP_HOLD_RESET;
}

st7920_status st7920i_queue_send(st7920_stepper *stepper, uint8_t count)
{
    const st7920_transport *bus = &stepper->display->transport;
    const uint8_t route = stepper->routes[stepper->head];
    const uint8_t operation = st7920i_route_operation(route);
    const st7920_transfer transfer = {
        .bytes = stepper->bytes + stepper->head,
        .count = operation < ST7920_OP_HOLD_RESET ? count : 0,
        .operation = operation,
        .chips = st7920i_route_chips(route),
    };
    const st7920_status status = bus->transfer(bus->context, &transfer);
    if (status == ST7920_OK) {
        st7920i_queue_pop(stepper, count);
    } else {
        st7920i_queue_drop(stepper);
    }
    return status;
}

void st7920i_queue_drop(st7920_stepper *stepper)
{
    st7920_display *display = stepper->display;
    if (!st7920i_queue_is_empty(stepper)) {
        /* A Reverse is the last entry of its unit, so it has not been sent. */
        display->chip.reversed = stepper->reversed_before;
        st7920i_queue_pop(stepper, (uint8_t)(stepper->tail - stepper->head));
    }
    st7920i_startup_schedule(display, ST7920I_AFTER_ERROR);
    st7920i_forget_ram(display);
}
