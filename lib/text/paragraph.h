/* A styled string as lines, in text space. It draws nothing itself. */
#ifndef ST7920I_PARAGRAPH_H
#define ST7920I_PARAGRAPH_H

#include "style.h"

/* It starts out as zeros, but for the first three members, `end` and the typesetter's `read`. */
typedef struct st7920i_paragraph {
    const st7920_text_style *style;
    const char *text;
    size_t length;
    /* What is left of the current line runs from `at` to `end` or a newline. */
    size_t at, end;
    st7920i_i24 top, width;

    /* For a box, or else NULL: ends the line that starts at `at`. It sets `end`, `next`, `width`
     * and `last`. A pointer, so that only text boxes link the rules for wrapping. */
    void (*wrap)(struct st7920i_paragraph *paragraph);
    size_t next; /* where the next line starts */
    int16_t box_width, box_height;
    bool last;
    /* Characters of an ellipsis that are still to come after `end`. */
    uint8_t ellipsis_left;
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

/* The byte that is `ahead` of `at`, or 0 past the length. None before it may be a NUL. */
uint8_t st7920i_paragraph_peek(const st7920i_paragraph *paragraph, uint8_t ahead);

/* Decodes the character at `at` into the glyph's code, and moves past it. Returns its first byte,
 * which is 0 at the end of the string, where it stays. */
uint8_t st7920i_paragraph_take(st7920i_paragraph *paragraph);

/* The typesetter's `read`. It sets tabs itself. */
bool st7920i_paragraph_read(st7920i_typesetter *setter);

/* Goes to the first line, of which there is always one. */
static inline void st7920i_paragraph_rewind(st7920i_paragraph *paragraph)
{
    paragraph->at = 0;
    paragraph->top = 0;
}

/* Makes the typesetter ready for the line, and finds its `width` if the indent depends on that. */
void st7920i_paragraph_start_line(st7920i_paragraph *paragraph);

/* Goes on from a line that has been set to its end, or returns false if it was the last. */
bool st7920i_paragraph_next_line(st7920i_paragraph *paragraph);

/* Goes from the first line to the last, and sets `width` to that of the widest. */
void st7920i_paragraph_measure(st7920i_paragraph *paragraph);

/* Where a line of the paragraph's `width` starts in the box. */
st7920i_i24 st7920i_paragraph_indent(const st7920i_paragraph *paragraph);

#endif
