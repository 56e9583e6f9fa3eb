/* Undoing what noise, a dip in power or a loose cable did to the chip. A flush sends only
 * differences, so without these calls such damage stays. */
#ifndef ST7920GFX_RECOVERY_H
#define ST7920GFX_RECOVERY_H

#include <stdint.h>

#include "display.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum st7920_recovery {
    /* Uses the reset pin if there is one, which blanks the glass until the picture is back. */
    ST7920_RECOVERY_FULL = 0,
    /* Never blanks the glass. Cannot undo a stray Reverse, which only a reset clears. */
    ST7920_RECOVERY_QUIET
} st7920_recovery;

/* Restores the modes, the canvas and the ROM text layer, from any state. What you wrote to the
 * chip's RAM directly is not restored. A band is redrawn by its next flush, and a glass that had
 * gone off comes on then. After an error, the next flush completes the recovery. */
st7920_status st7920_display_recover(st7920_display *display, st7920_recovery recovery);

typedef struct st7920_refresh {
    /* Private. */
    struct st7920i_layer layer;
    uint8_t slice, slices_per_flush;
} st7920_refresh;

/* Rolling refresh: every flush also rewrites the next `slices_per_flush` slices of what a quiet
 * recovery would. A slice is the modes, a row of GDRAM, a line of DDRAM or a CGRAM glyph: about 35
 * transfers. It blanks DDRAM that the ROM text layer does not own. A band's picture heals only as
 * it is drawn again; with a digest, the refresh makes it send as much as a row for each slice.
 * Errors: ARGUMENT unless `slices_per_flush` is 1 to 64, STATE if the display has a refresh. */
st7920_status st7920_display_use_refresh(st7920_display *display, st7920_refresh *refresh,
                                         uint8_t slices_per_flush);

/* Damage is gone after at most this many flushes; 0 if the display has no refresh. */
uint16_t st7920_display_get_healing_flushes(const st7920_display *display);

#ifdef __cplusplus
}
#endif

#endif
