#include "glyph.h"

#include "st7920gfx/encoding.h"

/* Carriage returns, soft hyphens, zero-width spaces and joiners, variation selectors and the
 * byte-order mark. */
static bool is_invisible(uint8_t page, uint8_t low)
{
    if (page == 0x00) {
        return low == '\r' || low == 0xAD;
    }
    if (page == 0x20) {
        return (low >= 0x0B && low <= 0x0F) || low == 0x60;
    }
    return page == 0xFE && (low <= 0x0F || low == 0xFF);
}

static void make_box(st7920i_glyph *glyph)
{
    const uint8_t plane = (uint8_t)(glyph->code >> 16);
    const uint16_t code = (uint16_t)glyph->code;
    if (plane == 0 && is_invisible((uint8_t)(code >> 8), (uint8_t)code)) {
        glyph->width = glyph->advance = 0;
        return;
    }
    const uint8_t ascent = glyph->chain->ascent;
    uint8_t advance = (uint8_t)(ascent + glyph->chain->descent);
    /* Ideographs, and most that follows them, are as wide as a line is high. */
    if (plane == ST7920_BROKEN_CHARACTER >> 16 || (plane == 0 && code < 0x2E80)) {
        advance = (uint8_t)(advance < 8 ? 4 : advance / 2);
    }
    glyph->advance = advance;
    glyph->width = (uint8_t)(advance - 1);
    glyph->left = 0;
    glyph->top = (int16_t)(1 - ascent);
    glyph->height = (uint8_t)(ascent > 1 ? ascent - 1 : 1);
}

void st7920i_glyph_find(st7920i_glyph *glyph)
{
    glyph->kerning = 0;
    for (glyph->font = glyph->chain; !glyph->font->kind->find(glyph->font, glyph);) {
        glyph->font = glyph->font->fallback;
        if (glyph->font == NULL) {
            make_box(glyph);
            break;
        }
    }
    if (glyph->advance != 0) { /* an accent does not part its neighbours */
        if (glyph->font != NULL && glyph->font->kind->kern != NULL) {
            glyph->font->kind->kern(glyph);
        }
        glyph->previous.font = glyph->font;
    }
}

uint32_t st7920i_glyph_take_pair(st7920i_glyph *glyph)
{
    if (glyph->no_kerning) {
        return ST7920I_NO_PAIR;
    }
    const uint16_t first = glyph->previous.code;
    glyph->previous.code = glyph->code <= UINT16_MAX ? (uint16_t)glyph->code : 0;
    return glyph->previous.font == glyph->font ? (uint32_t)first << 16 | glyph->previous.code
                                               : ST7920I_NO_PAIR;
}
