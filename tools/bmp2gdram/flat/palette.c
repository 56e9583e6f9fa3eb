#include "palette.h"

#include <stdlib.h>

#include "common/diag.h"

enum {
    /* The thinness of a line one dot wide. */
    THINNEST = 256,
    /* Black and white resist a change with this pressure, for each side of a dot. */
    OWN_WEIGHT = 40,
    /* Only greys between these get a pattern. */
    DARKEST_PATTERN = 40,
    LIGHTEST_PATTERN = 232
};

size_t palette_find(const palette *colours, colour wanted)
{
    size_t best = 0;
    for (size_t i = 1; i < colours->count; i++) {
        if (colour_distance(colours->entries[i].mean, wanted) <
            colour_distance(colours->entries[best].mean, wanted)) {
            best = i;
        }
    }
    return best;
}

static void widen_range(palette *colours, colour seen)
{
    const int grey = colour_grey(seen);
    colours->darkest = grey < colours->darkest ? grey : colours->darkest;
    colours->lightest = grey > colours->lightest ? grey : colours->lightest;
}

static bool enter(palette *colours, const region_map *map, const region *thick, uint8_t *entry)
{
    size_t index = palette_find(colours, thick->mean);
    if (colours->count == 0 ||
        colour_distance(colours->entries[index].mean, thick->mean) > map->tolerance.same) {
        if (colours->count == PALETTE_SIZE) {
            return false;
        }
        index = colours->count++;
        colours->entries[index].mean = thick->mean;
    }
    colours->entries[index].perimeter += thick->perimeter;
    *entry = (uint8_t)index;
    return true;
}

static int64_t thinness(const region *of)
{
    return (int64_t)THINNEST * of->perimeter / (2 * (int64_t)of->area);
}

/* It grows steeply, so that a short word outweighs the long border of its badge. */
static int64_t pressure(int64_t thin)
{
    return thin + thin * thin / 16;
}

/* Each side of a thick region's dot presses it to be the opposite of what lies there. Thin things
 * press hardest, since an outline would not save them. */
static void weigh_contacts(palette *colours, const region_map *map, const uint8_t *entries,
                           size_t dot)
{
    const region *own = &map->regions[map->owners[dot]];
    palette_entry *entry = &colours->entries[entries[map->owners[dot]]];
    if (map->roles[dot] == DOT_DETAIL) {
        entry->lean +=
            2 * pressure(THINNEST) * colour_compare(map->picture.dots[dot].mean, own->mean);
        entry->carries_detail = true;
        return;
    }
    size_t beside[REGIONS_MOST_AROUND];
    for (size_t i = regions_around(map, dot, 0, beside); i-- > 0;) {
        const uint32_t owner = map->owners[beside[i]];
        const region *other = &map->regions[owner];
        if (!regions_differ(map, map->owners[dot], owner)) {
            continue;
        }
        const int64_t weight = thinness(own) > thinness(other) ? thinness(own) : thinness(other);
        entry->lean += pressure(weight) * colour_compare(other->mean, own->mean);
        entry->carries_detail |=
            !other->is_thick || thinness(own) > THINNEST / 5 || thinness(other) > THINNEST / 5;
        entry->touches |= (uint64_t)other->is_thick << entries[owner];
    }
}

bool palette_add(palette *colours, const region_map *map)
{
    uint8_t *entries = must_allocate(map->count, 1);
    bool fits = true;
    for (size_t i = 0; fits && i < map->count; i++) {
        widen_range(colours, map->regions[i].mean);
        fits = !map->regions[i].is_thick || enter(colours, map, &map->regions[i], &entries[i]);
    }
    const size_t dots = regions_dots(map);
    for (size_t dot = 0; fits && dot < dots; dot++) {
        if (map->roles[dot] == DOT_DETAIL) {
            widen_range(colours, map->picture.dots[dot].mean);
        }
        if (map->regions[map->owners[dot]].is_thick) {
            weigh_contacts(colours, map, entries, dot);
        }
    }
    free(entries);
    return fits;
}

bool palette_is_dark(const palette *colours, colour of)
{
    return 2 * colour_grey(of) < colours->darkest + colours->lightest;
}

static bool is_used_beside(const palette *colours, const palette_entry *entry, fill wanted)
{
    for (size_t i = 0; i < colours->count; i++) {
        if (entry->touches >> i & 1 && colours->entries[i].fill == wanted) {
            return true;
        }
    }
    return false;
}

/* A pattern tells plain areas apart better than an outline, but nothing can be read on it. */
static void try_patterns(const palette *colours, palette_entry *entry)
{
    const int grey = colour_grey(entry->mean);
    if (entry->carries_detail || grey < DARKEST_PATTERN || grey > LIGHTEST_PATTERN) {
        return;
    }
    const fill by_likeness[] = {grey < 96    ? FILL_DARK
                                : grey < 160 ? FILL_HALF
                                             : FILL_LIGHT,
                                FILL_HALF, FILL_LIGHT};
    for (size_t i = 0; i < 3 && is_used_beside(colours, entry, entry->fill); i++) {
        entry->fill = by_likeness[i];
    }
}

void palette_settle(palette *colours, bool allows_patterns)
{
    const int range = colours->lightest - colours->darkest + 1;
    palette_entry *end = colours->entries + colours->count;
    for (palette_entry *entry = colours->entries; entry < end; entry++) {
        const int darkness = colours->darkest + colours->lightest - 2 * colour_grey(entry->mean);
        const int64_t own_lean = (int64_t)entry->perimeter * OWN_WEIGHT * darkness / range;
        const int64_t lean = entry->lean + own_lean;
        const bool is_on = lean != 0 ? lean > 0 : colour_grey(entry->mean) < 128;
        entry->fill = is_on ? FILL_ON : FILL_OFF;
    }
    for (palette_entry *entry = colours->entries; allows_patterns && entry < end; entry++) {
        try_patterns(colours, entry);
    }
}
