/* Drawing the glyphs of a flow. */
#ifndef ST7920I_PAINT_H
#define ST7920I_PAINT_H

#include "flow.h"
#include "frame.h"

typedef struct st7920i_layout {
    st7920i_flow flow;
    st7920i_frame frame;
    /* Under XOR, how far the glyphs so far extend. */
    struct st7920i_reach {
        st7920i_length right;          /* in this line */
        st7920i_length bottom;         /* in all lines */
        st7920i_length earlier_bottom; /* in the lines before this one */
    } reach;
} st7920i_layout;

/* Walks the flow from its first line to its last in a frame that has been entered, and leaves. */
void st7920i_paint(st7920i_layout *layout);

#endif
