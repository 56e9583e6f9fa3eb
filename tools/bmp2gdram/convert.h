/* From decoded pictures to frames of dots: crop, turn, flip, scale and place each as it comes,
 * then dither them all alike. */
#ifndef BMP2GDRAM_CONVERT_H
#define BMP2GDRAM_CONVERT_H

#include "layout.h"
#include "screen/screen.h"
#include "tone.h"

enum {
    CONVERT_FLIP_HORIZONTAL = 1,
    CONVERT_FLIP_VERTICAL = 2,
    CONVERT_MAX_DOTS = 400000000 /* in all frames together */
};

typedef struct convert_options {
    layout_size size; /* of a frame, as for layout_complete() */
    bool bitmap, mask, invert;
    image_area crop; /* a width of 0 for none */
    int quarter_turns, flip, align;
    layout_scale scale;
    uint8_t background;
    int delay_ms; /* 0 for the file's own */
    tone_options tone;
} convert_options;

typedef struct conversion {
    const convert_options *options;
    screen_frames frames;
    /* Private. */
    grey_picture *pictures;
    uint64_t source_histogram[256];
    uint64_t coloured_dots; /* counts toward FLAT_ART_MAX_DOTS */
    size_t hidden_dots;     /* opaque, but like the background and far from anything else */
    bool has_transparency, delay_was_cut;
} conversion;

/* `path` is for messages. On failure, reports why. */
bool convert_add(conversion *work, const image *frame, const char *path);

/* Fills in the frames, of which there must be at least one, and warns if they look wrong. */
void convert_finish(conversion *work, const char *path);

void convert_free(conversion *work);

#endif
