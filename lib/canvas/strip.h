/* The innermost loop of a blit: a strip of the source, one lane wide, from top to bottom. */
#ifndef ST7920I_STRIP_H
#define ST7920I_STRIP_H

#include "address.h"
#include "surface.h"

/* Further inks, which write the 0 bits too. */
enum {
    ST7920I_OPAQUE_SET = 4 | ST7920_INK_SET,
    ST7920I_OPAQUE_CLEAR = 4 | ST7920_INK_CLEAR
};

/* What the strips of a picture have in common. */
typedef struct st7920i_strips {
    unsigned source_stride;
    st7920i_small stride;
    st7920i_small rows; /* all in one half */
    st7920i_small ink;
    st7920i_small columns; /* the dots to draw, as a number with the leftmost on top */
} st7920i_strips;

/* `x` is that of the strip's leftmost dot, which may be less than a lane off the left edge. */
void st7920i_ink_strip(const st7920i_strips *strips, st7920i_address source, uint8_t *row_dots,
                       int x);

#endif
