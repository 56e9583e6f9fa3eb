#include "sfnt.h"

#include <string.h>

#include "common/byte_order.h"
#include "common/diag.h"

enum {
    HEADER_SIZE = 12, /* of a collection, and of a face */
    COLLECTION_AT_COUNT = 8,
    FACE_AT_TABLE_COUNT = 4,
    RECORD_AT_CHECKSUM = 4,
    RECORD_AT_OFFSET = 8,
    RECORD_AT_LENGTH = 12,
    RECORD_SIZE = 16
};

static bool lies_within(size_t size, size_t at, size_t length)
{
    return at <= size && length <= size - at;
}

static uint32_t checksum(const uint8_t *bytes, size_t size)
{
    uint32_t sum = 0;
    for (size_t i = 0; i < size; i++) {
        sum += (uint32_t)bytes[i] << (24 - i % 4 * 8);
    }
    return sum;
}

static bool cut_short(const char *path)
{
    return diag_error(path, "the font is cut short or damaged: its tables run past its end");
}

/* The record of a table, or NULL. */
static const uint8_t *find_table(const uint8_t *records, size_t count, const char *tag)
{
    for (size_t i = 0; i < count; i++) {
        if (memcmp(records + i * RECORD_SIZE, tag, 4) == 0) {
            return records + i * RECORD_SIZE;
        }
    }
    return NULL;
}

static bool check_face(const char *path, const uint8_t *bytes, size_t size, size_t face,
                       bool ignore_checksums)
{
    static const char *const used[] = {"cmap", "glyf", "loca", "CFF ", "hmtx", "kern", "GPOS"};
    if (!lies_within(size, face, HEADER_SIZE)) {
        return cut_short(path);
    }
    const uint8_t *records = bytes + face + HEADER_SIZE;
    const size_t count = big_endian(bytes + face + FACE_AT_TABLE_COUNT, 4) >> 16;
    if (!lies_within(size, face + HEADER_SIZE, count * RECORD_SIZE)) {
        return cut_short(path);
    }
    for (const uint8_t *at = records; at < records + count * RECORD_SIZE; at += RECORD_SIZE) {
        if (!lies_within(size, big_endian(at + RECORD_AT_OFFSET, 4),
                         big_endian(at + RECORD_AT_LENGTH, 4))) {
            return cut_short(path);
        }
    }
    const uint8_t *glyf = find_table(records, count, "glyf");
    if ((glyf == NULL || big_endian(glyf + RECORD_AT_LENGTH, 4) == 0) &&
        find_table(records, count, "CFF ") == NULL) {
        return diag_error(path, "the font has no TrueType or CFF outlines; export its bitmaps as "
                                "BDF, or a variable font as a static one, with FontForge");
    }
    for (size_t i = 0; i < sizeof used / sizeof *used && !ignore_checksums; i++) {
        const uint8_t *at = find_table(records, count, used[i]);
        if (at != NULL && checksum(bytes + big_endian(at + RECORD_AT_OFFSET, 4),
                                   big_endian(at + RECORD_AT_LENGTH, 4)) !=
                              big_endian(at + RECORD_AT_CHECKSUM, 4)) {
            return diag_error(path,
                              "the font is damaged: its '%s' table has a wrong checksum; if you "
                              "trust the font, give --ignore-checksums",
                              used[i]);
        }
    }
    return true;
}

bool sfnt_find_face(const char *path, const uint8_t *bytes, size_t size,
                    const source_settings *settings, size_t *offset)
{
    const int face = settings->face;
    if (size < HEADER_SIZE) {
        return cut_short(path);
    }
    *offset = 0;
    if (memcmp(bytes, "ttcf", 4) == 0) {
        const size_t count = big_endian(bytes + COLLECTION_AT_COUNT, 4);
        const size_t at = HEADER_SIZE + 4 * (size_t)face;
        if ((size_t)face >= count) {
            return diag_error(path, "there is no --face %d; the collection has %zu, counted from 0",
                              face, count);
        }
        if (!lies_within(size, at, 4)) {
            return cut_short(path);
        }
        *offset = big_endian(bytes + at, 4);
    }
    return check_face(path, bytes, size, *offset, settings->ignore_checksums);
}
