/* The chip's instructions, one call each. They are legal in any order: the display switches
 * instruction sets when it must, and only then.
 *
 * `chip` is 0, or 1 for the lower half of a stacked panel; calls without it go to both. A value
 * out of range is an ARGUMENT error. */
#ifndef ST7920GFX_INSTRUCTIONS_H
#define ST7920GFX_INSTRUCTIONS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "display.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum st7920_direction {
    ST7920_DIRECTION_RIGHT = 0,
    ST7920_DIRECTION_LEFT
} st7920_direction;

typedef enum st7920_cursor_style {
    ST7920_CURSOR_NONE = 0,
    ST7920_CURSOR_BLINK,
    ST7920_CURSOR_UNDERLINE,
    ST7920_CURSOR_BOTH
} st7920_cursor_style;

/* Addresses count 16-bit words, each of which is two bytes, high first. */
typedef enum st7920_ram {
    ST7920_RAM_TEXT = 0, /* DDRAM: 4 lines of 16 words */
    ST7920_RAM_GLYPHS,   /* CGRAM: 4 glyphs of 16 rows */
    ST7920_RAM_ICONS,    /* 15 words; UNSUPPORTED unless the config says `early_revision` */
    ST7920_RAM_GRAPHICS  /* GDRAM: 64 rows of 16 words */
} st7920_ram;

/* Fills DDRAM and the ROM text layer with spaces, and goes home. Takes 10 ms. Leaves graphics. */
st7920_status st7920_display_clear_text(st7920_display *display);

/* Puts the cursor at DDRAM address 0 and undoes the display shift. */
st7920_status st7920_display_home(st7920_display *display);

/* Which way the cursor moves as st7920_display_write fills DDRAM, and whether the text shifts so
 * that the cursor stands still. Flushes and the other RAMs are not affected. */
st7920_status st7920_display_set_entry_mode(st7920_display *display, st7920_direction direction,
                                            bool shift);

/* Turns the whole glass on or off. RAM is kept. */
st7920_status st7920_display_set_visible(st7920_display *display, bool visible);

st7920_status st7920_display_set_cursor_style(st7920_display *display, st7920_cursor_style style);

/* These move by one word, which is 16 dots. */
st7920_status st7920_display_shift_cursor(st7920_display *display, st7920_direction direction);
st7920_status st7920_display_shift_text(st7920_display *display, st7920_direction direction);

/* Inverts DDRAM line 0 to 3. On 128x64, line 0 is the first and third row of text, and line 1 the
 * second and fourth. The chip only toggles, so this relies on the display's own record. */
st7920_status st7920_display_set_reverse(st7920_display *display, uint8_t chip, uint8_t line,
                                         bool reversed);

/* Shows GDRAM and text from row 0 to 63. The canvas stays in rows 0 to 31, and the others hold
 * noise until you write them. Errors: STATE after st7920_display_use_scroll. */
st7920_status st7920_display_set_scroll_address(st7920_display *display, uint8_t row);

/* Stops driving the glass until the next byte, of a flush too, or st7920_display_wake. */
st7920_status st7920_display_standby(st7920_display *display);

/* Errors: UNSUPPORTED unless the config says `early_revision`. */
st7920_status st7920_display_sleep(st7920_display *display);

/* Ends standby and sleep. */
st7920_status st7920_display_wake(st7920_display *display);

/* Defines CGRAM glyph 0 to 3 from 16 rows of two bytes, in RAM. Its DDRAM code is 2 * index. */
st7920_status st7920_display_write_glyph(st7920_display *display, uint8_t index,
                                         const uint8_t rows[32]);

/* Writes `words` words, which must end within the RAM, behind the back of the canvas and the ROM
 * text layer. With 0 words it only sets the address, which in DDRAM places the cursor. */
st7920_status st7920_display_write(st7920_display *display, uint8_t chip, st7920_ram ram,
                                   uint16_t address, const uint8_t *bytes, size_t words);

/* Reads, with the dummy read that the chip needs.
 * Errors: UNSUPPORTED on the serial bus, and on a parallel one that cannot read. */
st7920_status st7920_display_read(st7920_display *display, uint8_t chip, st7920_ram ram,
                                  uint16_t address, uint8_t *bytes, size_t words);
st7920_status st7920_display_read_address(st7920_display *display, uint8_t chip, uint8_t *address);

#ifdef __cplusplus
}
#endif

#endif
