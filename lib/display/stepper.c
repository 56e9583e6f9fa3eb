#include "st7920gfx/rom_text.h"
#include "step_queue.h"

#include <string.h>

/* The display took the queued bytes for sent, so it can no longer tell what the chip holds. */
static void drop_queue(st7920_stepper *stepper)
{
    st7920_display *display = stepper->display;
    st7920i_script_begin(display, display->skipped & ST7920I_COLD_PARTS);
    st7920i_forget_picture(display);
    stepper->head = stepper->tail;
    st7920i_sweep_from(display, &display->picture);
}

static st7920_status record(st7920_stepper *stepper, const st7920_transfer *transfer)
{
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
    stepper->last_us = transfer->settle_us;
    return ST7920_OK;
}

static st7920_status send_entries(st7920_stepper *stepper, uint8_t count, uint16_t settle_us)
{
    const uint8_t route = stepper->routes[stepper->head];
    const uint8_t operation = st7920i_route_operation(route);
    const st7920_transfer transfer = {
        .bytes = stepper->bytes + stepper->head,
        .settle_us = settle_us,
        .count = operation < ST7920_OP_HOLD_RESET ? count : 0,
        .operation = operation,
        .chips = st7920i_route_chips(route),
    };
    stepper->head = (uint8_t)(stepper->head + count);
    stepper->in_reset = operation == ST7920_OP_HOLD_RESET;
    stepper->owed_us = st7920i_queued_us(stepper, (uint8_t)(stepper->head - 1)) - settle_us;
    const st7920_status status = stepper->bus.transfer(stepper->bus.context, &transfer);
    if (status != ST7920_OK) {
        drop_queue(stepper);
    }
    return status;
}

st7920_status st7920i_queue_send(st7920_stepper *stepper, uint8_t count)
{
    return send_entries(stepper, count, 0);
}

/* The pause leaves the reset pin as it is. */
static ST7920I_NOINLINE st7920_status wait_out_last_step(st7920_stepper *stepper)
{
    const st7920_transfer pause = {
        .settle_us = stepper->owed_us,
        .operation = stepper->in_reset ? ST7920_OP_HOLD_RESET : ST7920_OP_RELEASE_RESET,
        .chips = st7920i_all_chips(stepper->display),
    };
    stepper->owed_us = 0;
    return stepper->bus.transfer(stepper->bus.context, &pause);
}

/* A blocking call cannot know how much of the last step's wait has passed. */
static st7920_status catch_up(st7920_stepper *stepper)
{
    if (stepper->owed_us != 0) {
        ST7920I_TRY(wait_out_last_step(stepper));
    }
    while (!st7920i_queue_is_empty(stepper)) {
        ST7920I_TRY(send_entries(stepper, 1, st7920i_queued_us(stepper, stepper->head)));
    }
    return ST7920_OK;
}

static st7920_status intercept(void *context, const st7920_transfer *transfer)
{
    st7920_stepper *stepper = context;
    if (stepper->recording) {
        return record(stepper, transfer);
    }
    st7920_status status = catch_up(stepper);
    if (status == ST7920_OK) {
        stepper->in_reset = transfer->operation == ST7920_OP_HOLD_RESET;
        status = stepper->bus.transfer(stepper->bus.context, transfer);
    }
    if (status != ST7920_OK) {
        drop_queue(stepper);
    }
    return status;
}

/* Not if its display refused it, or has been initialised since. */
ST7920I_INLINE bool is_in_use(const st7920_stepper *stepper)
{
    return stepper->display != NULL && stepper->display->transport.context == stepper;
}

static bool has_been_drawn_on(const st7920_display *display)
{
    return (display->canvas != NULL && st7920i_any_marks(display->canvas)) ||
           (display->text != NULL && display->text->edited);
}

st7920_status st7920i_queue_fill(st7920_stepper *stepper)
{
    st7920_display *display = stepper->display;
    if (!is_in_use(stepper)) {
        return ST7920_ERROR_STATE;
    }
    st7920_status status = ST7920_OK;
    stepper->recording = true;
    while (st7920i_queue_is_empty(stepper) && status == ST7920_OK) {
        stepper->head = stepper->tail = 0;
        if (st7920i_flush_advance(display, &status)) {
            continue;
        }
        if (stepper->flushing && !has_been_drawn_on(display)) {
            stepper->flushing = false;
            break;
        }
        stepper->flushing = true;
        st7920i_sweep_from(display, &display->picture);
    }
    stepper->recording = false;
    return status;
}

/* How many entries can go now as one span, because the bus is slow enough for all but the last. */
static uint8_t count_self_paced(const st7920_stepper *stepper, uint16_t budget)
{
    const uint8_t head = stepper->head;
    uint8_t count = 1;
    while (count < budget && count < ST7920_TRANSFER_MAX_BYTES && head + count < stepper->tail &&
           stepper->routes[head + count] == stepper->routes[head] &&
           stepper->gaps_us[head + count - 1] <= stepper->bus.byte_us) {
        count++;
    }
    return count;
}

st7920_status st7920_stepper_step(st7920_stepper *stepper, uint16_t budget,
                                  st7920_progress *progress)
{
    progress->wait_us = 0;
    progress->done = false;
    if (budget == 0) {
        return ST7920_ERROR_ARGUMENT;
    }
    stepper->owed_us = 0;
    while (budget != 0 && progress->wait_us == 0) {
        ST7920I_TRY(st7920i_queue_fill(stepper));
        if (st7920i_queue_is_empty(stepper)) {
            progress->done = true;
            break;
        }
        const uint8_t count = count_self_paced(stepper, budget);
        ST7920I_TRY(st7920i_queue_send(stepper, count));
        budget -= count;
        if (stepper->owed_us > stepper->bus.byte_us) {
            progress->wait_us = stepper->owed_us - stepper->bus.byte_us;
        }
    }
    return ST7920_OK;
}

void st7920_stepper_restart(st7920_stepper *stepper)
{
    if (is_in_use(stepper)) {
        drop_queue(stepper);
        st7920i_restart(stepper->display);
    }
}

st7920_status st7920_display_use_stepper(st7920_display *display, st7920_stepper *stepper)
{
    if (display->transport.transfer == intercept) {
        return ST7920_ERROR_STATE;
    }
    memset(stepper, 0, sizeof *stepper);
    if (st7920i_has_band(display)) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    stepper->display = display;
    stepper->bus = display->transport;
    stepper->flushing = true;
    st7920i_sweep_from(display, &display->picture);
    display->transport.transfer = intercept;
    display->transport.context = stepper;
    return ST7920_OK;
}
