/* Plain text, a run of glyphs at a time. A table's direct entries are read within the loop, most
 * glyphs need no clipping, and the run is marked once. */
#ifndef ST7920I_FAST_GLYPH_RUNS_H
#define ST7920I_FAST_GLYPH_RUNS_H

#include "../font/glyph.h"
#include "panel.h"

/* Draws UTF-8 from *text, and moves that and the pen past what it drew. Returns whether that was
 * the rest of the line. It applies to a table with no kerning, unless the canvas is on its side,
 * and stops at a character that the table lacks or that crosses a side of the clip. `glyph` is the
 * caller's last one, and is left fit to find the next with. */
bool st7920i_fast_glyph_run(const st7920_canvas *canvas, const st7920_font *font,
                            st7920i_glyph *glyph, const uint8_t **text, st7920i_i24 *pen,
                            int baseline);

#endif
