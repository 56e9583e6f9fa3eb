/* Takes a picture apart into regions of flat colour, and the details that lie on them.
 *
 * A region is a connected patch of one colour, somewhere at least two dots thick. Every other dot
 * is given to a region nearby: as part of it if it is only a blurred edge or noise, and as a detail
 * if it stands out, as thin lettering does. */
#ifndef BMP2GDRAM_REGIONS_H
#define BMP2GDRAM_REGIONS_H

#include <stdbool.h>
#include <stddef.h>

#include "colour.h"

typedef struct colour_picture {
    const colour_dot *dots;
    int32_t width, height;
} colour_picture;

/* In units of colour_distance(). */
typedef struct region_tolerance {
    int same;    /* colours no further apart are one */
    int visible; /* a detail stands out by at least this */
    int spread;  /* the most under a dot of a region */
} region_tolerance;

typedef struct region {
    colour mean;
    uint32_t area;
    uint32_t perimeter; /* the sides of its dots that face a dot of something else */
    bool is_thick;      /* somewhere, it could carry an outline and still show within it */
} region;

typedef enum dot_role {
    DOT_FLAT,  /* of its region's own colour */
    DOT_BLEND, /* not quite */
    DOT_DETAIL
} dot_role;

typedef struct region_map {
    colour_picture picture;
    region_tolerance tolerance;
    region *regions;
    size_t count;
    /* For each dot; to be read only if `count` is not 0. */
    uint32_t *owners;
    uint8_t *roles;
} region_map;

/* Exact for clean art, and wider if there is noise, as from JPEG. */
region_tolerance regions_tolerance(const colour_picture *picture);

/* The picture has fewer than 2^31 dots, and must outlast the map. */
region_map regions_find(const colour_picture *picture, region_tolerance tolerance);
void regions_free(region_map *map);

static inline size_t regions_dots(const region_map *map)
{
    return (size_t)map->picture.width * (size_t)map->picture.height;
}

static inline bool regions_differ(const region_map *map, uint32_t one, uint32_t other)
{
    return colour_distance(map->regions[one].mean, map->regions[other].mean) > map->tolerance.same;
}

enum {
    REGIONS_MOST_AROUND = 24
};

/* Lists the dots beside a dot (`reach` 0), or within 1 or 2 dots of it each way. */
size_t regions_around(const region_map *map, size_t dot, int reach,
                      size_t around[REGIONS_MOST_AROUND]);

/* The last step of regions_find(), for the dots that still have this owner. There is a region. */
#define REGIONS_NO_OWNER UINT32_MAX
void regions_assign_the_rest(region_map *map);

#endif
