/* A way of walking through pixels. Turning, flipping and cropping copy nothing. */
#ifndef BMP2GDRAM_VIEW_H
#define BMP2GDRAM_VIEW_H

#include <stddef.h>

#include "decode/decode.h"

typedef struct image_area {
    int32_t x, y, width, height;
} image_area;

typedef struct image_view {
    const uint8_t *origin; /* the top left pixel */
    ptrdiff_t right, down; /* bytes to the next pixel that way */
    int32_t width, height;
    image_layout layout;
} image_view;

image_view view_upright(const image *frame);

/* `area` must lie within the view. */
image_view view_crop(image_view view, image_area area);
image_view view_mirror(image_view view);
image_view view_upend(image_view view);
image_view view_transpose(image_view view);
image_view view_turn_clockwise(image_view view);

#endif
