/* The ROM text layer keeps its cells as DDRAM does: in lines of words, two lines to a chip. On the
 * folded panel a line holds two rows of text side by side. */
#ifndef ST7920I_TEXT_CELLS_H
#define ST7920I_TEXT_CELLS_H

#include "../cpu/compiler.h"
#include "st7920gfx/rom_text.h"

#include <string.h>

enum {
    ST7920I_CHIP_LINES = 2,
    /* In `display->addressed`, which the next transfer overwrites. */
    ST7920I_CURSOR_PLACED = 0
};

typedef struct st7920i_cell {
    uint8_t line, byte;
} st7920i_cell;

ST7920I_INLINE st7920i_cell st7920i_cell_at(const st7920_rom_text *text, uint8_t row,
                                            uint8_t column)
{
    st7920i_cell cell = {row, column};
    if (row >= text->lines) {
        cell.line = (uint8_t)(row - text->lines);
        cell.byte = (uint8_t)(column + 2 * text->row_words);
    }
    return cell;
}

/* `cells` is the layer's `cells` or its `shown`. */
ST7920I_INLINE uint16_t *st7920i_cells_line(const st7920_rom_text *text, uint16_t *cells,
                                            uint8_t line)
{
    return cells + (uint8_t)(line * text->line_words);
}

ST7920I_INLINE void st7920i_cells_blank(const st7920_rom_text *text, uint16_t *cells)
{
    memset(cells, ' ', (uint8_t)(text->lines * text->line_words) * sizeof *cells);
}

/* Makes the next flush send a glyph. */
ST7920I_INLINE void st7920i_lose_glyph(st7920_rom_text *text, uint8_t index)
{
    text->lost_glyphs = (uint8_t)(text->lost_glyphs | 1U << index);
}

#endif
