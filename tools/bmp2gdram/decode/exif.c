#include "exif.h"

#include "common/byte_order.h"
#include "stream.h"

enum {
    HEADER_SIZE = 8,
    ENTRY_SIZE = 12,
    ORIENTATION_TAG = 0x112,
    TYPE_LONG = 4
};

uint8_t exif_orientation(const uint8_t *tiff, size_t size)
{
    if (size < HEADER_SIZE) {
        return 0;
    }
    uint32_t (*number)(const uint8_t *, size_t) = tiff[0] == 'I' ? little_endian : big_endian;
    size_t at = number(tiff + 4, 4);
    if (number(tiff + 2, 2) != 42 || at > size - 2) {
        return 0;
    }
    uint32_t entries = number(tiff + at, 2);
    for (at += 2; entries > 0 && size - at >= ENTRY_SIZE; entries--, at += ENTRY_SIZE) {
        if (number(tiff + at, 2) == ORIENTATION_TAG) {
            uint32_t value = number(tiff + at + 8, number(tiff + at + 2, 2) == TYPE_LONG ? 4 : 2);
            return value <= 8 ? (uint8_t)value : 0;
        }
    }
    return 0;
}
