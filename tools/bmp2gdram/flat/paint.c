#include "paint.h"

#include <stdlib.h>

#include "common/diag.h"

static bool is_larger(const region_map *map, uint32_t one, uint32_t other)
{
    const region *a = &map->regions[one];
    const region *b = &map->regions[other];
    return a->is_thick != b->is_thick ? a->is_thick
           : a->area != b->area       ? a->area > b->area
                                      : one < other;
}

/* For each thin region, the larger one that it mostly lies on, by Boyer and
 * Moore's majority vote; REGIONS_NO_OWNER if there is none. */
static uint32_t *find_grounds(const region_map *map, size_t dots)
{
    uint32_t *grounds = must_allocate(map->count, sizeof *grounds);
    uint32_t *leads = must_allocate(map->count, sizeof *leads);
    for (size_t i = 0; i < map->count; i++) {
        grounds[i] = REGIONS_NO_OWNER;
    }
    for (size_t dot = 0; dot < dots; dot++) {
        const uint32_t own = map->owners[dot];
        size_t beside[REGIONS_MOST_AROUND];
        for (size_t i = map->regions[own].is_thick ? 0 : regions_around(map, dot, 0, beside);
             i-- > 0;) {
            const uint32_t other = map->owners[beside[i]];
            if (is_larger(map, other, own)) {
                grounds[own] = leads[own] == 0 ? other : grounds[own];
                leads[own] = grounds[own] == other ? leads[own] + 1 : leads[own] - 1;
            }
        }
    }
    free(leads);
    return grounds;
}

/* Grounds lead to ever larger regions, so each chain ends. */
static fill *choose_fills(const region_map *map, const palette *colours, size_t dots)
{
    uint32_t *grounds = find_grounds(map, dots);
    fill *fills = must_allocate(map->count, sizeof *fills);
    for (uint32_t i = 0; i < map->count; i++) {
        uint32_t base = i;
        bool is_opposite = false;
        for (; grounds[base] != REGIONS_NO_OWNER; base = grounds[base]) {
            is_opposite ^= regions_differ(map, base, grounds[base]);
        }
        const region *bottom = &map->regions[base];
        const fill under = bottom->is_thick
                               ? colours->entries[palette_find(colours, bottom->mean)].fill
                           : palette_is_dark(colours, bottom->mean) ? FILL_ON
                                                                    : FILL_OFF;
        fills[i] = is_opposite ? FILL_ON - under : under;
    }
    free(grounds);
    return fills;
}

static bool is_pattern(fill of)
{
    return of != FILL_OFF && of != FILL_ON;
}

/* A pattern gives up its border for an outline. So does, of two regions of one fill, the one that
 * it suits less, unless that is thin. */
static bool bears_outline(const region_map *map, const fill *fills, uint32_t own, uint32_t other)
{
    const region *mine = &map->regions[own];
    const region *theirs = &map->regions[other];
    if (!regions_differ(map, own, other)) {
        return false;
    }
    if (fills[own] != fills[other]) {
        return is_pattern(fills[own]) && (!is_pattern(fills[other]) || fills[own] > fills[other]);
    }
    if (mine->is_thick != theirs->is_thick) {
        return mine->is_thick;
    }
    return (colour_compare(mine->mean, theirs->mean) > 0) == (fills[own] == FILL_ON);
}

static bool is_on(const region_map *map, const fill *fills, size_t dot)
{
    static const fill least_fills[2][2] = {{FILL_LIGHT, FILL_DARK}, {FILL_ON, FILL_HALF}};
    const uint32_t own = map->owners[dot];
    if (map->roles[dot] == DOT_DETAIL) {
        return fills[own] != FILL_ON;
    }
    size_t beside[REGIONS_MOST_AROUND];
    for (size_t i = regions_around(map, dot, 0, beside); i-- > 0;) {
        const uint32_t other = map->owners[beside[i]];
        if (other != own && bears_outline(map, fills, own, other) &&
            map->roles[beside[i]] != DOT_DETAIL) {
            return fills[other] != FILL_ON;
        }
    }
    const size_t width = (size_t)map->picture.width;
    return fills[own] >= least_fills[dot / width % 2][dot % width % 2];
}

void paint_regions(const region_map *map, const palette *colours, const bool *spared, uint8_t *grey)
{
    const size_t dots = regions_dots(map);
    fill *fills = choose_fills(map, colours, dots);
    for (size_t dot = 0; dot < dots; dot++) {
        grey[dot] = spared[dot] ? grey[dot] : is_on(map, fills, dot) ? 0 : 255;
    }
    free(fills);
}
