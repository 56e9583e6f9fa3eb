/* From a character to the index of its glyph. Any bytes are safe here. */
#ifndef FONT2GDRAM_READ_SFNT_CMAP_H
#define FONT2GDRAM_READ_SFNT_CMAP_H

#include "sfnt.h"

typedef struct sfnt_cmap {
    sfnt_span record; /* the platform, the encoding and an offset; empty if there is no map */
    sfnt_span map;
    bool is_symbolic; /* its codes are the font's own, usually from F020 */
} sfnt_cmap;

/* The fullest Unicode map, or else that of a symbol font. */
sfnt_cmap sfnt_cmap_find(const sfnt_face *face);

/* 0 if the font lacks the character. */
uint32_t sfnt_cmap_index(const sfnt_cmap *cmap, uint32_t code);

#endif
