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

/* Puts the pen at the start of a line in that style, with no rows worth painting. */
void st7920i_start_line(st7920i_typesetter *setter, const st7920_text_style *style);

/* Moves the pen to the next tab stop, and leaves a glyph with no size. */
void st7920i_set_tab(st7920i_typesetter *setter);

/* Sets just the character in the glyph's code, which may be a tab, and paints nothing. */
void st7920i_set_character(st7920i_typesetter *setter);

/* The size of a rectangle on the canvas, as text in that style sees it. */
int16_t st7920i_width_for(const st7920_text_style *style, const st7920_rect *box);
int16_t st7920i_height_for(const st7920_text_style *style, const st7920_rect *box);

#endif
