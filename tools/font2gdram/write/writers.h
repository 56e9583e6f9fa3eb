/* The output formats. */
#ifndef FONT2GDRAM_WRITE_WRITERS_H
#define FONT2GDRAM_WRITE_WRITERS_H

#include <stdio.h>

#include "../typeface.h"

/* `table` is what table_encode() made of `face`. */
void font_write_c(FILE *stream, const char *name, const typeface *face, const uint8_t *table,
                  size_t size);
void font_write_header(FILE *stream, const char *name, const typeface *face, size_t size);

/* The GB2312 characters as square cells, and ASCII as cells eight dots wide. They return the
 * number of glyphs written, or 0 after reporting that there is none. */
size_t font_write_hzk(FILE *stream, const typeface *face);
size_t font_write_asc(FILE *stream, const typeface *face);

/* A PNG picture of every glyph, in lines like text. Reports failure. */
bool font_write_specimen(FILE *stream, const typeface *face);

#endif
