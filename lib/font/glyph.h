/* From a character to its glyph, in any kind of font. */
#ifndef ST7920I_GLYPH_H
#define ST7920I_GLYPH_H

#include "../canvas/picture.h"
#include "st7920gfx/text_cursor.h"

/* It starts out as zeros, and is used for one character after another. */
typedef struct st7920i_glyph {
    uint32_t code;
    /* The font of the chain that has it, or NULL if none does. It is then a hollow box, whose size
     * is 0 for a character that is meant to be invisible. */
    const st7920_font *font;
    /* In dots of the font; `left` and `top` count from the pen on the baseline. */
    uint8_t width, height, advance;
    int8_t left;
    int16_t top;
    /* Dots to add to the pen before it, for the last glyph that had an advance. */
    int8_t kerning;
    bool no_kerning;
    struct st7920i_neighbour previous;
    /* A font in memory sets its `bits`. The rest is set as the glyph is placed. */
    st7920i_picture picture;
} st7920i_glyph;

typedef struct st7920i_font_kind {
    /* Looks the glyph's code up, and sets its box, its advance, where its bits are, and its
     * kerning if the font has any. */
    bool (*find)(const st7920_font *font, st7920i_glyph *glyph);
    /* For a font whose bits are not rows in memory, or else NULL. Draws the glyph that was found
     * last, whose picture has been clipped and shows, and may spoil that picture. */
    void (*draw)(st7920_canvas *canvas, st7920i_glyph *glyph);
} st7920i_font_kind;

/* Makes the glyph the box that stands for a character that a chain of fonts lacks. */
void st7920i_glyph_make_box(st7920i_glyph *glyph, const st7920_font *chain);

/* Searches a chain of fonts for the glyph's code, and settles for a box. */
static inline void st7920i_glyph_find(const st7920_font *chain, st7920i_glyph *glyph)
{
    const st7920_font *font = chain;
    glyph->kerning = 0;
    while (!font->kind->find(font, glyph)) {
        font = font->fallback;
        if (font == NULL) {
            st7920i_glyph_make_box(glyph, chain);
            break;
        }
    }
    glyph->font = font;
    if (glyph->advance != 0) { /* an accent does not part its neighbours */
        glyph->previous.font = font;
    }
}

/* For a kerned font that has just found the glyph: its code with the one before on top, or 0 if
 * the two are not to be kerned. */
uint32_t st7920i_glyph_take_pair(st7920i_glyph *glyph, const st7920_font *font);

/* The bytes in each row of a glyph's bits. */
static inline uint8_t st7920i_glyph_stride(const st7920i_glyph *glyph)
{
    return (uint8_t)((uint8_t)(glyph->width - 1) / 8 + 1);
}

#endif
