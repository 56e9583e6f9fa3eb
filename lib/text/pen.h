/* Setting characters side by side.
 *
 * Layout happens in text space: dots of the font, before scaling and turning. */
#ifndef ST7920I_PEN_H
#define ST7920I_PEN_H

#include "../font/glyph.h"
#include "st7920gfx/text_cursor.h"

/* A length in text space. The limit leaves room to add two, and then to scale them in 32 bits. */
#ifdef __AVR__
__extension__ typedef __int24 st7920i_length;
#else
typedef int32_t st7920i_length;
#endif
#define ST7920I_LENGTH_LIMIT ((st7920i_length)0x200000)

typedef struct st7920i_pen {
    st7920i_glyph glyph; /* of the last character; it starts `advance` before `x` */
    const st7920_text_style *style;
    st7920i_length x; /* from the start of the line to the end of the last character */
    struct st7920i_neighbour previous;
} st7920i_pen;

ST7920I_INLINE void st7920i_pen_return(st7920i_pen *pen)
{
    pen->x = 0;
    pen->previous.exists = false;
}

/* Finds a character's glyph and moves past it, with the spacing and kerning before it. */
void st7920i_pen_advance(st7920i_pen *pen, uint32_t code);

ST7920I_INLINE uint8_t st7920i_style_scale(const st7920_text_style *style)
{
    return style->scale != 0 ? style->scale : 1;
}

ST7920I_INLINE int16_t st7920i_line_height(const st7920_text_style *style)
{
    return (int16_t)(style->font->ascent + style->font->descent);
}

/* From the top of one line to the top of the next. */
int16_t st7920i_line_pitch(const st7920_text_style *style);

#endif
