#include "colour.h"

#include <math.h>

enum {
    WEIGHTS = 9
};

typedef struct offset {
    int red, green, blue;
} offset;

static offset between(colour from, colour to)
{
    return (offset){to.red - from.red, to.green - from.green, to.blue - from.blue};
}

/* The eye is keenest on green. */
static int product(offset a, offset b)
{
    return 3 * a.red * b.red + 4 * a.green * b.green + 2 * a.blue * b.blue;
}

/* A square root is exactly rounded everywhere, so every system gives the same dots. */
static int length_of(int64_t square)
{
    const int64_t mean = square / WEIGHTS;
    return square == 0 ? 0 : (int)sqrt((double)mean);
}

int colour_distance(colour a, colour b)
{
    const offset apart = between(a, b);
    return length_of(product(apart, apart));
}

int colour_distance_from_blend(colour of, colour a, colour b)
{
    const offset line = between(a, b);
    const offset point = between(a, of);
    const int64_t along = product(point, line);
    if (along <= 0 || along >= product(line, line)) {
        return colour_distance(of, along <= 0 ? a : b);
    }
    return length_of(product(point, point) - along * along / product(line, line));
}

static int32_t rank_of(colour of)
{
    return (int32_t)colour_grey(of) << 16 | of.red << 8 | of.blue;
}

int colour_compare(colour a, colour b)
{
    const int32_t difference =
        rank_of(a) != rank_of(b) ? rank_of(a) - rank_of(b) : a.green - b.green;
    return (difference > 0) - (difference < 0);
}
