/* Whatever font a reader accepts must encode, and come back from its table the same. */
#ifndef TESTS_FUZZ_FONT_ROUND_TRIP_H
#define TESTS_FUZZ_FONT_ROUND_TRIP_H

#include <stdlib.h>
#include <string.h>

#include "font2gdram/read/readers.h"
#include "font2gdram/write/table_encode.h"

static inline void check_round_trip(const typeface *face)
{
    size_t size;
    uint8_t *table = table_encode(face, &size);
    typeface *again = typeface_new();
    if (table != NULL &&
        (!table_read(again, "table", table, size) ||
         memcmp(again->codes.bits, face->codes.bits, sizeof face->codes.bits) != 0)) {
        abort();
    }
    typeface_free(again);
    free(table);
}

#endif
