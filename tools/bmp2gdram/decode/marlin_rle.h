/* Marlin's compact boot screen: the first bit, then the lengths of runs, all in nybbles. */
#ifndef BMP2GDRAM_MARLIN_RLE_H
#define BMP2GDRAM_MARLIN_RLE_H

#include "common/c_array.h"

bool marlin_rle_is_compact(const c_array *array);

/* A copy of `array` with its rows unpacked into new `bytes`, which the caller frees. */
c_array marlin_rle_expand(const c_file *file, const c_array *array);

#endif
