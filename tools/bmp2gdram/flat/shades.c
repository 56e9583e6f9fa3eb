#include "shades.h"

#include <stdlib.h>

#include "common/diag.h"

enum {
    /* A shade changes by less than this from dot to dot. */
    SMOOTH_STEP = 20,
    /* A thing is shaded if this many of its dots are, and at least one in SHADED_SHARE. */
    LEAST_SHADED = 24,
    SHADED_SHARE = 7
};

uint32_t shades_backdrop(const region_map *map)
{
    uint32_t largest = 0;
    for (uint32_t i = 1; i < map->count; i++) {
        largest = map->regions[i].area > map->regions[largest].area ? i : largest;
    }
    return largest;
}

/* The gaps within a word are too narrow to be flat, but the ground shows through them. */
static bool shows_ground(const region_map *map, size_t dot)
{
    const region *ground = &map->regions[map->owners[dot]];
    return map->roles[dot] == DOT_FLAT ||
           (map->roles[dot] == DOT_BLEND && ground->is_thick &&
            colour_distance(map->picture.dots[dot].mean, ground->mean) <= 2 * SMOOTH_STEP);
}

static bool is_far_from_flat(const region_map *map, size_t dot, int reach, int most_step)
{
    size_t around[REGIONS_MOST_AROUND];
    for (size_t i = regions_around(map, dot, reach, around); i-- > 0;) {
        if (shows_ground(map, around[i]) ||
            colour_distance(map->picture.dots[around[i]].mean, map->picture.dots[dot].mean) >
                most_step) {
            return false;
        }
    }
    return true;
}

/* Strokes and edges are narrow and steep, so no dot of theirs passes. */
static bool is_shaded(const region_map *map, size_t dot)
{
    return map->roles[dot] != DOT_FLAT &&
           (is_far_from_flat(map, dot, 1, SMOOTH_STEP) || is_far_from_flat(map, dot, 2, UINT8_MAX));
}

/* Lists the dots that hang together with the first of `queue`, and marks them as seen. */
static size_t gather_thing(const region_map *map, bool *seen, uint32_t *queue)
{
    size_t count = 1;
    seen[queue[0]] = true;
    for (size_t next = 0; next < count; next++) {
        size_t beside[REGIONS_MOST_AROUND];
        for (size_t i = regions_around(map, queue[next], 0, beside); i-- > 0;) {
            if (!seen[beside[i]]) {
                seen[beside[i]] = true;
                queue[count++] = (uint32_t)beside[i];
            }
        }
    }
    return count;
}

bool *shades_find(const region_map *map)
{
    const size_t dots = regions_dots(map);
    const uint32_t backdrop = shades_backdrop(map);
    bool *shades = must_allocate(dots, sizeof *shades);
    bool *seen = must_allocate(dots, sizeof *seen);
    uint32_t *thing = must_allocate(dots, sizeof *thing);
    for (size_t dot = 0; dot < dots; dot++) {
        seen[dot] = map->owners[dot] == backdrop && map->roles[dot] == DOT_FLAT;
    }
    for (size_t dot = 0; dot < dots; dot++) {
        thing[0] = (uint32_t)dot;
        const size_t count = seen[dot] ? 0 : gather_thing(map, seen, thing);
        size_t shaded = 0;
        for (size_t i = 0; i < count; i++) {
            shaded += is_shaded(map, thing[i]);
        }
        for (size_t i = 0; i < count; i++) {
            shades[thing[i]] = shaded >= LEAST_SHADED && shaded * SHADED_SHARE >= count;
        }
    }
    free(thing);
    free(seen);
    return shades;
}
