/* The script takes the chip from any state to the modes that the display has on record. It is the
 * start-up, and with some parts skipped it is also what follows an error or a glitch. */
#ifndef ST7920I_SCRIPT_H
#define ST7920I_SCRIPT_H

#include "chip.h"

/* The parts that `display->skipped` can leave out. */
enum {
    ST7920I_PART_RESET = 0x10,  /* the wait for power, with the reset pin held */
    ST7920I_PART_CLEAR = 0x20,  /* whatever blanks the glass */
    ST7920I_PART_PAUSE = 0x40,  /* waits in case a cut-off byte became a Clear */
    ST7920I_PART_REVEAL = 0x80, /* turning the glass on */
    ST7920I_COLD_PARTS = ST7920I_PART_RESET | ST7920I_PART_CLEAR,
    ST7920I_SCRIPT_LINES = 26
};

/* `display->script` counts the lines that are left. */
ST7920I_INLINE void st7920i_script_begin(st7920_display *display, uint8_t skipped)
{
    display->script = ST7920I_SCRIPT_LINES;
    display->skipped = skipped;
    /* This is where it will leave the chip. */
    display->function &= (uint8_t)~ST7920I_FUNCTION_EXTENDED;
    display->scroll_selected = false;
}

/* Every transfer goes through here. After a failure the chip's modes are in doubt. */
ST7920I_INLINE st7920_status st7920i_transfer(st7920_display *display,
                                              const st7920_transfer *transfer)
{
    const st7920_status status = display->transport.transfer(display->transport.context, transfer);
    if (status != ST7920_OK) {
        st7920i_script_begin(display, display->skipped & ST7920I_COLD_PARTS);
    }
    return status;
}

/* Whether DDRAM will be blank when the script has ended. */
ST7920I_INLINE bool st7920i_clear_is_due(const st7920_display *display)
{
    return display->script == ST7920I_SCRIPT_LINES && (display->skipped & ST7920I_PART_CLEAR) == 0;
}

/* Sends the next line; there must be one. */
st7920_status st7920i_script_advance(st7920_display *display);

/* Sends all that are left, if any. */
st7920_status st7920i_script_finish(st7920_display *display);

#endif
