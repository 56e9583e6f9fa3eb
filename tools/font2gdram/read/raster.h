/* From an outline to dots, without hinting. */
#ifndef FONT2GDRAM_READ_RASTER_H
#define FONT2GDRAM_READ_RASTER_H

#include <stb_truetype.h>

#include "../typeface.h"

typedef struct raster {
    const stbtt_fontinfo *font;
    float scale;
    int threshold;
    bool exact;          /* a pixel font, at a size where its dots are whole */
    int ascent, descent; /* the line that ideographs should stay in */
} raster;

/* Whether some common letters and ideographs come out with no grey dot. */
bool raster_is_exact(const stbtt_fontinfo *font, int size);

/* Returns false if the glyph is too large; else the caller frees its bits. */
bool raster_draw(const raster *pen, uint32_t code, glyph *shape);

#endif
