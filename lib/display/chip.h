/* The chip's instruction codes, and sending them with its modes tracked. */
#ifndef ST7920I_CHIP_H
#define ST7920I_CHIP_H

#include "../update/runs.h"
#include "st7920gfx/display.h"

enum {
    /* In both sets. */
    ST7920I_FUNCTION = 0x20,
    ST7920I_FUNCTION_8BIT = 0x10,
    ST7920I_FUNCTION_EXTENDED = 0x04,
    ST7920I_FUNCTION_GRAPHICS = 0x02,
    /* The basic set. */
    ST7920I_CLEAR = 0x01,
    ST7920I_HOME = 0x02,
    ST7920I_ENTRY = 0x04,
    ST7920I_ENTRY_RIGHT = 0x02,
    ST7920I_ENTRY_SHIFT = 0x01,
    ST7920I_CONTROL = 0x08,
    ST7920I_CONTROL_VISIBLE = 0x04,
    ST7920I_CONTROL_CURSOR = 0x03,
    ST7920I_SHIFT = 0x10,
    ST7920I_SHIFT_TEXT = 0x08,
    ST7920I_SHIFT_RIGHT = 0x04,
    ST7920I_CGRAM_ADDRESS = 0x40,
    ST7920I_DDRAM_ADDRESS = 0x80,
    /* The extended set. */
    ST7920I_STANDBY = 0x01,
    ST7920I_SELECT_RAM = 0x02,
    ST7920I_SELECT_SCROLL = 0x03,
    ST7920I_REVERSE = 0x04,
    ST7920I_SLEEP = 0x08,
    ST7920I_END_SLEEP = 0x0c,
    ST7920I_ICON_ADDRESS = 0x40,
    ST7920I_SCROLL_ADDRESS = 0x40,
    ST7920I_GDRAM_ADDRESS = 0x80,
    /* The datasheet allows 1.6 ms for Clear, but real panels have failed at 4. */
    ST7920I_CLEAR_US = 10000,
    ST7920I_DDRAM_LINES = 4,
    ST7920I_GLYPHS = 4
};

#define ST7920I_TRY(call)                                                                          \
    do {                                                                                           \
        const st7920_status tried = (call);                                                        \
        if (tried != ST7920_OK) {                                                                  \
            return tried;                                                                          \
        }                                                                                          \
    } while (0)

/* After a failure the chip's modes are in doubt, so the script is due again. */
st7920_status st7920i_send(st7920_display *display, const st7920_transfer *transfer);

/* One byte, or none for the reset pin, to every chip. */
st7920_status st7920i_send_byte(st7920_display *display, uint8_t operation, uint8_t byte,
                                uint16_t settle_us);

/* Reaches a function set by legal steps, from the end of the script. */
st7920_status st7920i_set_function(st7920_display *display, uint8_t function);

/* Sends a run from `bytes`, of which the first `unbroken` words lie in a row. The others lie at
 * the start of the 16-word line that those end. */
st7920_status st7920i_send_run(st7920_display *display, const st7920_run *run, const uint8_t *bytes,
                               uint8_t unbroken);

/* Sends those `words` of a line of the canvas's length. `runs` gives the row and the chip. */
st7920_status st7920i_send_line(st7920_display *display, st7920i_runs *runs, const uint8_t *bytes,
                                uint16_t words);

ST7920I_INLINE uint8_t st7920i_chip_bit(uint8_t chip)
{
    return (uint8_t)(chip + ST7920_CHIP_FIRST);
}

ST7920I_INLINE uint8_t st7920i_chip_count(const st7920_display *display)
{
    return (display->chips & ST7920_CHIP_SECOND) != 0 ? 2 : 1;
}

#endif
