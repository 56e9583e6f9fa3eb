/* Single instructions and RAM access, each in the instruction set that it needs. They first finish
 * the script, and check no arguments. `chips` is a set of ST7920_SELECT_ bits. */
#ifndef ST7920I_COMMANDS_H
#define ST7920I_COMMANDS_H

#include "flush.h"
#include "st7920gfx/instructions.h"

st7920_status st7920i_enter_set(st7920_display *display, bool extended);
st7920_status st7920i_basic_command(st7920_display *display, uint8_t chips, uint8_t command);
st7920_status st7920i_extended_command(st7920_display *display, uint8_t chips, uint8_t command);
st7920_status st7920i_set_scroll(st7920_display *display, uint8_t row);
st7920_status st7920i_set_address(st7920_display *display, uint8_t chips, st7920_ram ram,
                                  uint16_t address);

/* Writes 1 to 16 words at the address counter. */
st7920_status st7920i_write_words(st7920_display *display, uint8_t chips, const uint8_t *bytes,
                                  uint8_t words);

/* To every chip. */
st7920_status st7920i_write_glyph(st7920_display *display, uint8_t index, const uint8_t *rows);

#endif
