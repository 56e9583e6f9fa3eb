#include "typesetter.h"

void st7920i_pass_glyph(st7920i_typesetter *setter)
{
    st7920i_glyph *glyph = &setter->glyph;
    if (glyph->advance != 0) {
        const int8_t spacing = (int8_t)(glyph->previous.exists ? setter->letter_spacing : 0);
        glyph->previous.exists = true;
        st7920i_move_pen(setter, (int16_t)(spacing + glyph->kerning + glyph->advance));
    }
}

bool st7920i_next_glyph(st7920i_typesetter *setter)
{
    while (setter->read(setter)) {
        st7920i_glyph_find(&setter->glyph);
        st7920i_pass_glyph(setter);
        if (setter->glyph.width != 0) {
            return true;
        }
    }
    return false;
}
