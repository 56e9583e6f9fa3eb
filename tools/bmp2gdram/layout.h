/* How large a picture becomes, and where it goes. */
#ifndef BMP2GDRAM_LAYOUT_H
#define BMP2GDRAM_LAYOUT_H

#include "resample.h"

typedef enum layout_scale {
    LAYOUT_SHRINK = 0, /* FIT, but never enlarge */
    LAYOUT_FIT,
    LAYOUT_FILL,
    LAYOUT_STRETCH,
    LAYOUT_NONE
} layout_scale;

/* At most one flag an axis; none is the centre. */
enum {
    LAYOUT_LEFT = 1,
    LAYOUT_RIGHT = 2,
    LAYOUT_TOP = 4,
    LAYOUT_BOTTOM = 8
};

typedef struct layout_size {
    int64_t width, height;
} layout_size;

typedef struct layout {
    resample_axis x, y;
    image_area area; /* of the frame that the picture covers */
} layout;

/* Fills in a side that is 0 so that the picture's aspect is kept; both 0 is its own size. */
layout_size layout_complete(layout_size wanted, layout_size picture);

layout layout_place(layout_size picture, layout_size frame, layout_scale scale, int align);

#endif
