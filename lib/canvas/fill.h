/* Filling spans and boxes. */
#ifndef ST7920I_FILL_H
#define ST7920I_FILL_H

#include "surface.h"

/* Clips, orients and fills a rectangle in the ink of the canvas, whatever the pattern. */
void st7920i_solid_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width, int16_t height);

/* Orients and fills a box that is inside the clip: solid, or in the pattern if there is one. */
void st7920i_solid_box(st7920_canvas *canvas, st7920i_small left, st7920i_small top,
                       st7920i_small right, st7920i_small bottom);
void st7920i_pattern_box(st7920_canvas *canvas, st7920i_small left, st7920i_small top,
                         st7920i_small right, st7920i_small bottom);

/* The kernels: solid, in panel coordinates, and marking what they draw. */
void st7920i_panel_span(st7920_canvas *canvas, st7920i_small left, st7920i_small y,
                        st7920i_small right);
void st7920i_panel_column(st7920_canvas *canvas, st7920i_small x, st7920i_small top,
                          st7920i_small bottom);
void st7920i_panel_box(st7920_canvas *canvas, st7920i_small left, st7920i_small top,
                       st7920i_small right, st7920i_small bottom);

/* One row of a filled shape, inside the clip. */
ST7920I_INLINE void st7920i_pattern_span(st7920_canvas *canvas, st7920i_small left, st7920i_small y,
                                         st7920i_small right)
{
    if ((canvas->orientation | canvas->patterned) == 0) {
        st7920i_panel_span(canvas, left, y, right);
    } else {
        st7920i_pattern_box(canvas, left, y, right, y);
    }
}

/* One row of an outline, inside the clip. */
void st7920i_solid_span(st7920_canvas *canvas, st7920i_small left, st7920i_small y,
                        st7920i_small right);

#endif
