/* Drawing a glyph through a viewport that is open. */
#ifndef ST7920I_STYLED_GLYPH_H
#define ST7920I_STYLED_GLYPH_H

#include "../font/glyph.h"
#include "viewport.h"

/* Puts the glyph's top left corner at (x, y) in text space. Returns whether
 * any of it shows; the picture's `seen` is then that part of the canvas. */
bool st7920i_styled_glyph_clip(st7920i_viewport *viewport, st7920i_glyph *glyph, st7920i_i24 x,
                               st7920i_i24 y);

/* For a glyph that has just been clipped, and shows. */
void st7920i_styled_glyph_draw(st7920i_viewport *viewport, st7920i_glyph *glyph);

#endif
