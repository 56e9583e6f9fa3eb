/* Finds the regions by flood fill, and drops those that are only steps of a shade or an edge. */
#include "regions.h"

#include <stdlib.h>

#include "common/diag.h"

enum {
    THICK = 4,
    /* Neighbours that differ by this much show noise, if one pair in NOISY_SHARE does. */
    LEAST_NOISE = 2,
    MOST_NOISE = 8,
    NOISY_SHARE = 50,
    /* A region is a shade if this share of its border fades into another, */
    SOFT_SHARE = 4,
    /* or if its dots lie this far from its colour on average. */
    MOST_DEVIATION = 8
};

region_tolerance regions_tolerance(const colour_picture *picture)
{
    static const region_tolerance clean = {.same = 6, .visible = 12, .spread = 8};
    static const region_tolerance noisy = {.same = 20, .visible = 26, .spread = 48};
    const size_t count = (size_t)picture->width * (size_t)picture->height;
    size_t rough = 0;
    for (const colour_dot *dot = picture->dots; dot + 1 < picture->dots + count; dot++) {
        const int step = colour_distance(dot[0].mean, dot[1].mean);
        const int spread = dot[0].spread > dot[1].spread ? dot[0].spread : dot[1].spread;
        rough += step <= MOST_NOISE && spread <= MOST_NOISE &&
                 (step >= LEAST_NOISE || spread >= LEAST_NOISE);
    }
    return rough * NOISY_SHARE > count ? noisy : clean;
}

size_t regions_around(const region_map *map, size_t dot, int reach,
                      size_t around[REGIONS_MOST_AROUND])
{
    const int32_t width = map->picture.width;
    const int32_t x = (int32_t)(dot % (size_t)width);
    const int32_t y = (int32_t)(dot / (size_t)width);
    const int32_t span = reach > 0 ? reach : 1;
    size_t count = 0;
    for (int32_t v = y > span ? y - span : 0; v <= y + span && v < map->picture.height; v++) {
        for (int32_t u = x > span ? x - span : 0; u <= x + span && u < width; u++) {
            if (reach > 0 ? u != x || v != y : (u == x) != (v == y)) {
                around[count++] = (size_t)v * (size_t)width + (size_t)u;
            }
        }
    }
    return count;
}

static bool may_join(const region_map *map, size_t dot, colour mean, int tolerance)
{
    const colour_dot *candidate = &map->picture.dots[dot];
    return map->owners[dot] == REGIONS_NO_OWNER && candidate->spread <= map->tolerance.spread &&
           colour_distance(candidate->mean, mean) <= tolerance;
}

/* Whether the dot is the top left of four that are alike and free. */
static bool is_seed(const region_map *map, size_t dot)
{
    const size_t width = (size_t)map->picture.width;
    const colour own = map->picture.dots[dot].mean;
    const int alike = map->tolerance.same / 2;
    return may_join(map, dot, own, alike) && dot % width + 1 < width &&
           may_join(map, dot + 1, own, alike) && may_join(map, dot + width, own, alike) &&
           may_join(map, dot + width + 1, own, alike);
}

/* Dots are held to the mean so far, and not to their neighbours, which a blur would lead astray. */
static region flood(region_map *map, size_t seed, uint32_t *queue)
{
    region found = {.mean = map->picture.dots[seed].mean};
    uint64_t red = 0;
    uint64_t green = 0;
    uint64_t blue = 0;
    size_t queued = 0;
    queue[queued++] = (uint32_t)seed;
    map->owners[seed] = (uint32_t)map->count;
    while (found.area < queued) {
        const size_t dot = queue[found.area++];
        const colour own = map->picture.dots[dot].mean;
        red += own.red;
        green += own.green;
        blue += own.blue;
        found.mean = (colour){(uint8_t)(red / found.area), (uint8_t)(green / found.area),
                              (uint8_t)(blue / found.area)};
        size_t beside[REGIONS_MOST_AROUND];
        for (size_t i = regions_around(map, dot, 0, beside); i-- > 0;) {
            if (may_join(map, beside[i], found.mean, map->tolerance.same)) {
                map->owners[beside[i]] = (uint32_t)map->count;
                queue[queued++] = (uint32_t)beside[i];
            }
        }
    }
    return found;
}

/* By the side of the largest square that ends at each dot. */
static void mark_thick(region_map *map)
{
    const size_t width = (size_t)map->picture.width;
    const size_t count = regions_dots(map);
    const uint32_t *owners = map->owners;
    uint8_t *sides = must_allocate(count, 1);
    for (size_t dot = 0; dot < count; dot++) {
        uint8_t least = dot >= width && dot % width > 0 ? THICK - 1 : 0;
        const size_t before[] = {dot - 1, dot - width, dot - width - 1};
        for (size_t i = 0; i < 3 && least > 0; i++) {
            const uint8_t side = owners[before[i]] == owners[dot] ? sides[before[i]] : 0;
            least = side < least ? side : least;
        }
        sides[dot] = least + 1;
        if (sides[dot] == THICK && owners[dot] != REGIONS_NO_OWNER) {
            map->regions[owners[dot]].is_thick = true;
        }
    }
    free(sides);
}

/* What tells a true region from a false one. */
typedef struct evidence {
    uint64_t deviation;
    uint32_t soft_sides;
    uint32_t sides_to_darker, sides_to_lighter;
    colour darkest, lightest; /* of the dots beside it */
    uint32_t number;          /* once the false ones have gone */
} evidence;

static bool is_soft_step(const region_map *map, size_t from, size_t to)
{
    const colour_dot *dots = map->picture.dots;
    const int most = map->tolerance.same / 2;
    return colour_distance(dots[from].mean, dots[to].mean) <= most && dots[from].spread <= most &&
           dots[to].spread <= most;
}

static void weigh_dot(region_map *map, size_t dot, evidence *facts)
{
    region *own = &map->regions[map->owners[dot]];
    const colour shade = map->picture.dots[dot].mean;
    facts->deviation += (unsigned)colour_distance(shade, own->mean);
    size_t beside[REGIONS_MOST_AROUND];
    for (size_t i = regions_around(map, dot, 0, beside); i-- > 0;) {
        const uint32_t owner = map->owners[beside[i]];
        if (owner == map->owners[dot]) {
            continue;
        }
        const colour other = map->picture.dots[beside[i]].mean;
        own->perimeter++;
        facts->soft_sides += owner != REGIONS_NO_OWNER && is_soft_step(map, dot, beside[i]);
        const bool is_darker = colour_compare(other, own->mean) < 0;
        colour *extreme = is_darker ? &facts->darkest : &facts->lightest;
        uint32_t *sides = is_darker ? &facts->sides_to_darker : &facts->sides_to_lighter;
        if ((*sides)++ == 0 || (colour_compare(other, *extreme) < 0) == is_darker) {
            *extreme = other;
        }
    }
}

/* A blurred edge has the darker colour along one side, the lighter along the other, and is their
 * mixture. */
static bool is_true_region(const region_map *map, const region *own, const evidence *facts)
{
    const bool is_shade = facts->soft_sides * SOFT_SHARE > own->perimeter ||
                          facts->deviation > (uint64_t)own->area * MOST_DEVIATION;
    const bool is_edge = !own->is_thick && 3 * facts->sides_to_darker > own->perimeter &&
                         3 * facts->sides_to_lighter > own->perimeter &&
                         own->area < 2 * own->perimeter &&
                         colour_distance_from_blend(own->mean, facts->darkest, facts->lightest) <=
                             map->tolerance.same;
    return !is_shade && !is_edge;
}

static void drop_false_regions(region_map *map, size_t dots)
{
    evidence *facts = must_allocate(map->count + 1, sizeof *facts);
    for (size_t dot = 0; dot < dots; dot++) {
        if (map->owners[dot] != REGIONS_NO_OWNER) {
            weigh_dot(map, dot, &facts[map->owners[dot]]);
        }
    }
    uint32_t kept = 0;
    for (size_t i = 0; i < map->count; i++) {
        const bool is_true = is_true_region(map, &map->regions[i], &facts[i]);
        facts[i].number = is_true ? kept : REGIONS_NO_OWNER;
        if (is_true) {
            map->regions[kept++] = map->regions[i];
        }
    }
    map->count = kept;
    for (size_t dot = 0; dot < dots; dot++) {
        if (map->owners[dot] != REGIONS_NO_OWNER) {
            map->owners[dot] = facts[map->owners[dot]].number;
        }
    }
    free(facts);
}

region_map regions_find(const colour_picture *picture, region_tolerance tolerance)
{
    const size_t dots = (size_t)picture->width * (size_t)picture->height;
    region_map map = {.picture = *picture,
                      .tolerance = tolerance,
                      .regions = must_allocate(dots + 1, sizeof(region)),
                      .owners = must_allocate(dots, sizeof(uint32_t)),
                      .roles = must_allocate(dots, 1)};
    for (size_t dot = 0; dot < dots; dot++) {
        map.owners[dot] = REGIONS_NO_OWNER;
    }
    uint32_t *queue = must_allocate(dots, sizeof *queue);
    for (size_t dot = 0; dot + (size_t)picture->width < dots; dot++) {
        if (is_seed(&map, dot)) {
            map.regions[map.count] = flood(&map, dot, queue);
            map.count++;
        }
    }
    free(queue);
    mark_thick(&map);
    drop_false_regions(&map, dots);
    if (map.count > 0) {
        regions_assign_the_rest(&map);
    }
    return map;
}

void regions_free(region_map *map)
{
    free(map->regions);
    free(map->owners);
    free(map->roles);
}
