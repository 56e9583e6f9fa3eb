/* Bringing the chip's modes in line with what the caller wants, and the frame of a blocking call:
 *
 *     st7920i_begin_call(display);
 *     ... send ...
 *     return st7920i_end_call(display);
 */
#ifndef ST7920I_MODES_H
#define ST7920I_MODES_H

#include "st7920gfx/stepper.h"
#include "startup.h"

/* Takes one step: of the start-up sequence, or towards the graphics and the display control that
 * are wanted. Returns false if none is due. What would show noise is not due yet. */
bool st7920i_modes_advance(st7920_display *display);

/* Sends what a stepper still holds. */
static inline void st7920i_catch_up(st7920_display *display)
{
    if (display->stepper != NULL) {
        display->stepper->catch_up(display->stepper);
    }
}

/* Catches up, then takes every step that is due. */
void st7920i_begin_call(st7920_display *display);

/* Returns the sticky status and clears it. After an error, makes the start-up sequence due. */
st7920_status st7920i_end_call(st7920_display *display);

/* A whole call that only takes the steps that are due. */
static inline st7920_status st7920i_apply_modes(st7920_display *display)
{
    st7920i_begin_call(display);
    return st7920i_end_call(display);
}

#endif
