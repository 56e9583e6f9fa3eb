/* The chip's instruction codes, and the transfers that carry them.
 *
 * An error is sticky: the first stays in `display->status`, and nothing more is sent until
 * st7920i_end_call hands it to the caller. So test it only before recording what the chip holds. */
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

/* Every transfer goes through here. */
void st7920i_transfer(st7920_display *display, const st7920_transfer *transfer);

/* One byte to every chip, or none for an operation on the reset pin. */
void st7920i_send_byte(st7920_display *display, uint8_t operation, uint8_t byte,
                       uint16_t settle_us);

/* One instruction to every chip. They must be in its instruction set, and it must not be Clear. */
void st7920i_send_command(st7920_display *display, uint8_t command);

/* Moves to the extended instruction set or the basic one, unless the chips are there. */
void st7920i_enter_set(st7920_display *display, bool extended);

/* Sets the scroll address to `row`, 0 to 63, and leaves SR set. */
void st7920i_send_scroll(st7920_display *display, uint8_t row);

/* Sends `count` words, 1 to 16, to GDRAM from `word` on. Rows from 64 are the second chip's.
 * `bytes` is the first word. If the run wraps, that must be its place in a whole row of 16. */
void st7920i_send_run(st7920_display *display, uint8_t row, uint8_t word, uint8_t count,
                      const uint8_t *bytes);

static inline bool st7920i_is_ok(const st7920_display *display)
{
    return display->status == ST7920_OK;
}

static inline uint8_t st7920i_chip_bit(uint8_t chip)
{
    return (uint8_t)(chip + ST7920_SELECT_FIRST);
}

static inline uint8_t st7920i_chip_count(const st7920_display *display)
{
    return (display->chips & ST7920_SELECT_SECOND) != 0 ? 2 : 1;
}

static inline bool st7920i_has_band(const st7920_display *display)
{
    return display->canvas != NULL && display->canvas->banded;
}

static inline bool st7920i_has_whole_canvas(const st7920_display *display)
{
    return display->canvas != NULL && !display->canvas->banded;
}

static inline bool st7920i_scrolls(const st7920_display *display)
{
    return display->shadow != NULL && display->shadow->rows > st7920i_line_count(display->canvas);
}

#endif
