/* font2gdram's reader of its own format. The size and checksum are mended, to get past them. */
#include "font2gdram/table_layout.h"
#include "font_round_trip.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void put_long(uint8_t *bytes, size_t value)
{
    for (size_t i = 0; i < 4; i++) {
        bytes[i] = (uint8_t)(value >> 8 * i);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    uint8_t *table = malloc(size);
    memcpy(table, data, size);
    if (size >= FONT_HEADER_SIZE && table[FONT_AT_RESERVED] == 0) {
        const size_t end = size - FONT_CHECKSUM_SIZE;
        put_long(table + FONT_AT_SIZE, size);
        put_long(table + end, table_checksum(table, end));
    }
    typeface *face = typeface_new();
    if (table_read(face, "input", table, size)) {
        check_round_trip(face);
    }
    typeface_free(face);
    free(table);
    return 0;
}
