/* The rows of a glyph in a table. They follow each other and are padded with zeros, so they are
 * read straight through and need no masks.
 *
 * These take the glyph's left column and the rows that show, which are within the clip, on a canvas
 * that is not on its side. They mark nothing. */
#ifndef ST7920I_FAST_GLYPH_ROWS_H
#define ST7920I_FAST_GLYPH_ROWS_H

#include "../cpu/address.h"
#include "panel.h"

/* For an upright canvas: one byte a row and two on one side of the fold, and either across it. */
void st7920i_ink_narrow_glyph(const st7920_canvas *canvas, st7920i_reader reader, st7920i_u8 x,
                              st7920i_u8 y, st7920i_u8 rows);
void st7920i_ink_wide_glyph(const st7920_canvas *canvas, st7920i_reader reader, st7920i_u8 x,
                            st7920i_u8 y, st7920i_u8 rows);
void st7920i_ink_folded_glyph(const st7920_canvas *canvas, st7920i_address bits, st7920i_u8 x,
                              st7920i_u8 y, st7920i_u8 rows, bool wide);

void st7920i_ink_any_glyph(const st7920_canvas *canvas, st7920i_reader reader, st7920i_u8 x,
                           st7920i_u8 y, st7920i_u8 rows, st7920i_u8 bytes);

#endif
