/* Decides what the dots between and upon the regions are. */
#include <stdlib.h>

#include "common/diag.h"
#include "regions.h"

/* The regions that have flat dots near a dot, and how many each has. */
typedef struct neighbours {
    uint32_t regions[REGIONS_MOST_AROUND], dots[REGIONS_MOST_AROUND];
    size_t count;
} neighbours;

static neighbours neighbours_of(const region_map *map, size_t dot, int reach)
{
    neighbours found = {.count = 0};
    size_t around[REGIONS_MOST_AROUND];
    for (size_t i = regions_around(map, dot, reach, around); i-- > 0;) {
        if (map->roles[around[i]] != DOT_FLAT) {
            continue;
        }
        size_t slot = 0;
        while (slot < found.count && found.regions[slot] != map->owners[around[i]]) {
            slot++;
        }
        found.count += slot == found.count;
        found.regions[slot] = map->owners[around[i]];
        found.dots[slot]++;
    }
    return found;
}

/* The region that the dot is a part or an edge of, if there is one. */
static uint32_t explain(const region_map *map, size_t dot, const neighbours *near)
{
    const colour own = map->picture.dots[dot].mean;
    uint32_t closest = REGIONS_NO_OWNER;
    int least = INT16_MAX;
    for (size_t i = 0; i < near->count; i++) {
        const int distance = colour_distance(own, map->regions[near->regions[i]].mean);
        closest = distance < least ? near->regions[i] : closest;
        least = distance < least ? distance : least;
    }
    for (size_t i = 0; i < near->count; i++) {
        const colour one = map->regions[closest].mean;
        const colour other = map->regions[near->regions[i]].mean;
        const int slack =
            map->tolerance.same + colour_distance(one, other) * map->tolerance.same / 100;
        if (colour_distance_from_blend(own, one, other) <= slack) {
            return closest;
        }
    }
    return REGIONS_NO_OWNER;
}

/* The one with the most dots there, or else the larger. `near` is not empty. */
static uint32_t commonest(const region_map *map, const neighbours *near)
{
    size_t best = 0;
    for (size_t i = 1; i < near->count; i++) {
        const bool is_larger =
            map->regions[near->regions[i]].area > map->regions[near->regions[best]].area;
        best = near->dots[i] > near->dots[best] || (near->dots[i] == near->dots[best] && is_larger)
                   ? i
                   : best;
    }
    return near->regions[best];
}

/* Gives an owner to a dot within two of a region. What nothing explains stays a detail. */
static void assign_nearby(region_map *map, size_t dot)
{
    for (int reach = 1; reach <= 2 && map->roles[dot] == DOT_DETAIL; reach++) {
        const neighbours near = neighbours_of(map, dot, reach);
        const uint32_t owner = explain(map, dot, &near);
        if (owner != REGIONS_NO_OWNER) {
            map->owners[dot] = owner;
            map->roles[dot] = DOT_BLEND;
        } else if (near.count > 0 && map->owners[dot] == REGIONS_NO_OWNER) {
            map->owners[dot] = commonest(map, &near);
        }
    }
}

/* Breadth first, so that each dot that is left goes to the nearest. */
static void spread_owners(region_map *map, size_t dots)
{
    uint32_t *queue = must_allocate(dots, sizeof *queue);
    size_t queued = 0;
    for (size_t dot = 0; dot < dots; dot++) {
        if (map->owners[dot] != REGIONS_NO_OWNER && map->roles[dot] != DOT_FLAT) {
            queue[queued++] = (uint32_t)dot;
        }
    }
    for (size_t next = 0; next < queued; next++) {
        size_t beside[REGIONS_MOST_AROUND];
        for (size_t i = regions_around(map, queue[next], 0, beside); i-- > 0;) {
            if (map->owners[beside[i]] == REGIONS_NO_OWNER) {
                map->owners[beside[i]] = map->owners[queue[next]];
                queue[queued++] = (uint32_t)beside[i];
            }
        }
    }
    free(queue);
}

/* A stroke is cut at half its own height, however pale it is, so that it keeps its true width. */
static bool stands_out(const region_map *map, size_t dot)
{
    const colour ground = map->regions[map->owners[dot]].mean;
    const int contrast = colour_distance(map->picture.dots[dot].mean, ground);
    size_t around[REGIONS_MOST_AROUND];
    for (size_t i = regions_around(map, dot, 1, around); i-- > 0;) {
        if (map->roles[around[i]] == DOT_DETAIL &&
            2 * contrast < colour_distance(map->picture.dots[around[i]].mean, ground)) {
            return false;
        }
    }
    return contrast >= map->tolerance.visible;
}

void regions_assign_the_rest(region_map *map)
{
    const size_t dots = regions_dots(map);
    for (size_t dot = 0; dot < dots; dot++) {
        map->roles[dot] = map->owners[dot] == REGIONS_NO_OWNER ? DOT_DETAIL : DOT_FLAT;
    }
    for (size_t dot = 0; dot < dots; dot++) {
        assign_nearby(map, dot);
    }
    spread_owners(map, dots);
    uint8_t *roles = must_allocate(dots, 1);
    for (size_t dot = 0; dot < dots; dot++) {
        const bool is_faint = map->roles[dot] == DOT_DETAIL && !stands_out(map, dot);
        roles[dot] = is_faint ? DOT_BLEND : map->roles[dot];
    }
    free(map->roles);
    map->roles = roles;
}
