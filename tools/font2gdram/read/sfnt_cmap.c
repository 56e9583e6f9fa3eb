#include "sfnt_cmap.h"

enum {
    AT_COUNT = 2,
    AT_RECORDS = 4,
    RECORD_AT_OFFSET = 4,
    RECORD_SIZE = 8,
    SYMBOLIC = 0x30000
};

sfnt_cmap sfnt_cmap_find(const sfnt_face *face)
{
    /* The platform and the encoding, the best first. */
    static const uint32_t kinds[] = {0x3000A, 4, 0x30001, 3, 2, 1, 0, SYMBOLIC};
    const sfnt_span table = sfnt_table(face, "cmap");
    for (size_t kind = 0; kind < sizeof kinds / sizeof *kinds; kind++) {
        for (size_t i = 0; i < sfnt_number(table, AT_COUNT, 2); i++) {
            const sfnt_span record = sfnt_part(table, AT_RECORDS + i * RECORD_SIZE, RECORD_SIZE);
            if (record.size != 0 && sfnt_number(record, 0, 4) == kinds[kind]) {
                return (sfnt_cmap){record,
                                   sfnt_rest(table, sfnt_number(record, RECORD_AT_OFFSET, 4)),
                                   kinds[kind] == SYMBOLIC};
            }
        }
    }
    return (sfnt_cmap){0};
}

/* Format 4 has four arrays: the ranges' ends, their starts, deltas, and offsets to indexes. */
static uint32_t index_in_ranges(sfnt_span map, uint32_t code)
{
    const size_t length = sfnt_number(map, 6, 2) / 2 * 2;
    const size_t at = 2 * sfnt_search(sfnt_part(map, 14, length), 2, 2, code);
    const sfnt_span start = sfnt_rest(map, 16 + length + at);
    if (at >= length || code < sfnt_number(start, 0, 2)) {
        return 0;
    }
    const uint32_t delta = sfnt_number(start, length, 2);
    const size_t offset = sfnt_number(start, 2 * length, 2);
    if (offset == 0) {
        return (code + delta) & 0xFFFF;
    }
    const uint32_t index =
        sfnt_number(start, 2 * length + offset + 2 * (code - sfnt_number(start, 0, 2)), 2);
    return index != 0 ? (index + delta) & 0xFFFF : 0;
}

/* Format 12 has groups of a first code, a last code and the first one's index. */
static uint32_t index_in_groups(sfnt_span map, uint32_t code)
{
    enum {
        GROUP_SIZE = 12
    };
    const sfnt_span groups = sfnt_list(map, 16, sfnt_number(map, 12, 4), GROUP_SIZE);
    const size_t found = sfnt_search(sfnt_rest(groups, 4), GROUP_SIZE, 4, code);
    const sfnt_span group = sfnt_part(groups, found * GROUP_SIZE, GROUP_SIZE);
    const uint32_t first = sfnt_number(group, 0, 4);
    return group.size != 0 && code >= first ? sfnt_number(group, 8, 4) + code - first : 0;
}

uint32_t sfnt_cmap_index(const sfnt_cmap *cmap, uint32_t code)
{
    const sfnt_span map = cmap->map;
    const uint32_t first = sfnt_number(map, 6, 2);
    switch (sfnt_number(map, 0, 2)) {
    case 0:
        return code <= 0xFF ? sfnt_number(map, 6 + code, 1) : 0;
    case 4:
        return index_in_ranges(map, code);
    case 6:
        return code - first < sfnt_number(map, 8, 2) ? sfnt_number(map, 10 + 2 * (code - first), 2)
                                                     : 0;
    case 12:
        return index_in_groups(map, code);
    default:
        return 0;
    }
}
