/* The parts of a picture that are not flat after all: gradients and photographs. */
#ifndef BMP2GDRAM_SHADES_H
#define BMP2GDRAM_SHADES_H

#include "regions.h"

/* The largest region. The map has at least one. */
uint32_t shades_backdrop(const region_map *map);

/* For each dot, whether it belongs to a thing on the backdrop that is much shaded. A thing is all
 * that hangs together, so lettering on a gradient goes with it. The caller frees the result. */
bool *shades_find(const region_map *map);

#endif
