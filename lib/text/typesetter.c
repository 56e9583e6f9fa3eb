#include "typesetter.h"

void st7920i_set_character(st7920i_typesetter *setter)
{
    st7920i_glyph *glyph = &setter->glyph;
    st7920i_glyph_find(setter->font, glyph);
    if (glyph->advance == 0) {
        return; /* an accent does not part its neighbours */
    }
    const st7920_font *font = glyph->font;
    int8_t kerning = 0;
    if (font != NULL && font->kind->kern != NULL && !setter->no_kerning) {
        /* Pairs have 16-bit codes. */
        const uint16_t first = setter->previous.code;
        setter->previous.code = glyph->code >> 16 == 0 ? (uint16_t)glyph->code : 0;
        if (font == setter->previous.font) {
            kerning = font->kind->kern(font, first, setter->previous.code);
        }
    }
    const int8_t spacing = setter->previous.exists ? setter->letter_spacing : 0;
    setter->previous.font = glyph->font;
    setter->previous.exists = true;
    st7920i_move_pen(setter, (int16_t)(kerning + spacing + glyph->advance));
}

void st7920i_set_line(st7920i_typesetter *setter, st7920i_paint_function *paint)
{
    while (setter->read(setter)) {
        st7920i_set_character(setter);
        if (paint != NULL && setter->glyph.width != 0) {
            paint(setter);
        }
    }
}
