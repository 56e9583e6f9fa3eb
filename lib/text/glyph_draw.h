/* Drawing one glyph, of any kind of font or of none. */
#ifndef ST7920I_GLYPH_DRAW_H
#define ST7920I_GLYPH_DRAW_H

#include "../font/glyph.h"

/* Completes and clips the picture of a glyph that has been found. The caller has set its `x`, `y`
 * and `scale`, and zeroed `to_mask` and `lsb_first`. Returns whether any of it shows. */
bool st7920i_glyph_clip(const st7920_canvas *canvas, st7920i_glyph *glyph);

/* Draws a glyph that has been clipped and shows, and may spoil its picture. */
void st7920i_glyph_draw(st7920_canvas *canvas, st7920i_glyph *glyph);

#endif
