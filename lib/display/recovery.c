#include "st7920gfx/recovery.h"

#include "forget.h"
#include "text_modes.h"

st7920_status st7920_display_recover(st7920_display *display, st7920_recovery recovery)
{
    if (recovery != ST7920_RECOVERY_FULL && recovery != ST7920_RECOVERY_QUIET) {
        return ST7920_ERROR_ARGUMENT;
    }
    /* A chip that lost power has its glass off and noise in GDRAM. Turning the glass on last hides
     * that noise, and does nothing to a chip whose glass is on. With no canvas there is nothing to
     * wait for. */
    const bool noisy = display->chip.noisy || display->canvas != NULL;
    if (recovery == ST7920_RECOVERY_FULL && display->transport.has_reset) {
        st7920i_forget_chip(display);
    } else {
        st7920i_forget_ram(display);
        st7920i_startup_schedule(display,
                                 ST7920I_AFTER_ERROR | ST7920I_PART_POWER | ST7920I_PART_SCRUB);
    }
    display->chip.noisy = noisy;
    st7920i_keep_text_modes(display);
    return st7920i_flush_from(display, st7920i_first_layer(display));
}
