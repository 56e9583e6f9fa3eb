#include "ellipsis.h"

enum {
    ELLIPSIS = 0x2026,
    STOPS = 3,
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

static bool has(st7920i_typesetter *setter, uint16_t code)
{
    setter->glyph.code = code;
    st7920i_glyph_find(setter->font, &setter->glyph);
    return setter->glyph.font != NULL;
}

uint8_t st7920i_ellipsis_find(st7920i_paragraph *paragraph)
{
    static const st7920i_font_kind kind = {.find = find_dot};
    static const st7920_font dots[] = {{.ascent = 1, .kind = &kind}, {.ascent = 2, .kind = &kind}};
    st7920i_typesetter *setter = &paragraph->setter;
    setter->font = paragraph->style->font;
    if (has(setter, ELLIPSIS)) {
        return 1;
    }
    if (!has(setter, '.')) {
        setter->font = &dots[setter->font->ascent >= LEAST_ASCENT_FOR_BOLD_DOTS];
        has(setter, '.');
    }
    return STOPS;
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
    st7920i_ellipsis_find(paragraph);
    setter->glyph.previous.font = NULL; /* unkerned, so that it has one width after any letter */
    return true;
}
