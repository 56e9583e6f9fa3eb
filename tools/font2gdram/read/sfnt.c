#include "sfnt.h"

#include <string.h>

#include "common/byte_order.h"
#include "common/diag.h"
#include "common/text_file.h"

enum {
    HEADER_SIZE = 12, /* of a collection, and of a face */
    COLLECTION_AT_COUNT = 8,
    FACE_AT_TABLE_COUNT = 4,
    RECORD_AT_CHECKSUM = 4,
    RECORD_AT_OFFSET = 8,
    RECORD_AT_LENGTH = 12,
    RECORD_SIZE = 16
};

sfnt_span sfnt_part(sfnt_span whole, size_t at, size_t size)
{
    const bool lies_within = at < whole.size && size <= whole.size - at;
    return lies_within ? (sfnt_span){whole.bytes + at, size} : (sfnt_span){0};
}

sfnt_span sfnt_rest(sfnt_span whole, size_t at)
{
    return sfnt_part(whole, at, whole.size - at);
}

sfnt_span sfnt_list(sfnt_span whole, size_t at, size_t count, size_t item_size)
{
    return count <= whole.size / item_size ? sfnt_part(whole, at, count * item_size)
                                           : (sfnt_span){0};
}

uint32_t sfnt_number(sfnt_span span, size_t at, size_t size)
{
    const sfnt_span field = sfnt_part(span, at, size);
    return field.size != 0 ? big_endian(field.bytes, size) : 0;
}

size_t sfnt_search(sfnt_span items, size_t item_size, size_t key_size, uint32_t key)
{
    size_t low = 0;
    size_t high = (items.size + item_size - key_size) / item_size;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (sfnt_number(items, middle * item_size, key_size) < key) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static bool starts_with_tag(sfnt_span span, const char *tag)
{
    return span.size >= 4 && memcmp(span.bytes, tag, 4) == 0;
}

static sfnt_span table_of(const sfnt_face *face, sfnt_span record)
{
    return sfnt_part(face->file, sfnt_number(record, RECORD_AT_OFFSET, 4),
                     sfnt_number(record, RECORD_AT_LENGTH, 4));
}

static bool has_whole_tables(sfnt_face *face)
{
    const sfnt_span header = sfnt_rest(face->file, face->offset);
    const size_t size = sfnt_number(header, FACE_AT_TABLE_COUNT, 2) * RECORD_SIZE;
    face->records = sfnt_part(header, HEADER_SIZE, size);
    for (size_t at = 0; at < face->records.size; at += RECORD_SIZE) {
        const sfnt_span record = sfnt_rest(face->records, at);
        if (table_of(face, record).size != sfnt_number(record, RECORD_AT_LENGTH, 4)) {
            return false;
        }
    }
    return header.size >= HEADER_SIZE && face->records.size == size;
}

bool sfnt_open(sfnt_face *face, const char *path, sfnt_span file, int index)
{
    *face = (sfnt_face){.file = file, .is_in_collection = starts_with_tag(file, "ttcf")};
    if (face->is_in_collection && file.size >= HEADER_SIZE) {
        const size_t count = sfnt_number(file, COLLECTION_AT_COUNT, 4);
        if ((size_t)index >= count) {
            return diag_error(path, "there is no --face %d; the collection has %zu, counted from 0",
                              index, count);
        }
        face->offset = sfnt_number(file, HEADER_SIZE + 4 * (size_t)index, 4);
    }
    return (face->is_in_collection == (face->offset != 0) && has_whole_tables(face)) ||
           diag_error(path, "the font is cut short or damaged: its tables run past its end");
}

static sfnt_span find_record(const sfnt_face *face, const char *tag)
{
    for (size_t at = 0; at < face->records.size; at += RECORD_SIZE) {
        const sfnt_span record = sfnt_part(face->records, at, RECORD_SIZE);
        if (starts_with_tag(record, tag)) {
            return record;
        }
    }
    return (sfnt_span){0};
}

sfnt_span sfnt_table(const sfnt_face *face, const char *tag)
{
    return table_of(face, find_record(face, tag));
}

bool sfnt_has_outlines(const sfnt_face *face)
{
    return sfnt_table(face, "glyf").size != 0 || sfnt_table(face, "CFF ").size != 0;
}

static uint32_t checksum(sfnt_span table)
{
    uint32_t sum = 0;
    for (size_t i = 0; i < table.size; i++) {
        sum += (uint32_t)table.bytes[i] << (24 - i % 4 * 8);
    }
    return sum;
}

const char *sfnt_stale_table(const sfnt_face *face)
{
    static const char *const used[] = {"cmap", "glyf", "loca", "CFF ", "hmtx",
                                       "kern", "GPOS", "EBLC", "EBDT"};
    for (size_t i = 0; i < sizeof used / sizeof *used; i++) {
        const sfnt_span record = find_record(face, used[i]);
        if (checksum(table_of(face, record)) != sfnt_number(record, RECORD_AT_CHECKSUM, 4)) {
            return used[i];
        }
    }
    return NULL;
}

char *sfnt_copyright(const sfnt_face *face)
{
    /* Windows, Unicode, US English, and the name numbered 0. */
    static const uint8_t key[] = {0, 3, 0, 1, 0x04, 0x09, 0, 0};
    enum {
        AT_COUNT = 2,
        AT_STRINGS = 4,
        AT_NAMES = 6,
        NAME_AT_LENGTH = 8,
        NAME_AT_OFFSET = 10,
        NAME_SIZE = 12
    };
    const sfnt_span table = sfnt_table(face, "name");
    const sfnt_span strings = sfnt_rest(table, sfnt_number(table, AT_STRINGS, 2));
    for (size_t i = 0; i < sfnt_number(table, AT_COUNT, 2); i++) {
        const sfnt_span name = sfnt_part(table, AT_NAMES + i * NAME_SIZE, NAME_SIZE);
        if (name.size != 0 && memcmp(name.bytes, key, sizeof key) == 0) {
            const sfnt_span text = sfnt_part(strings, sfnt_number(name, NAME_AT_OFFSET, 2),
                                             sfnt_number(name, NAME_AT_LENGTH, 2));
            text_file line;
            return text.size != 0 && text_file_decode(&line, text.bytes, text.size, "UTF-16BE")
                       ? line.text
                       : NULL;
        }
    }
    return NULL;
}

bool sfnt_is_variable(const sfnt_face *face, int *weight)
{
    enum {
        AT_AXES = 4,
        AT_AXIS_COUNT = 8,
        AT_AXIS_SIZE = 10,
        AXIS_AT_DEFAULT = 8
    };
    const sfnt_span table = sfnt_table(face, "fvar");
    const sfnt_span axes = sfnt_rest(table, sfnt_number(table, AT_AXES, 2));
    const size_t count = sfnt_number(table, AT_AXIS_COUNT, 2);
    *weight = 0;
    for (size_t i = 0; i < count; i++) {
        const sfnt_span axis = sfnt_rest(axes, i * sfnt_number(table, AT_AXIS_SIZE, 2));
        if (starts_with_tag(axis, "wght")) {
            *weight = (int)sfnt_number(axis, AXIS_AT_DEFAULT, 2);
        }
    }
    return count != 0;
}

int sfnt_advance(const sfnt_face *face, uint32_t index, int size)
{
    enum {
        HEAD_AT_EM = 18,
        HHEA_AT_METRIC_COUNT = 34,
        METRIC_SIZE = 4
    };
    const uint32_t em = sfnt_number(sfnt_table(face, "head"), HEAD_AT_EM, 2);
    const uint32_t count = sfnt_number(sfnt_table(face, "hhea"), HHEA_AT_METRIC_COUNT, 2);
    if (em == 0 || count == 0) {
        return 0;
    }
    /* The last advance serves all later glyphs. */
    const size_t at = (index < count ? index : count - 1) * METRIC_SIZE;
    return (int)((sfnt_number(sfnt_table(face, "hmtx"), at, 2) * (uint32_t)size + em / 2) / em);
}
