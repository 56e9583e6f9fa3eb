/* Drawing the glyphs of a flow. */
#ifndef ST7920I_PAINT_H
#define ST7920I_PAINT_H

#include "flow.h"
#include "frame.h"

/* Walks the flow from its first line to its last. */
void st7920i_paint(st7920i_flow *flow, const st7920i_frame *frame);

#endif
