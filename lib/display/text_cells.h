/* The ROM text layer keeps its cells as DDRAM does: in lines of words, two lines to a chip. On the
 * folded panel a line holds two rows of text side by side. */
#ifndef ST7920I_TEXT_CELLS_H
#define ST7920I_TEXT_CELLS_H

#include "chip.h"
#include "st7920gfx/rom_text.h"

#include <string.h>

enum {
    ST7920I_CHIP_LINES = 2
};

typedef struct st7920i_cell {
    uint8_t line, byte;
} st7920i_cell;

static inline st7920i_cell st7920i_cell_at(const st7920_rom_text *text, uint8_t row, uint8_t column)
{
    st7920i_cell cell = {row, column};
    if (row >= text->lines) {
        cell.line = (uint8_t)(row - text->lines);
        cell.byte = (uint8_t)(column + 2 * text->row_words);
    }
    return cell;
}

/* `cells` is the layer's `cells` or its `shown`. */
static inline uint16_t *st7920i_cells_line(const st7920_rom_text *text, uint16_t *cells,
                                           uint8_t line)
{
    return cells + (uint8_t)(line * text->line_words);
}

static inline void st7920i_cells_blank(const st7920_rom_text *text, uint16_t *cells)
{
    memset(cells, ' ', (uint8_t)(text->lines * text->line_words) * sizeof *cells);
}

/* Makes the next flush send a glyph. */
static inline void st7920i_lose_glyph(st7920_rom_text *text, uint8_t index)
{
    text->lost_glyphs = (uint8_t)(text->lost_glyphs | 1U << index);
}

/* Whether the chip shows a cursor that may not be where the text layer wants it. */
static inline bool st7920i_cursor_is_astray(const st7920_display *display)
{
    return !display->cursor_placed && (display->wanted.control & ST7920I_CONTROL_CURSOR) != 0;
}

#endif
