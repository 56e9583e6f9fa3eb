/* The colour of a dot, and how far apart two look. */
#ifndef BMP2GDRAM_COLOUR_H
#define BMP2GDRAM_COLOUR_H

#include <stdint.h>

typedef struct colour {
    uint8_t red, green, blue;
} colour;

/* A dot of a scaled picture. */
typedef struct colour_dot {
    colour mean;
    uint8_t spread; /* between the lightest and the darkest pixel under it */
} colour_dot;

/* Rec. 601 luma, as in JPEG. A grey keeps its value. */
static inline uint8_t grey_of(unsigned red, unsigned green, unsigned blue)
{
    return (uint8_t)((77 * red + 150 * green + 29 * blue + 128) >> 8);
}

static inline int colour_grey(colour of)
{
    return grey_of(of.red, of.green, of.blue);
}

/* 0 to 255. Between two greys, it is their difference. */
int colour_distance(colour a, colour b);

/* The distance from the nearest mixture of `a` and `b`. */
int colour_distance_from_blend(colour of, colour a, colour b);

/* -1, 0 or 1 as `a` is darker than `b`, equal or lighter. Only equal colours give 0. */
int colour_compare(colour a, colour b);

#endif
