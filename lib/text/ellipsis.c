#include "ellipsis.h"

enum {
    ELLIPSIS = 0x2026,
    LEAST_ASCENT_FOR_BOLD_DOTS = 12
};

/* A font of one square dot on the baseline, as large as its ascent. */
static bool find_dot(const st7920_font *font, st7920i_glyph *glyph)
{
    static const uint8_t dots[] ST7920_FLASH = {0xC0, 0xC0};
    glyph->width = glyph->height = font->ascent;
    glyph->advance = (uint8_t)(2 * font->ascent);
    glyph->left = (int8_t)font->ascent;
    glyph->top = (int16_t)-font->ascent;
    glyph->picture.bits = st7920i_flash_address(dots);
    return true;
}

/* Sets the typesetter's font and code for a mark. */
static void load_mark(st7920i_paragraph *paragraph)
{
    static const st7920i_font_kind kind = {.find = find_dot};
    static const st7920_font dots[] = {{.ascent = 1, .kind = &kind}, {.ascent = 2, .kind = &kind}};
    st7920i_typesetter *setter = &paragraph->setter;
    setter->glyph.code = paragraph->ellipsis.kind == ST7920I_OWN_SIGN ? ELLIPSIS : '.';
    setter->glyph.previous.font = NULL; /* unkerned, so that it has one width after any letter */
    setter->glyph.chain = paragraph->style->font;
    if (paragraph->ellipsis.kind == ST7920I_THREE_PLAIN_DOTS) {
        setter->glyph.chain = &dots[setter->glyph.chain->ascent >= LEAST_ASCENT_FOR_BOLD_DOTS];
    }
}

void st7920i_ellipsis_choose(st7920i_paragraph *paragraph)
{
    st7920i_glyph *glyph = &paragraph->setter.glyph;
    for (paragraph->ellipsis.kind = ST7920I_OWN_SIGN;; paragraph->ellipsis.kind++) {
        load_mark(paragraph);
        st7920i_glyph_find(glyph);
        if (glyph->font != NULL) {
            paragraph->ellipsis.advance = glyph->advance;
            return;
        }
    }
}

bool st7920i_read_with_ellipsis(st7920i_typesetter *setter)
{
    st7920i_paragraph *paragraph = st7920i_paragraph_of(setter);
    if (st7920i_paragraph_read(setter)) {
        return true;
    }
    if (paragraph->ellipsis_left == 0) {
        return false;
    }
    paragraph->ellipsis_left--;
    load_mark(paragraph);
    return true;
}
