/* A styled string as lines, in text space. It draws nothing itself. */
#ifndef ST7920I_PARAGRAPH_H
#define ST7920I_PARAGRAPH_H

#include "style.h"

/* For text at a point, it starts out as zeros but for the first four members and `read`. */
typedef struct st7920i_paragraph {
    const st7920_text_style *style;
    const char *text;
    size_t length;
    /* The current line runs from `at` to `end` or a newline, and the next starts at `next`. */
    size_t end, at, next;
    st7920i_i24 top, width;
    st7920i_i24 widest; /* of the lines so far */
    bool last;
    /* Characters of an ellipsis that are still to come after `end`. */
    uint8_t ellipsis_left;

    /* For a box, or else NULL: ends the line that starts at `at`. It sets `end`, `next`, `width`
     * and `last`. A pointer, so that only text boxes link the rules for wrapping. */
    void (*wrap)(struct st7920i_paragraph *paragraph);
    int16_t box_width, box_height;
    struct st7920i_ellipsis {
        uint8_t kind, advance; /* of each of its marks */
    } ellipsis;
    /* Last, as AVR reaches only 64 bytes into a struct cheaply. */
    st7920i_typesetter setter;
} st7920i_paragraph;

static inline st7920i_paragraph *st7920i_paragraph_of(st7920i_typesetter *setter)
{
    return (st7920i_paragraph *)(void *)((char *)setter - offsetof(st7920i_paragraph, setter));
}

/* Decodes the character at `at` into the glyph's code, and moves past it. Returns its first byte,
 * which is 0 at the end of the string, where it stays. */
uint8_t st7920i_paragraph_take(st7920i_paragraph *paragraph);

/* The typesetter's `read`. It sets tabs itself. */
bool st7920i_paragraph_read(st7920i_typesetter *setter);

/* Sets every line, of which there is always one, and ends on the last. If the typesetter has no
 * `paint`, it measures them. */
void st7920i_paragraph_set(st7920i_paragraph *paragraph);

/* Where a line of the paragraph's `width` starts in the box. */
st7920i_i24 st7920i_paragraph_indent(const st7920i_paragraph *paragraph);

#endif
