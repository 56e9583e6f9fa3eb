/* What the calls for one glyph share. */
#ifndef ST7920I_SINGLE_GLYPH_H
#define ST7920I_SINGLE_GLYPH_H

#include "../font/glyph.h"
#include "st7920gfx/glyph.h"

/* Searches a chain of fonts for the glyph's code, which is all that need be set. It links no code
 * for the box of a missing character. */
bool st7920i_single_glyph_find(const st7920_font *chain, st7920i_glyph *glyph);

#endif
