#include "modes.h"

bool st7920i_modes_advance(st7920_display *display)
{
    const bool graphics = (display->chip.function & ST7920I_FUNCTION_GRAPHICS) != 0;
    const uint8_t control = display->wanted.control;
    if (st7920i_startup_is_due(display)) {
        st7920i_startup_advance(display);
    } else if (graphics != display->wanted.graphics && (graphics || !display->chip.noisy)) {
        st7920i_enter_set(display, true);
        display->chip.function ^= ST7920I_FUNCTION_GRAPHICS;
        st7920i_send_command(display, display->chip.function);
    } else if (control != display->chip.control &&
               !(graphics && display->chip.noisy && (control & ST7920I_CONTROL_VISIBLE) != 0)) {
        display->chip.control = control;
        st7920i_enter_set(display, false);
        st7920i_send_command(display, control);
    } else {
        return false;
    }
    return true;
}

void st7920i_begin_call(st7920_display *display)
{
    st7920i_catch_up(display);
    while (st7920i_is_ok(display) && st7920i_modes_advance(display)) {
    }
}

st7920_status st7920i_end_call(st7920_display *display)
{
    const st7920_status status = display->status;
    if (status != ST7920_OK) {
        display->status = ST7920_OK;
        st7920i_startup_schedule(display, ST7920I_AFTER_ERROR);
    }
    return status;
}
