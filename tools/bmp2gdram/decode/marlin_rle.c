#include "marlin_rle.h"

#include <string.h>

#include "common/diag.h"

enum {
    ESCAPE = 15,
    /* Far more than any panel that Marlin drives. */
    MOST_BITS = 1 << 20
};

typedef struct nybbles {
    const c_array *array;
    size_t next;
} nybbles;

/* 0 past the end. */
static size_t take(nybbles *from)
{
    const size_t index = from->next++;
    const size_t byte = index / 2 < from->array->size ? from->array->bytes[index / 2] : 0;
    return index % 2 ? byte & 0xF : byte >> 4;
}

static size_t take_run(nybbles *from, bool has_long_runs)
{
    const size_t first = take(from);
    if (first != ESCAPE) {
        return first + 1;
    }
    const size_t second = take(from);
    const size_t third = take(from);
    return has_long_runs && second == ESCAPE ? 256 + 16 * third + take(from)
                                             : 16 + 16 * second + third;
}

bool marlin_rle_is_compact(const c_array *array)
{
    return strcmp(array->name, "custom_start_bmp_rle") == 0;
}

c_array marlin_rle_expand(const c_file *file, const c_array *array)
{
    const bool has_long_runs = c_file_constant(file, "COMPACT_CUSTOM_BOOTSCREEN_EXT") != NULL;
    c_array rows = *array;
    rows.bytes = must_allocate(MOST_BITS / 8, 1);
    nybbles from = {array, 0};
    size_t bit = 0;
    for (bool is_on = take(&from); from.next < 2 * array->size; is_on = !is_on) {
        for (size_t run = take_run(&from, has_long_runs); run > 0 && bit < MOST_BITS;
             run--, bit++) {
            rows.bytes[bit / 8] |= (uint8_t)(is_on << (7 - bit % 8));
        }
    }
    /* A nybble that only fills the last byte is a run of one, which this drops. */
    rows.size = bit / 8;
    rows.element_size = 1;
    rows.item_size = rows.line_size = 0;
    return rows;
}
