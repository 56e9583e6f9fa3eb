/* Single instructions and RAM access, each in the instruction set that it needs. They are for use
 * within a call, and check no arguments. `chips` is a set of ST7920_SELECT_ bits. */
#ifndef ST7920I_COMMANDS_H
#define ST7920I_COMMANDS_H

#include "chip.h"
#include "st7920gfx/instructions.h"

void st7920i_basic_command(st7920_display *display, uint8_t chips, uint8_t command);
void st7920i_extended_command(st7920_display *display, uint8_t chips, uint8_t command);

/* An address in CGRAM or icon RAM clears SR. Call st7920i_resume_scroll after the access. */
void st7920i_set_address(st7920_display *display, uint8_t chips, st7920_ram ram, uint16_t address);

/* Sets SR and the scroll address again, if the chip is scrolled and SR was cleared. */
void st7920i_resume_scroll(st7920_display *display);

/* Writes 1 to 16 words at the address counter. */
void st7920i_write_words(st7920_display *display, uint8_t chips, const uint8_t *bytes,
                         uint8_t words);

/* Defines glyph 0 to 3 on every chip, in at most 40 bytes. */
void st7920i_write_glyph(st7920_display *display, uint8_t index, const uint8_t *rows);

#endif
