#include "flat_art.h"

#include <stdlib.h>

#include "common/diag.h"
#include "paint.h"
#include "shades.h"

enum {
    /* Flat art has at least one dot in this many in its regions. */
    FLAT_SHARE = 3,
    /* Beside a shade, only a backdrop this near to black or white can be painted, */
    PLAIN_BACKDROP = 40,
    /* and that is worth it only for this many dots of other things. */
    LEAST_PAINTED = 24,
    /* A lone dot is worth keeping if it stands out by this much. */
    BOLD_CONTRAST = 64
};

static bool joins_two_regions(const region_map *map, size_t dot, int threshold)
{
    const colour own = map->regions[map->owners[dot]].mean;
    size_t beside[REGIONS_MOST_AROUND];
    for (size_t i = regions_around(map, dot, 0, beside); i-- > 0;) {
        const colour other = map->regions[map->owners[beside[i]]].mean;
        if ((colour_grey(own) < threshold) == (colour_grey(other) < threshold) &&
            map->roles[beside[i]] != DOT_DETAIL &&
            colour_distance(own, other) > map->tolerance.same) {
            return true;
        }
    }
    return false;
}

/* A detail may thin under a threshold, but is lost if nothing beside it shows. */
static bool hides_detail(const region_map *map, size_t dot, const uint8_t *grey, int threshold)
{
    const colour ground = map->regions[map->owners[dot]].mean;
    const bool ground_is_on = colour_grey(ground) < threshold;
    bool matters = colour_distance(map->picture.dots[dot].mean, ground) >= BOLD_CONTRAST;
    bool shows = (grey[dot] < threshold) != ground_is_on;
    size_t around[REGIONS_MOST_AROUND];
    for (size_t i = regions_around(map, dot, 1, around); i-- > 0;) {
        matters |= map->roles[around[i]] == DOT_DETAIL;
        shows |= (grey[around[i]] < threshold) != ground_is_on;
    }
    return matters && !shows;
}

static bool *find_shades(const flat_art *art, const region_map *map)
{
    return art->may_have_shades ? shades_find(map) : must_allocate(regions_dots(map), sizeof(bool));
}

static void tally(flat_art *art, const region_map *map, const uint8_t *grey, int threshold)
{
    const uint32_t backdrop = shades_backdrop(map);
    const int backdrop_grey = colour_grey(map->regions[backdrop].mean);
    const bool is_plain =
        backdrop_grey <= PLAIN_BACKDROP || backdrop_grey >= UINT8_MAX - PLAIN_BACKDROP;
    bool *shades = find_shades(art, map);
    art->dots += regions_dots(map);
    for (size_t dot = 0; dot < regions_dots(map); dot++) {
        if (shades[dot]) {
            art->has_shades = true;
            art->is_ruled_out |= !is_plain;
            continue;
        }
        art->flat += map->roles[dot] == DOT_FLAT;
        art->painted += map->roles[dot] == DOT_DETAIL || map->owners[dot] != backdrop;
        art->threshold_loses =
            art->threshold_loses ||
            (map->roles[dot] == DOT_DETAIL ? hides_detail(map, dot, grey, threshold)
                                           : joins_two_regions(map, dot, threshold));
    }
    free(shades);
}

flat_art flat_art_start(bool may_have_shades)
{
    return (flat_art){.colours = PALETTE_EMPTY, .may_have_shades = may_have_shades};
}

void flat_art_examine(flat_art *art, const colour_picture *picture, const uint8_t *grey,
                      int threshold)
{
    if (art->is_ruled_out) {
        return;
    }
    region_map map = regions_find(picture, regions_tolerance(picture));
    art->is_ruled_out = map.count == 0 || !palette_add(&art->colours, &map);
    if (!art->is_ruled_out) {
        tally(art, &map, grey, threshold);
    }
    regions_free(&map);
}

bool flat_art_conclude(flat_art *art, bool allows_patterns)
{
    palette_settle(&art->colours, allows_patterns);
    return !art->is_ruled_out && art->flat * FLAT_SHARE >= art->dots &&
           art->painted >= (art->has_shades ? LEAST_PAINTED : 1);
}

void flat_art_paint(const flat_art *art, const colour_picture *picture, uint8_t *grey)
{
    region_map map = regions_find(picture, regions_tolerance(picture));
    bool *shades = find_shades(art, &map);
    paint_regions(&map, &art->colours, shades, grey);
    free(shades);
    regions_free(&map);
}
