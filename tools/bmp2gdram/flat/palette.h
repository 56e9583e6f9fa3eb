/* How each colour of the thick regions is filled. It is settled once for all frames. */
#ifndef BMP2GDRAM_PALETTE_H
#define BMP2GDRAM_PALETTE_H

#include "regions.h"

enum {
    PALETTE_SIZE = 48
};

/* The value is the dots in four that are on. */
typedef enum fill {
    FILL_OFF,
    FILL_LIGHT,
    FILL_HALF,
    FILL_DARK,
    FILL_ON
} fill;

typedef struct palette_entry {
    colour mean;
    fill fill;
    /* Private. */
    int64_t lean;       /* above 0 if what touches it is mostly lighter */
    uint64_t perimeter; /* of its thick regions */
    uint64_t touches;   /* a bit for each entry that it borders on */
    bool carries_detail;
} palette_entry;

typedef struct palette {
    palette_entry entries[PALETTE_SIZE];
    size_t count;
    int darkest, lightest; /* the greys of all regions and details */
} palette;

#define PALETTE_EMPTY ((palette){.darkest = UINT8_MAX})

/* False if there are too many colours. */
bool palette_add(palette *colours, const region_map *map);

/* Sets each fill, after the last palette_add(). */
void palette_settle(palette *colours, bool allows_patterns);

/* The closest entry; the palette is not empty. */
size_t palette_find(const palette *colours, colour wanted);

bool palette_is_dark(const palette *colours, colour of);

#endif
