/* What a C file says about the picture in one of its arrays. */
#ifndef BMP2GDRAM_ARRAY_SIZE_H
#define BMP2GDRAM_ARRAY_SIZE_H

#include "common/c_array.h"
#include "packing.h"

typedef enum array_dialect {
    ARRAY_UNKNOWN = 0,
    ARRAY_XBM,
    ARRAY_MARLIN,
    ARRAY_GENERATED /* by these tools */
} array_dialect;

typedef struct array_size {
    /* A side is 0 if it is not stated. The layout is the usual one for such a file, and is
     * certain if the dialect is known. */
    packing packing;
    array_dialect dialect;
    size_t header_size; /* bytes in front of the dots */
    const char *source; /* where the width is from, for a note; NULL if there is none */
    bool is_assumed;    /* nothing states it, but the length is that of whole screens */
} array_size;

/* A size is believed if it agrees with `wish` and with the array's length. Failing that, the
 * defines that are named after the array stand. `array` has no problem. */
array_size array_find_size(const c_file *file, const c_array *array, const packing *wish,
                           const packing *panel);

#endif
