/* The 1-bit bitmaps that a TrueType font holds for one size, in its EBLC and EBDT tables. Chinese
 * system fonts keep their readable small sizes there. Any bytes are safe here. */
#ifndef FONT2GDRAM_READ_STRIKE_H
#define FONT2GDRAM_READ_STRIKE_H

#include "../typeface.h"
#include "sfnt.h"

typedef struct strike {
    int size;            /* dots to the em */
    int ascent, descent; /* as the font states them, which is often wrong */
    /* Private. */
    const sfnt_face *font;
    sfnt_span ranges, images;
    uint32_t *range_of; /* for each glyph, 1 more than the number of its range, or 0 */
} strike;

/* The size nearest to `size` at which the font has bitmaps, or 0 if it has none. */
int strike_nearest_size(const sfnt_face *font, int size);

/* `size` must be one of those. */
strike strike_open(const sfnt_face *font, int size);
void strike_close(strike *bitmaps);

/* Returns false if the glyph has no bitmap, or a damaged one. Else the caller frees its bits. */
bool strike_draw(const strike *bitmaps, uint32_t index, glyph *shape);

#endif
