/* Logos, charts and screenshots: pictures of a few flat colours, each of which must stay apart from
 * its neighbours however small it is. */
#ifndef BMP2GDRAM_FLAT_ART_H
#define BMP2GDRAM_FLAT_ART_H

#include "palette.h"

enum {
    /* Larger work is not examined. */
    FLAT_ART_MAX_FRAME_DOTS = 1 << 20,
    FLAT_ART_MAX_DOTS = 1 << 24
};

typedef struct flat_art {
    /* A region or a detail would run into what surrounds it. */
    bool threshold_loses;
    /* Private. */
    palette colours;
    uint64_t dots, flat, painted;
    bool may_have_shades, has_shades, is_ruled_out;
} flat_art;

/* If it `may_have_shades`, gradients and photographs within it are left for dithering. */
flat_art flat_art_start(bool may_have_shades);

/* Call it for every frame. Greys below `threshold` would be on without this module. */
void flat_art_examine(flat_art *art, const colour_picture *picture, const uint8_t *grey,
                      int threshold);

/* Whether the frames are flat art. If so, they can now be painted. */
bool flat_art_conclude(flat_art *art, bool allows_patterns);

/* Replaces the greys of an examined frame by black and white, but for those of its shades. */
void flat_art_paint(const flat_art *art, const colour_picture *picture, uint8_t *grey);

#endif
