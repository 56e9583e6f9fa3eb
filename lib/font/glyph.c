#include "glyph.h"

/* Carriage returns, soft hyphens, zero-width spaces and joiners, variation selectors and the
 * byte-order mark. */
static bool is_invisible(uint32_t code)
{
    const uint8_t low = (uint8_t)code;
    switch (code >> 8) {
    case 0x00:
        return low == '\r' || low == 0xAD;
    case 0x20:
        return (low >= 0x0B && low <= 0x0F) || low == 0x60;
    case 0xFE:
        return low <= 0x0F || low == 0xFF;
    default:
        return false;
    }
}

void st7920i_glyph_missing(const st7920_font *font, uint32_t code, st7920i_glyph *glyph)
{
    /* Ideographs, and most that follows them, are as wide as a line is high. */
    uint8_t advance = (uint8_t)(font->ascent + font->descent);
    if (code < 0x2E80 || code == ST7920I_BROKEN) {
        advance = advance < 8 ? 4 : advance / 2;
    }
    glyph->image.x = 0;
    glyph->image.y = (int16_t)(1 - font->ascent);
    glyph->image.width = (uint8_t)(advance - 1);
    glyph->image.height = (uint8_t)(font->ascent > 1 ? font->ascent - 1 : 1);
    glyph->advance = advance;
    if (is_invisible(code)) {
        glyph->image.width = glyph->image.height = glyph->advance = 0;
    }
}
