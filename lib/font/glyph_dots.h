/* Reading the dots of any glyph: in memory, in storage, or the box of a missing one. */
#ifndef ST7920I_GLYPH_DOTS_H
#define ST7920I_GLYPH_DOTS_H

#include "../canvas/tile.h"
#include "glyph.h"

/* Eight dots of a row from `column` on, bit 7 leftmost. Dots outside the glyph are 0. */
uint8_t st7920i_glyph_dots(const st7920i_glyph *glyph, int16_t column, int16_t row);

/* Copies a tile of a glyph. `across` and `down` count tiles, and must lie inside it. */
void st7920i_glyph_tile(const st7920i_glyph *glyph, uint8_t across, uint8_t down,
                        st7920i_tile *tile);

#endif
