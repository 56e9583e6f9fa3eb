/* The start-up sequence takes the chip from any state to the modes that the display has on record.
 * With fewer parts it is also what follows an error or a glitch. */
#ifndef ST7920I_STARTUP_H
#define ST7920I_STARTUP_H

#include "chip.h"

/* The optional parts. They add up in `display->startup_parts` until a sequence reaches its end. */
enum {
    /* Done by `display->restore`. */
    ST7920I_PART_SHIFT = 0x01, /* sets the display shift again */
    ST7920I_PART_SCRUB = 0x02, /* blanks stray text without a Clear */
    /* Lines of the sequence. */
    ST7920I_PART_POWER = 0x10, /* waits for power, and leaves the reset pin alone */
    ST7920I_PART_RESET = 0x20, /* waits for power with the reset pin held */
    ST7920I_PART_CLEAR = 0x40, /* blanks the glass and DDRAM */
    ST7920I_PART_PAUSE = 0x80, /* waits in case a cut-off byte became a Clear */

    ST7920I_AFTER_ERROR = ST7920I_PART_PAUSE | ST7920I_PART_SHIFT,
    ST7920I_COLD_START = ST7920I_AFTER_ERROR | ST7920I_PART_RESET | ST7920I_PART_CLEAR
};

/* Makes the sequence due, from its first line. Does no I/O. */
void st7920i_startup_schedule(st7920_display *display, uint8_t parts);

/* Takes one step of the sequence, which must be due. */
void st7920i_startup_advance(st7920_display *display);

static inline bool st7920i_startup_is_due(const st7920_display *display)
{
    return display->startup_step != 0;
}

#endif
