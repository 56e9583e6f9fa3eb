/* From regions and details to dots. */
#ifndef BMP2GDRAM_PAINT_H
#define BMP2GDRAM_PAINT_H

#include "palette.h"

/* Writes 0 for each dot that is on and 255 for the others, unless it is `spared`. A thick region is
 * filled as the palette says. A thin region or a detail is the opposite of what it lies on, and an
 * outline parts regions that would still run together. */
void paint_regions(const region_map *map, const palette *colours, const bool *spared,
                   uint8_t *grey);

#endif
