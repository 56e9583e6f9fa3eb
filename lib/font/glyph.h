/* From a character to its glyph, in any kind of font. */
#ifndef ST7920I_GLYPH_H
#define ST7920I_GLYPH_H

#include "../canvas/picture.h"
#include "st7920gfx/text_cursor.h"

/* It starts out as zeros, and is used for one character after another. */
typedef struct st7920i_glyph {
    uint32_t code;
    const st7920_font *chain; /* to search */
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
    /* Looks the glyph's code up, and sets its box, its advance and where its bits are. */
    bool (*find)(const st7920_font *font, st7920i_glyph *glyph);
    /* For a font whose bits are not rows in memory, or else NULL. Draws the glyph that was found
     * last, whose picture has been clipped and shows, and may spoil that picture. */
    void (*draw)(st7920_canvas *canvas, st7920i_glyph *glyph);
    /* Optional, for a font with no kerning. Moves `text` past some of the ASCII characters at its
     * start whose glyphs miss those rows, counted down from the baseline, and returns their
     * advance. A band has no use for most of what is drawn, and this is several times quicker than
     * finding it. */
    uint16_t (*skip)(const st7920_font *font, const uint8_t **text, int first_row, int last_row);
    /* NULL if the font has no kerning. Sets that of a glyph that has just been found, and has an
     * advance. */
    void (*kern)(st7920i_glyph *glyph);
} st7920i_font_kind;

/* Searches the glyph's chain for its code, and settles for a box. */
void st7920i_glyph_find(st7920i_glyph *glyph);

#define ST7920I_NO_PAIR UINT32_MAX /* U+FFFF is no character */

/* For `kern`: the glyph's code with the one before on top, unless the two are not to be kerned. */
uint32_t st7920i_glyph_take_pair(st7920i_glyph *glyph);

/* The bytes in each row of a glyph's bits. */
static inline uint8_t st7920i_glyph_stride(const st7920i_glyph *glyph)
{
    return (uint8_t)((uint8_t)(glyph->width - 1) / 8 + 1);
}

#endif
