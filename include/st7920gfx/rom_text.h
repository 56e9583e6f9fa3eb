/* Text in the chip's own font: no font in flash, and two transfers a hanzi. It needs no canvas;
 * with one, the glass shows text XOR graphics.
 *
 * These calls change cells in RAM, and the display's next flush sends those that differ. A row is
 * 16 dots high and a column 8 wide. A hanzi takes two columns, and starts on an even one. */
#ifndef ST7920GFX_ROM_TEXT_H
#define ST7920GFX_ROM_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "display.h"
#include "encoding.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The chip's suffix tells which ROM it has. */
typedef enum st7920_rom {
    ST7920_ROM_GB2312 = 0, /* 0B */
    ST7920_ROM_BIG5,       /* 0A: up to D75F, which leaves out 5,422 rarer hanzi */
    ST7920_ROM_RAW         /* 0C, 0F: strings are the ROM's codes; a byte from 0x80 starts a pair */
} st7920_rom;

/* The length of the uint16_t array for a panel's cells and a copy of what the chip holds. */
#define ST7920_ROM_TEXT_WORDS(width, height) (2 * (((width) + 15) / 16) * ((height) / 16))

typedef struct st7920_rom_text_config {
    uint16_t *memory;
    size_t memory_words; /* at least ST7920_ROM_TEXT_WORDS */
    st7920_rom rom;
    /* Of your strings; NULL is UTF-8. The ROM's own `_native` encoding needs no table. */
    const st7920_encoding *encoding;
    /* For hanzi in any other encoding: st7920_gb2312_from_unicode or st7920_big5_from_unicode,
     * whichever the ROM is. NULL links no table. */
    uint16_t (*from_unicode)(uint32_t character);
    /* Text that reaches the right edge goes on in the next row, and is not cut off. */
    bool wrap;
} st7920_rom_text_config;

typedef struct st7920_rom_text {
    /* Private. */
    struct st7920i_layer layer;
    uint8_t rows, row_words, lines, line_words, rom, lost_lines, lost_glyphs;
    uint8_t cursor_row, cursor_column;
    bool wrap, needs_sweep;
    uint16_t *cells, *shown;
    const st7920_encoding *encoding;
    uint16_t (*from_unicode)(uint32_t character);
    const uint8_t *glyphs[4];
    uint32_t missing;
    st7920_display *display;
} st7920_rom_text;

/* Gives the display a blank text layer.
 * Errors: ARGUMENT for an unknown ROM or the other ROM's `from_unicode`; SPACE for too little
 * memory; UNSUPPORTED after st7920_display_use_scroll; STATE if the display has a text layer. */
st7920_status st7920_display_use_rom_text(st7920_display *display, st7920_rom_text *text,
                                          const st7920_rom_text_config *config);

/* On a 122-dot panel the last column shows only two dots. */
uint8_t st7920_rom_text_get_rows(const st7920_rom_text *text);
uint8_t st7920_rom_text_get_columns(const st7920_rom_text *text);

void st7920_rom_text_clear(st7920_rom_text *text);

/* Writes a string from a cell on. A space goes before a hanzi that would start on an odd column,
 * and replaces the other half of one that is half overwritten. '\n' goes on at column 0 of the
 * next row and '\r' is ignored; the other codes from 0x02 to 0x1F are the ROM's small pictures.
 * Errors: ARGUMENT for a cell outside the panel. After the next two, the rest has been written:
 * CHARACTER if the ROM lacks a character, which shows as '?'; else SPACE if some was cut off. */
st7920_status st7920_rom_text_print(st7920_rom_text *text, uint8_t row, uint8_t column,
                                    const char *string);

/* The same, for a string that ends after `length` bytes or at a NUL. */
st7920_status st7920_rom_text_write(st7920_rom_text *text, uint8_t row, uint8_t column,
                                    const char *string, size_t length);

/* The first character of the latest string that the ROM lacked, or 0. */
uint32_t st7920_rom_text_get_missing(const st7920_rom_text *text);

/* The code of CGRAM glyph 0 to 3. */
#define ST7920_ROM_GLYPH(index) ((uint16_t)(0x100 + (index)))

/* Writes one code as it is: 0x02 to 0x7F in any column; from 0x8000, or an ST7920_ROM_GLYPH, in
 * an even one. Errors: ARGUMENT for anything else. */
st7920_status st7920_rom_text_put_code(st7920_rom_text *text, uint8_t row, uint8_t column,
                                       uint16_t code);

/* Defines glyph 0 to 3 from 16 rows of two bytes. They are not copied: keep them in RAM, so that
 * a recovery can send them again. Errors: ARGUMENT for another index. */
st7920_status st7920_rom_text_set_glyph(st7920_rom_text *text, uint8_t index,
                                        const uint8_t rows[32]);

/* Where flushes leave the cursor while st7920_display_set_cursor_style shows it. It is two columns
 * wide. Errors: ARGUMENT for a cell outside the panel. */
st7920_status st7920_rom_text_set_cursor(st7920_rom_text *text, uint8_t row, uint8_t column);

#ifdef __cplusplus
}
#endif

#endif
