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

/* Sends a span at the pace of GDRAM to the chips in `display->addressed`. */
st7920_status st7920i_send(st7920_display *display, uint8_t operation, const uint8_t *bytes,
                           uint8_t count, uint16_t settle_us);

/* One byte, or none for the reset pin, to every chip. */
st7920_status st7920i_send_byte(st7920_display *display, uint8_t operation, uint8_t byte,
                                uint16_t settle_us);

/* Changes one bit of the function set, which is all that the chip allows at a time. */
st7920_status st7920i_toggle_function(st7920_display *display, uint8_t bit);

/* Enters the extended set if need be, and sets the GDRAM address. Rows from 64 are those of the
 * second chip. */
st7920_status st7920i_send_address(st7920_display *display, uint8_t row, uint8_t word);

/* Sends those `words` of a line of the canvas's length, by the cheapest runs. */
st7920_status st7920i_send_line(st7920_display *display, uint8_t row, const uint8_t *bytes,
                                uint16_t words);

ST7920I_INLINE st7920_status st7920i_send_run(st7920_display *display, uint8_t row, uint8_t word,
                                              const uint8_t *bytes, uint8_t words)
{
    ST7920I_TRY(st7920i_send_address(display, row, word));
    return st7920i_send(display, ST7920_OP_DATA, bytes, (uint8_t)(2 * words),
                        display->timing.switch_us);
}

ST7920I_INLINE bool st7920i_is_extended(const st7920_display *display)
{
    return (display->function & ST7920I_FUNCTION_EXTENDED) != 0;
}

ST7920I_INLINE uint8_t st7920i_chip_bit(uint8_t chip)
{
    return (uint8_t)(chip + ST7920_SELECT_FIRST);
}

ST7920I_INLINE uint8_t st7920i_chip_count(const st7920_display *display)
{
    return display->stacked ? 2 : 1;
}

ST7920I_INLINE uint8_t st7920i_all_chips(const st7920_display *display)
{
    return display->stacked ? ST7920_SELECT_FIRST | ST7920_SELECT_SECOND : ST7920_SELECT_FIRST;
}

ST7920I_INLINE uint8_t st7920i_last_y(const st7920_display *display)
{
    return display->tall ? 2 * ST7920I_CHIP_ROWS - 1 : ST7920I_CHIP_ROWS - 1;
}

#endif
