/* Filling spans and boxes. */
#ifndef ST7920I_FILL_H
#define ST7920I_FILL_H

#include "surface.h"

/* Clips, orients and fills a rectangle in the ink of the canvas, whatever the pattern. */
void st7920i_solid_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width, int16_t height);

/* Orients and fills a box that is inside the clip, in the pattern if there is one. Turns `box`
 * into panel coordinates. */
void st7920i_pattern_box(st7920_canvas *canvas, st7920i_box *box);

/* One row of a filled shape, and one of an outline, inside the clip. */
typedef void st7920i_span_function(st7920_canvas *canvas, st7920i_small left, st7920i_small y,
                                   st7920i_small right);
st7920i_span_function st7920i_pattern_span, st7920i_solid_span;

ST7920I_INLINE st7920i_span_function *st7920i_span_for(const st7920_canvas *canvas, bool filled)
{
    return filled && canvas->pattern != NULL ? st7920i_pattern_span : st7920i_solid_span;
}

/* One column of an outline, inside the clip. */
void st7920i_solid_column(st7920_canvas *canvas, st7920i_small x, st7920i_small top,
                          st7920i_small bottom);

/* Solid, and in panel coordinates. */
void st7920i_panel_box(st7920_canvas *canvas, const st7920i_box *box);

#endif
