/* The glyph loop, which sets the characters of every kind of text side by side. What differs is
 * where they come from.
 *
 * It works in text space: dots of the font, before any scaling and turning. */
#ifndef ST7920I_TYPESETTER_H
#define ST7920I_TYPESETTER_H

#include "../font/glyph.h"
#include "st7920gfx/text_cursor.h"

/* Of a length in text space. It leaves room to add two, and then to scale them in 32 bits. */
#define ST7920I_LENGTH_LIMIT ((st7920i_i24)0x200000)

typedef struct st7920i_typesetter st7920i_typesetter;

/* Puts the next character in the glyph's `code`, or returns false at the end of the line. */
typedef bool st7920i_read_function(st7920i_typesetter *setter);

/* It starts out as zeros, but for its glyph's `chain` and `read`. */
struct st7920i_typesetter {
    st7920i_glyph glyph; /* of the last character */
    st7920i_i24 x;       /* the pen, after that character */
    int8_t letter_spacing;
    st7920i_read_function *read;
};

/* Sets characters until one has dots to draw. Returns false at the end of the line instead. */
bool st7920i_next_glyph(st7920i_typesetter *setter);

/* Moves the pen past a glyph that has just been found, and any spacing and kerning before it. */
void st7920i_pass_glyph(st7920i_typesetter *setter);

/* Within the limit of lengths, moves the pen. */
static inline void st7920i_move_pen(st7920i_typesetter *setter, int16_t dots)
{
    const st7920i_i24 x = setter->x + dots;
    if ((uint8_t)((uint8_t)(x >> 16) + (ST7920I_LENGTH_LIMIT >> 16)) < ST7920I_LENGTH_LIMIT >> 15) {
        setter->x = x;
    }
}

/* Where the first column of the last glyph is. */
static inline st7920i_i24 st7920i_glyph_x(const st7920i_typesetter *setter)
{
    return setter->x + (int16_t)(setter->glyph.left - setter->glyph.advance);
}

#endif
