/* Boxes, in which every shape hands over its spans. */
#ifndef ST7920I_FILL_H
#define ST7920I_FILL_H

#include "clip.h"

/* Inks whatever is within the clip from (left, top) to (right, bottom), which may be anywhere in
 * int16_t. That is nothing if either pair is out of order. */
typedef void st7920i_fill_function(st7920_canvas *canvas, int left, int top, int right, int bottom);

/* Solid. The canvas's own `fill` is in its pattern, if it has one. */
st7920i_fill_function st7920i_fill;

/* OPAQUE draws a background in the opposite ink, but none under XOR. Returns false for that, and
 * otherwise changes SET to CLEAR or back. */
static inline bool st7920i_swap_ink(st7920_canvas *canvas)
{
    if (canvas->ink == ST7920_INK_XOR) {
        return false;
    }
    canvas->ink ^= ST7920_INK_CLEAR;
    return true;
}

#endif
