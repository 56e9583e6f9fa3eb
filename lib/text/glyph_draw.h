/* Drawing one glyph, of any kind of font or of none. */
#ifndef ST7920I_GLYPH_DRAW_H
#define ST7920I_GLYPH_DRAW_H

#include "../font/glyph.h"

/* The glyph has been found, and its picture has been placed and clipped, and shows. That picture
 * may be spoiled. The box of a missing character must not be enlarged. */
void st7920i_glyph_draw(st7920_canvas *canvas, st7920i_glyph *glyph);

#endif
