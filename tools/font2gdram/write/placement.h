/* Where each glyph goes in the font format: the direct range, the cell set or the entry set. */
#ifndef FONT2GDRAM_WRITE_PLACEMENT_H
#define FONT2GDRAM_WRITE_PLACEMENT_H

#include "../typeface.h"

/* Copies whose bits stay the typeface's. */
typedef struct glyph_list {
    glyph *items;
    size_t count;
} glyph_list;

typedef struct placement {
    uint32_t direct_first, direct_count;
    glyph cell; /* the box and advance that the cells share */
    glyph_list cells, entries;
} placement;

placement placement_choose(const typeface *face);
void placement_free(placement *places);

#endif
