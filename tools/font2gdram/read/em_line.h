/* The line of a TrueType font. Its own is often a third higher than its em, which would cost the
 * panel a line of text. Ours is one em where the letters allow it, and always with ideographs. */
#ifndef FONT2GDRAM_READ_EM_LINE_H
#define FONT2GDRAM_READ_EM_LINE_H

#include <stdint.h>

/* In rows from the baseline. */
typedef struct reach {
    int above, below;
} reach;

/* Zeros for a character that the font lacks. */
typedef reach reach_of_glyph(const void *font, uint32_t code);

reach em_line_choose(int size, reach_of_glyph *measure, const void *font);

#endif
