#include "glyph.h"

#include "st7920gfx/encoding.h"

/* Carriage returns, soft hyphens, zero-width spaces and joiners, variation selectors and the
 * byte-order mark. */
static bool is_invisible(uint8_t page, uint8_t low)
{
    switch (page) {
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

static void make_box(const st7920_font *font, st7920i_glyph *glyph)
{
    const uint8_t plane = (uint8_t)(glyph->code >> 16);
    const uint16_t code = (uint16_t)glyph->code;
    if (plane == 0 && is_invisible((uint8_t)(code >> 8), (uint8_t)code)) {
        glyph->width = glyph->height = glyph->advance = 0;
    } else {
        /* Ideographs, and most that follows them, are as wide as a line is high. */
        uint8_t advance = (uint8_t)(font->ascent + font->descent);
        if (plane == 0 ? code < 0x2E80 : plane == ST7920_BROKEN_CHARACTER >> 16) {
            advance = advance < 8 ? 4 : advance / 2;
        }
        glyph->advance = advance;
        glyph->width = (uint8_t)(advance - 1);
        glyph->height = (uint8_t)(font->ascent > 1 ? font->ascent - 1 : 1);
    }
    glyph->left = 0;
    glyph->top = (int16_t)(1 - font->ascent);
}

void st7920i_glyph_find(const st7920_font *chain, st7920i_glyph *glyph)
{
    for (glyph->font = chain; glyph->font != NULL; glyph->font = glyph->font->fallback) {
        if (glyph->font->kind->find(glyph->font, glyph)) {
            return;
        }
    }
    make_box(chain, glyph);
}
