/* Glyphs as the library finds them in a table. */
#ifndef TESTS_SUPPORT_FONT_PROBE_H
#define TESTS_SUPPORT_FONT_PROBE_H

#include <stdbool.h>

#include "st7920gfx/font.h"

typedef struct probed_glyph {
    bool found;
    int advance, left, top, width, height; /* from the pen on the baseline, y downward */
    const uint8_t *bits;
} probed_glyph;

probed_glyph probe_glyph(const st7920_font *font, uint32_t code);
/* x and y count from the pen, and may lie outside the box. */
bool probe_dot(const probed_glyph *glyph, int x, int y);
int probe_kerning(const st7920_font *font, uint32_t first, uint32_t second);

/* The glyph from its pen to its advance and as high as the line, in '#' and '.' with a '|' after
 * each row, or "missing". It lasts until the next call. */
const char *probe_art(const st7920_font *font, uint32_t code);

/* All the font's characters as UTF-8, in order. It lasts until the next call. */
const char *probe_characters(const st7920_font *font);
size_t probe_count(const st7920_font *font);

/* A font over the bytes of a table or a file, and the size that they state. */
st7920_font probe_font(const void *table);
size_t probe_size(const st7920_font *font);

#endif
