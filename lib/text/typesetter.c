#include "typesetter.h"

void st7920i_set_line(st7920i_typesetter *setter, st7920i_read_function *read,
                      st7920i_paint_function *paint)
{
    st7920i_glyph *glyph = &setter->glyph;
    while (read(setter)) {
        st7920i_glyph_find(setter->font, glyph);
        if (glyph->advance != 0) {
            int16_t step = (int16_t)(glyph->kerning + glyph->advance);
            if (glyph->previous.exists) {
                step = (int16_t)(step + setter->letter_spacing);
            }
            glyph->previous.exists = true;
            st7920i_move_pen(setter, step);
        }
        if (glyph->top < setter->end_row && glyph->top + glyph->height > setter->first_row &&
            glyph->width != 0) {
            paint(setter);
        }
    }
}
