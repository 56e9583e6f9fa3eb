/* What ends the last line of a box when text is left over. */
#ifndef ST7920I_ELLIPSIS_H
#define ST7920I_ELLIPSIS_H

#include "paragraph.h"

/* Finds the glyph of an ellipsis, and returns how many of them make one: the font's own sign, or
 * else three of its stops, or else three plain dots. May change the typesetter's font. */
uint8_t st7920i_ellipsis_find(st7920i_paragraph *paragraph);

/* st7920i_paragraph_read, and then the paragraph's `ellipsis_left` such glyphs. */
bool st7920i_read_with_ellipsis(st7920i_typesetter *setter);

#endif
