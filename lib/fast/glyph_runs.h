/* Plain text, a run of glyphs at a time. A table's direct entries are read within the loop, most
 * glyphs need no clipping, and the run is marked once. */
#ifndef ST7920I_FAST_GLYPH_RUNS_H
#define ST7920I_FAST_GLYPH_RUNS_H

#include "../font/glyph.h"
#include "panel.h"
#include "pictures.h"

/* Draws UTF-8 from *text, and moves that and the pen past what it drew. Returns whether that was
 * the rest of the line. It applies to a table with no kerning, unless the canvas is on its side,
 * and stops at a character that the table lacks or that crosses a side of the clip. `glyph` is the
 * caller's last one, and is left fit to find the next with. */
bool st7920i_fast_glyph_run(const st7920_canvas *canvas, const st7920_font *font,
                            st7920i_glyph *glyph, const uint8_t **text, st7920i_i24 *pen,
                            int baseline);

/* One glyph that has been clipped, and shows. Applies if its bits are rows in memory.
 * Styled text has too little stack left for this. */
ST7920I_ALWAYS_INLINE bool st7920i_fast_glyph(const st7920_canvas *canvas, st7920i_glyph *glyph)
{
    glyph->picture.stride = st7920i_glyph_stride(glyph);
    return glyph->font != NULL && glyph->font->kind->draw == NULL &&
           st7920i_fast_picture(canvas, &glyph->picture, false);
}

#endif
