/* What a style adds to the glyph loop. */
#ifndef ST7920I_STYLE_H
#define ST7920I_STYLE_H

#include "typesetter.h"

static inline uint8_t st7920i_style_scale(const st7920_text_style *style)
{
    return style->scale != 0 ? style->scale : 1;
}

static inline int16_t st7920i_line_height(const st7920_text_style *style)
{
    return (int16_t)(style->font->ascent + style->font->descent);
}

/* From the top of one line to the top of the next. */
int16_t st7920i_line_pitch(const st7920_text_style *style);

/* Puts the pen at the start of a line in that style. */
void st7920i_start_line(st7920i_typesetter *setter, const st7920_text_style *style);

/* A tab takes two steps, since finding a glyph needs much of the stack. The second moves the pen to
 * the next stop, and leaves a glyph with no size. */
void st7920i_find_space(st7920i_typesetter *setter);
void st7920i_pass_tab(st7920i_typesetter *setter);

/* Finds the glyph of just the character in its code, which may be a tab, and moves past it. */
static inline void st7920i_set_character(st7920i_typesetter *setter)
{
    if (setter->glyph.code == '\t') {
        st7920i_find_space(setter);
        st7920i_pass_tab(setter);
    } else {
        st7920i_glyph_find(&setter->glyph);
        st7920i_pass_glyph(setter);
    }
}

/* The size of a rectangle on the canvas, as text in that style sees it. */
int16_t st7920i_width_for(const st7920_text_style *style, const st7920_rect *box);
int16_t st7920i_height_for(const st7920_text_style *style, const st7920_rect *box);

#endif
