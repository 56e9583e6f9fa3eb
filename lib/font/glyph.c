#include "glyph.h"

#include "st7920gfx/encoding.h"

/* Carriage returns, soft hyphens, zero-width spaces and joiners, variation selectors and the
 * byte-order mark. */
static bool is_invisible(uint16_t code)
{
    return code == '\r' || code == 0xAD || (code >= 0x200B && code <= 0x200F) || code == 0x2060 ||
           (code >= 0xFE00U && code <= 0xFE0FU) || code == 0xFEFFU;
}

static void make_box(st7920i_glyph *glyph, const st7920_font *chain)
{
    const uint8_t ascent = chain->ascent;
    uint8_t advance = (uint8_t)(ascent + chain->descent);
    const uint8_t plane = (uint8_t)(glyph->code >> 16);
    const uint16_t code = (uint16_t)glyph->code;
    /* Ideographs, and most that follows them, are as wide as a line is high. */
    if (plane == ST7920_BROKEN_CHARACTER >> 16 || (plane == 0 && code < 0x2E80)) {
        advance = (uint8_t)(advance < 8 ? 4 : advance / 2);
    }
    glyph->advance = advance;
    glyph->width = (uint8_t)(advance - 1);
    glyph->height = (uint8_t)(ascent > 1 ? ascent - 1 : 1);
    glyph->left = 0;
    glyph->top = (int16_t)(1 - ascent);
    if (plane == 0 && is_invisible(code)) {
        glyph->width = glyph->advance = 0;
    }
}

void st7920i_glyph_find(const st7920_font *chain, st7920i_glyph *glyph)
{
    glyph->kerning = 0;
    for (glyph->font = chain; !glyph->font->kind->find(glyph->font, glyph);) {
        glyph->font = glyph->font->fallback;
        if (glyph->font == NULL) {
            make_box(glyph, chain);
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
