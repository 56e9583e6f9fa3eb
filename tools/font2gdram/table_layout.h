/* What the reader and the writer of the library's font format share. */
#ifndef FONT2GDRAM_TABLE_LAYOUT_H
#define FONT2GDRAM_TABLE_LAYOUT_H

#include <stddef.h>
#include <stdint.h>

#include "../../lib/font/font_format.h"

enum {
    TABLE_MAX_SIZE = 0xFFFFFF,
    TABLE_MAX_SET_GLYPHS = 0xFFFF,
    TABLE_MAX_BUCKETS = 16384
};

static inline size_t table_bucket(uint32_t code, size_t mask)
{
    return (code + (code >> 16)) & mask;
}

static inline uint32_t table_checksum(const uint8_t *bytes, size_t size)
{
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < size; i++) {
        crc ^= bytes[i];
        for (int bit = 0; bit < 8; bit++) {
            crc = crc >> 1 ^ (crc & 1 ? UINT32_C(0xEDB88320) : 0);
        }
    }
    return ~crc;
}

#endif
