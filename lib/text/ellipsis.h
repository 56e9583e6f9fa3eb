/* What ends the last line of a box when text is left over. */
#ifndef ST7920I_ELLIPSIS_H
#define ST7920I_ELLIPSIS_H

#include "paragraph.h"

/* The best that a font allows. */
enum {
    ST7920I_OWN_SIGN,
    ST7920I_THREE_STOPS,
    ST7920I_THREE_PLAIN_DOTS
};

/* Sets the paragraph's `ellipsis`. */
void st7920i_ellipsis_choose(st7920i_paragraph *paragraph);

static inline uint8_t st7920i_ellipsis_marks(const st7920i_paragraph *paragraph)
{
    return paragraph->ellipsis.kind == ST7920I_OWN_SIGN ? 1 : 3;
}

/* st7920i_paragraph_read, and then the paragraph's `ellipsis_left` marks. */
bool st7920i_read_with_ellipsis(st7920i_typesetter *setter);

#endif
