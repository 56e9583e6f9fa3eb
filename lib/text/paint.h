/* Drawing the glyphs of a flow. */
#ifndef ST7920I_PAINT_H
#define ST7920I_PAINT_H

#include "flow.h"
#include "frame.h"

typedef struct st7920i_layout {
    st7920i_flow flow;
    st7920i_frame frame;
} st7920i_layout;

/* Walks the flow from its first line to its last, in a frame that has been entered. */
void st7920i_paint(st7920i_layout *layout);

#endif
