#include "em_line.h"

static int larger(int a, int b)
{
    return a > b ? a : b;
}

/* The list ends with 0. */
static reach farthest(const uint32_t *codes, reach_of_glyph *measure, const void *font)
{
    reach most = {0};
    for (; *codes != 0; codes++) {
        const reach own = measure(font, *codes);
        most = (reach){larger(most.above, own.above), larger(most.below, own.below)};
    }
    return most;
}

reach em_line_choose(int size, reach_of_glyph *measure, const void *font)
{
    static const uint32_t letters[] = {'H', 'b', 'd', 'f', 'g', 'p', 'y', '(', '0', 0};
    static const uint32_t ideographs[] = {0x4E2D, 0x56FD, 0x6C38, 0x9AD8, 0x3042, 0xD55C, 0};
    const reach latin = farthest(letters, measure, font);
    const reach wide = farthest(ideographs, measure, font);
    if (wide.above == 0) {
        return (reach){larger(latin.above, size - latin.below), latin.below};
    }
    const int room = larger(size - wide.above, 0);
    const int needed = larger(latin.below, wide.below);
    const int below = needed < room ? needed : room;
    return (reach){size - below, below};
}
