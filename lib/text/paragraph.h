/* A styled string as lines, in text space. It draws nothing itself. */
#ifndef ST7920I_PARAGRAPH_H
#define ST7920I_PARAGRAPH_H

#include "style.h"

typedef struct st7920i_paragraph {
    st7920i_typesetter setter; /* first, so that its callbacks can get back to this */
    const st7920_text_style *style;
    st7920i_address text;
    size_t length;
    /* NULL, or what ends the line that starts at `at` before its newline: it sets `end`, `next`,
     * `width` and `last`. A pointer, so that only text boxes link the rules for wrapping. */
    void (*wrap)(struct st7920i_paragraph *paragraph);
    /* The box; 0 by 0 for text at a point. */
    int16_t box_width, box_height;

    /* The current line runs from `at` to `end` or a newline, and the next starts at `next`. */
    size_t at, end, next;
    st7920i_i24 top, width;
    bool last;
    /* Characters of an ellipsis that are still to come after `end`. */
    uint8_t ellipsis_left;
} st7920i_paragraph;

/* For text at a point. The paragraph is all zeros, and gets its style first. */
void st7920i_paragraph_init(st7920i_paragraph *paragraph, const char *text, size_t length);

/* Decodes the character at `at` into the glyph's code, and moves past it. Returns its first byte,
 * which is 0 at the end of the string, where it stays. */
uint8_t st7920i_paragraph_take(st7920i_paragraph *paragraph);

/* The typesetter's `read`. It sets tabs itself. */
bool st7920i_paragraph_read(st7920i_typesetter *setter);

/* Sets every line; there is always one. Ends with `top` and `next` of the last. With no `paint`,
 * `width` is then that of the widest. */
void st7920i_paragraph_set(st7920i_paragraph *paragraph, st7920i_paint_function *paint);

/* Where a line of the paragraph's `width` starts in the box. */
st7920i_i24 st7920i_paragraph_indent(const st7920i_paragraph *paragraph);

#endif
