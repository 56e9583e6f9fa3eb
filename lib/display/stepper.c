/* Flushes in steps, over the display's own transport. */
#include <string.h>

#include "forget.h"
#include "step_queue.h"

/* A blocking call cannot know how much of the last step's wait has passed. The pause leaves the
 * reset pin as it is. */
static void wait_out_last_entry(st7920_stepper *stepper)
{
    if (stepper->owed_us != 0) {
        st7920i_send_byte(stepper->display,
                          stepper->in_reset ? ST7920_OP_HOLD_RESET : ST7920_OP_RELEASE_RESET, 0,
                          stepper->owed_us);
    }
    if (st7920i_is_ok(stepper->display)) {
        stepper->owed_us = stepper->told_us = 0;
    }
}

/* Begins every blocking call. An error stays in the display's status. */
static void catch_up(st7920_stepper *stepper)
{
    st7920_display *display = stepper->display;
    wait_out_last_entry(stepper);
    while (!st7920i_queue_is_empty(stepper) && st7920i_is_ok(display)) {
        display->status = st7920i_queue_send(stepper, 1);
        wait_out_last_entry(stepper);
    }
    if (!st7920i_queue_is_empty(stepper)) {
        st7920i_queue_drop(stepper);
    }
}

/* How many entries can go now as one span, because the bus is slow enough for all but the last. */
static uint8_t count_self_paced(const st7920_stepper *stepper, uint16_t budget)
{
    const uint8_t head = stepper->head;
    uint8_t count = 1;
    while (count < budget && count < ST7920_TRANSFER_MAX_BYTES && head + count < stepper->tail &&
           stepper->routes[head + count] == stepper->routes[head] &&
           stepper->gaps_us[head + count - 1] <= stepper->display->transport.byte_us) {
        count++;
    }
    return count;
}

/* Returns what the caller must wait before the transport may send another byte. */
static uint16_t tell_wait(st7920_stepper *stepper)
{
    const uint16_t us = st7920i_unwaited_us(stepper);
    const uint8_t byte_us = stepper->display->transport.byte_us;
    const uint16_t wait_us = us > byte_us ? (uint16_t)(us - byte_us) : 0;
    stepper->told_us += wait_us;
    return wait_us;
}

st7920_status st7920_stepper_step(st7920_stepper *stepper, uint16_t budget,
                                  st7920_progress *progress)
{
    progress->wait_us = 0;
    progress->done = false;
    if (budget == 0) {
        return ST7920_ERROR_ARGUMENT;
    }
    if (!st7920i_stepper_is_in_use(stepper)) {
        return ST7920_ERROR_STATE;
    }
    st7920_status status = ST7920_OK;
    while (status == ST7920_OK && (progress->wait_us = tell_wait(stepper)) == 0 && budget != 0) {
        status = st7920i_queue_fill(stepper);
        if (status != ST7920_OK || st7920i_queue_is_empty(stepper)) {
            progress->done = status == ST7920_OK;
            break;
        }
        const uint8_t count = count_self_paced(stepper, budget);
        status = st7920i_queue_send(stepper, count);
        budget -= count;
    }
    return status;
}

void st7920_stepper_restart(st7920_stepper *stepper)
{
    if (st7920i_stepper_is_in_use(stepper)) {
        st7920i_queue_drop(stepper);
        st7920i_forget_chip(stepper->display);
    }
}

st7920_status st7920_display_use_stepper(st7920_display *display, st7920_stepper *stepper)
{
    if (display->stepper != NULL) {
        if (display->stepper != stepper) {
            stepper->display = NULL;
        }
        return ST7920_ERROR_STATE;
    }
    memset(stepper, 0, sizeof *stepper);
    if (st7920i_has_band(display)) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (display->chips == 0) {
        return ST7920_ERROR_STATE;
    }
    stepper->display = display;
    stepper->catch_up = catch_up;
    display->stepper = stepper;
    return ST7920_OK;
}
