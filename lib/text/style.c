#include "style.h"

#include "../cpu/divide.h"

enum {
    SPACES_A_TAB = 4
};

int16_t st7920i_line_pitch(const st7920_text_style *style)
{
    const int16_t pitch = (int16_t)(st7920i_line_height(style) + style->line_spacing);
    return pitch > 0 ? pitch : 1;
}

void st7920i_start_line(st7920i_typesetter *setter, const st7920_text_style *style)
{
    setter->x = 0;
    setter->glyph.previous.font = NULL;
    setter->glyph.previous.exists = false;
    setter->glyph.no_kerning = style->no_kerning;
    setter->glyph.chain = style->font;
    setter->letter_spacing = style->letter_spacing;
}

void st7920i_find_space(st7920i_typesetter *setter)
{
    setter->glyph.code = ' ';
    st7920i_glyph_find(&setter->glyph);
}

void st7920i_pass_tab(st7920i_typesetter *setter)
{
    st7920i_glyph *glyph = &setter->glyph;
    const uint16_t interval = (uint16_t)(SPACES_A_TAB * glyph->advance);
    glyph->width = glyph->advance = 0;
    glyph->previous.font = NULL;
    glyph->previous.exists = true;
    if (interval != 0) {
        /* In two steps, so that each quotient fits. */
        uint16_t past_stop = st7920i_remainder(
            st7920i_divide(setter->x > 0 ? (uint32_t)setter->x : 0, interval * 32U));
        past_stop = st7920i_remainder(st7920i_divide(past_stop, interval));
        st7920i_move_pen(setter, (int16_t)(interval - past_stop));
    }
}

int16_t st7920i_width_for(const st7920_text_style *style, const st7920_rect *box)
{
    const int16_t width = style->rotation & 1 ? box->height : box->width;
    return width > 0 ? width : 0;
}

int16_t st7920i_height_for(const st7920_text_style *style, const st7920_rect *box)
{
    const int16_t height = style->rotation & 1 ? box->width : box->height;
    return height > 0 ? height : 0;
}
