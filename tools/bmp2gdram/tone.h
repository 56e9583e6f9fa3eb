/* Decides how greys become dots. It decides once for all frames, so that nothing flickers. */
#ifndef BMP2GDRAM_TONE_H
#define BMP2GDRAM_TONE_H

#include "flat/flat_art.h"
#include "st7920gfx/dither.h"
#include "view.h"

/* Beside the st7920_dither_method values, and the thresholds 1 to 255. */
enum {
    TONE_UNSET = -2,
    TONE_AUTO = -1
};

typedef struct tone_options {
    int dither, threshold;
    double gamma, contrast;
} tone_options;

/* A scaled picture, and its place in the frame. */
typedef struct grey_picture {
    uint8_t *grey;
    colour_dot *colours; /* NULL unless it may be flat art */
    image_area area;
} grey_picture;

typedef struct tone_plan {
    uint8_t curve[256];
    bool sharpen;
    bool paints_flat_art; /* in black and white, which any method leaves as they are */
    flat_art art;
    st7920_dither_method method;
    uint8_t threshold;
    uint8_t darkest, lightest; /* of the pictures, before the curve */
} tone_plan;

/* Whether the options leave room for flat art, which needs the colours. */
bool tone_wants_colours(const tone_options *options);

/* `source_histogram` counts the greys before scaling, which blurs them. */
tone_plan tone_choose(const tone_options *options, const grey_picture *pictures, size_t count,
                      const uint64_t source_histogram[256]);

/* Gets a picture ready for dithering. */
void tone_apply(const tone_plan *plan, grey_picture *picture);

#endif
