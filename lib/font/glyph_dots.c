#include "glyph_dots.h"

static uint8_t glyph_byte(const st7920i_glyph *glyph, uint8_t index, uint8_t row)
{
    const uint8_t last_column = (uint8_t)(glyph->image.width - 1);
    if (index > last_column / 8) {
        return 0;
    }
    const uint8_t last_dot = (uint8_t)(index == last_column / 8 ? 0x80 >> last_column % 8 : 0);
    uint8_t bits = 0;
    if (glyph->font == NULL) {
        const bool edge = row == 0 || row == glyph->image.height - 1;
        bits = (uint8_t)(edge ? 0xFF : (index == 0 ? 0x80 : 0) | last_dot);
    } else {
        const uint16_t at = (uint16_t)(row * glyph->image.stride + index);
        if (glyph->font->kind->read == NULL) {
            bits = st7920i_byte(glyph->image.bits + at);
        } else if (!glyph->font->kind->read(glyph, at, &bits, 1)) {
            return 0;
        }
    }
    return (uint8_t)(last_dot != 0 ? bits & -last_dot : bits);
}

uint8_t st7920i_glyph_dots(const st7920i_glyph *glyph, int16_t column, int16_t row)
{
    if (row < 0 || row >= glyph->image.height || column <= -8 || column >= glyph->image.width ||
        glyph->image.width == 0) {
        return 0;
    }
    if (column < 0) {
        return (uint8_t)(glyph_byte(glyph, 0, (uint8_t)row) >> -column);
    }
    const uint8_t index = (uint8_t)(column / 8);
    const uint8_t shift = (uint8_t)(column % 8);
    const uint8_t first = glyph_byte(glyph, index, (uint8_t)row);
    if (shift == 0) {
        return first;
    }
    return (uint8_t)(first << shift |
                     glyph_byte(glyph, (uint8_t)(index + 1), (uint8_t)row) >> (8 - shift));
}

void st7920i_glyph_tile(const st7920i_glyph *glyph, uint8_t across, uint8_t down,
                        st7920i_tile *tile)
{
    const uint8_t top = (uint8_t)(down * ST7920I_TILE_SIZE);
    tile->width = st7920i_tile_extent(glyph->image.width - across * ST7920I_TILE_SIZE);
    tile->height = st7920i_tile_extent(glyph->image.height - top);
    for (uint8_t row = 0; row < tile->height; row++) {
        tile->rows[row] = glyph_byte(glyph, across, (uint8_t)(top + row));
    }
}
