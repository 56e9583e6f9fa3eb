#include "table_encode.h"

#include <stdlib.h>
#include <string.h>

#include "../table_layout.h"
#include "common/diag.h"
#include "placement.h"

/* The header, the checksum, the index of an empty set and the extra start of the other. */
enum {
    FIXED_SIZE = FONT_HEADER_SIZE + FONT_CHECKSUM_SIZE + 4 + 2
};

typedef struct builder {
    uint8_t *bytes;
    size_t size, capacity;
    /* Entries that wait for their bitmaps. */
    struct waiting_entry {
        const glyph *shape;
        size_t at;
    } * waiting;
    size_t waiting_count;
} builder;

/* Appends zeros and returns their offset. */
static size_t reserve(builder *table, size_t size)
{
    const size_t at = table->size;
    table->size += size;
    if (table->size > table->capacity) {
        table->capacity = 2 * table->size;
        table->bytes = must_reallocate(table->bytes, table->capacity, 1);
    }
    memset(table->bytes + at, 0, size);
    return at;
}

static void put(builder *table, size_t at, size_t length, size_t number)
{
    for (size_t i = 0; i < length; i++) {
        table->bytes[at + i] = (uint8_t)(number >> 8 * i);
    }
}

static void put_box(builder *table, size_t at, const glyph *shape)
{
    table->bytes[at + BOX_AT_WIDTH] = (uint8_t)shape->box.width;
    table->bytes[at + BOX_AT_HEIGHT] = (uint8_t)shape->box.height;
    table->bytes[at + BOX_AT_LEFT] = (uint8_t)shape->box.left;
    table->bytes[at + BOX_AT_TOP] = (uint8_t)shape->box.top;
    table->bytes[at + BOX_AT_ADVANCE] = (uint8_t)shape->advance;
}

static void append_bitmap(builder *table, const glyph *shape, glyph_box box)
{
    const size_t at = reserve(table, glyph_box_size(box));
    glyph_paint(shape, box, table->bytes + at);
}

static void append_entry(builder *table, const glyph *shape)
{
    const size_t at = reserve(table, ENTRY_SIZE);
    if (shape != NULL) {
        put_box(table, at + ENTRY_AT_BOX, shape);
        table->waiting[table->waiting_count++] = (struct waiting_entry){shape, at};
    }
}

/* At most four glyphs a bucket on average, and fewer while the buckets and the fixed parts
 * together stay within two bytes a glyph. A bare cell of 16x16 then costs at most 36. */
static size_t choose_mask(glyph_list glyphs)
{
    const size_t last_plane = glyphs.count != 0 ? glyphs.items[glyphs.count - 1].code >> 16 : 0;
    size_t buckets = 1;
    while (buckets < TABLE_MAX_BUCKETS && (buckets <= last_plane || 4 * buckets < glyphs.count ||
                                           4 * buckets + FIXED_SIZE <= 2 * glyphs.count)) {
        buckets *= 2;
    }
    return buckets - 1;
}

typedef struct slot {
    uint32_t order; /* the bucket, then the key */
    const glyph *shape;
} slot;

static int compare_slots(const void *a, const void *b)
{
    const uint32_t first = ((const slot *)a)->order;
    const uint32_t second = ((const slot *)b)->order;
    return (first > second) - (first < second);
}

/* `cell` is NULL for the entry set. */
static void append_set(builder *table, size_t header, glyph_list glyphs, const glyph *cell)
{
    const size_t mask = choose_mask(glyphs);
    slot *slots = must_allocate(glyphs.count, sizeof *slots);
    for (size_t i = 0; i < glyphs.count; i++) {
        const uint32_t code = glyphs.items[i].code;
        const uint32_t bucket = (uint32_t)table_bucket(code, mask);
        slots[i] = (slot){bucket << 16 | (code & 0xFFFF), &glyphs.items[i]};
    }
    qsort(slots, glyphs.count, sizeof *slots, compare_slots);

    put(table, header + SET_AT_MASK, 2, mask);
    put(table, header + SET_AT_INDEX, 3, table->size);
    for (size_t bucket = 0, start = 0; bucket <= mask + 1; bucket++) {
        while (start < glyphs.count && slots[start].order >> 16 < bucket) {
            start++;
        }
        put(table, reserve(table, 2), 2, start);
    }
    for (size_t i = 0; i < glyphs.count; i++) {
        put(table, reserve(table, 2), 2, slots[i].order);
    }
    put(table, header + SET_AT_BODY, 3, table->size);
    for (size_t i = 0; i < glyphs.count; i++) {
        if (cell != NULL) {
            append_bitmap(table, slots[i].shape, cell->box);
        } else {
            append_entry(table, slots[i].shape);
        }
    }
    free(slots);
}

static int compare_bitmaps(const void *a, const void *b)
{
    const glyph *first = ((const struct waiting_entry *)a)->shape;
    const glyph *second = ((const struct waiting_entry *)b)->shape;
    const size_t size = glyph_box_size(first->box);
    const size_t other_size = glyph_box_size(second->box);
    if (size != other_size) {
        return size < other_size ? -1 : 1;
    }
    return memcmp(first->bits, second->bits, size);
}

/* Entries with the same bytes, such as the Latin and the Cyrillic A, share them. */
static void append_entry_bitmaps(builder *table)
{
    qsort(table->waiting, table->waiting_count, sizeof *table->waiting, compare_bitmaps);
    size_t bitmap = 0;
    for (size_t i = 0; i < table->waiting_count; i++) {
        const struct waiting_entry *entry = &table->waiting[i];
        if (i == 0 || compare_bitmaps(entry - 1, entry) != 0) {
            bitmap = table->size;
            append_bitmap(table, entry->shape, entry->shape->box);
        }
        put(table, entry->at + ENTRY_AT_BITMAP, 3, bitmap);
    }
}

static int compare_pairs(const void *a, const void *b)
{
    const kerning_pair *left = a;
    const kerning_pair *right = b;
    if (left->first != right->first) {
        return left->first - right->first;
    }
    return left->second != right->second ? left->second - right->second
                                         : left->shift - right->shift;
}

static void append_pairs(builder *table, const typeface *face)
{
    put(table, FONT_AT_PAIR_COUNT, 2, face->pair_count);
    put(table, FONT_AT_PAIRS, 3, table->size);
    kerning_pair *pairs = must_allocate(face->pair_count, sizeof *pairs);
    for (size_t i = 0; i < face->pair_count; i++) {
        pairs[i] = face->pairs[i];
    }
    qsort(pairs, face->pair_count, sizeof *pairs, compare_pairs);
    for (size_t i = 0; i < face->pair_count; i++) {
        const size_t at = reserve(table, PAIR_SIZE);
        put(table, at + PAIR_AT_FIRST, 2, pairs[i].first);
        put(table, at + PAIR_AT_SECOND, 2, pairs[i].second);
        put(table, at + PAIR_AT_SHIFT, 1, (uint8_t)pairs[i].shift);
    }
    free(pairs);
}

static void build(builder *table, const typeface *face, const placement *places)
{
    reserve(table, FONT_HEADER_SIZE);
    memcpy(table->bytes + FONT_AT_MAGIC, FONT_MAGIC, sizeof FONT_MAGIC - 1);
    put(table, FONT_AT_VERSION, 1, FONT_VERSION);
    put(table, FONT_AT_ASCENT, 1, (size_t)face->ascent);
    put(table, FONT_AT_DESCENT, 1, (size_t)face->descent);
    put(table, FONT_AT_DIRECT_FIRST, 1, places->direct_first);
    put(table, FONT_AT_DIRECT_COUNT, 1, places->direct_count);
    put_box(table, FONT_AT_CELL_BOX, &places->cell);

    for (uint32_t i = 0; i < places->direct_count; i++) {
        append_entry(table, typeface_find(face, places->direct_first + i));
    }
    append_set(table, FONT_AT_ENTRY_SET, places->entries, NULL);
    append_entry_bitmaps(table);
    append_pairs(table, face);
    append_set(table, FONT_AT_CELL_SET, places->cells, &places->cell);

    const size_t checksum = reserve(table, FONT_CHECKSUM_SIZE);
    put(table, FONT_AT_SIZE, 4, table->size);
    put(table, checksum, FONT_CHECKSUM_SIZE, table_checksum(table->bytes, checksum));
}

uint8_t *table_try_encode(const typeface *face, size_t *size)
{
    placement places = placement_choose(face);
    builder table = {0};
    table.waiting =
        must_allocate(places.direct_count + places.entries.count, sizeof *table.waiting);
    build(&table, face, &places);
    if (table.size > TABLE_MAX_SIZE || places.entries.count > TABLE_MAX_SET_GLYPHS) {
        free(table.bytes);
        table.bytes = NULL;
    }
    free(table.waiting);
    placement_free(&places);
    *size = table.size;
    return table.bytes;
}

uint8_t *table_encode(const typeface *face, size_t *size)
{
    uint8_t *table = table_try_encode(face, size);
    if (table == NULL) {
        diag_error(NULL,
                   "a font holds at most 16 MB and 65,535 glyphs of differing sizes, but this one "
                   "has %zu bytes and %zu glyphs; choose fewer characters",
                   *size, code_set_count(&face->codes));
    }
    return table;
}
