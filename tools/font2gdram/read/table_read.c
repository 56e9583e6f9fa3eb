/* The library's own format, for bundled fonts and for files that we wrote. */
#include "../table_layout.h"
#include "common/byte_order.h"
#include "common/diag.h"
#include "readers.h"

typedef struct table_reader {
    typeface *face;
    const uint8_t *bytes;
    size_t size;
    const code_set *wanted;
} table_reader;

/* NULL if the part does not lie within the table. */
static const uint8_t *part(const table_reader *table, size_t at, size_t size)
{
    return at <= table->size && size <= table->size - at ? table->bytes + at : NULL;
}

static int signed_byte(uint8_t byte)
{
    return byte < 0x80 ? byte : byte - 0x100;
}

static glyph shape_of(const uint8_t *box)
{
    return (glyph){.advance = box[BOX_AT_ADVANCE],
                   .box = {signed_byte(box[BOX_AT_LEFT]), signed_byte(box[BOX_AT_TOP]),
                           box[BOX_AT_WIDTH], box[BOX_AT_HEIGHT]}};
}

static bool read_glyph(const table_reader *table, uint32_t code, glyph shape, size_t bitmap)
{
    shape.bits = (uint8_t *)part(table, bitmap, glyph_box_size(shape.box));
    const bool skipped = table->wanted != NULL && !code_set_has(table->wanted, code);
    return shape.bits != NULL && (skipped || typeface_add(table->face, code, &shape));
}

static bool read_entry(const table_reader *table, uint32_t code, size_t at)
{
    const uint8_t *entry = part(table, at, ENTRY_SIZE);
    if (entry == NULL) {
        return false;
    }
    const size_t bitmap = little_endian(entry + ENTRY_AT_BITMAP, 3);
    return bitmap == 0 || read_glyph(table, code, shape_of(entry + ENTRY_AT_BOX), bitmap);
}

/* `cell` is NULL for the entry set. */
static bool read_set(const table_reader *table, const uint8_t *set, const glyph *cell)
{
    const size_t mask = little_endian(set + SET_AT_MASK, 2);
    const size_t index = little_endian(set + SET_AT_INDEX, 3);
    const size_t body = little_endian(set + SET_AT_BODY, 3);
    const uint8_t *starts = part(table, index, 2 * (mask + 2));
    if (starts == NULL || (mask & (mask + 1)) != 0) {
        return false;
    }
    size_t i = 0;
    for (size_t bucket = 0; bucket <= mask; bucket++) {
        for (; i < little_endian(starts + 2 * (bucket + 1), 2); i++) {
            const uint8_t *key_bytes = part(table, index + 2 * (mask + 2 + i), 2);
            if (key_bytes == NULL) {
                return false;
            }
            const size_t key = little_endian(key_bytes, 2);
            const uint32_t code = (uint32_t)(((bucket - key) & mask) << 16 | key);
            if (cell != NULL ? !read_glyph(table, code, *cell, body + i * glyph_box_size(cell->box))
                             : !read_entry(table, code, body + i * ENTRY_SIZE)) {
                return false;
            }
        }
    }
    return true;
}

static bool read_pairs(const table_reader *table)
{
    const size_t count = little_endian(table->bytes + FONT_AT_PAIR_COUNT, 2);
    const uint8_t *pair =
        part(table, little_endian(table->bytes + FONT_AT_PAIRS, 3), count * PAIR_SIZE);
    for (size_t i = 0; pair != NULL && i < count; i++, pair += PAIR_SIZE) {
        typeface_add_pair(table->face,
                          (kerning_pair){(uint16_t)little_endian(pair + PAIR_AT_FIRST, 2),
                                         (uint16_t)little_endian(pair + PAIR_AT_SECOND, 2),
                                         (int8_t)signed_byte(pair[PAIR_AT_SHIFT])});
    }
    return pair != NULL;
}

static bool read_body(const table_reader *table)
{
    const uint8_t *header = table->bytes;
    for (uint32_t i = 0; i < header[FONT_AT_DIRECT_COUNT]; i++) {
        if (!read_entry(table, header[FONT_AT_DIRECT_FIRST] + i,
                        FONT_HEADER_SIZE + i * ENTRY_SIZE)) {
            return false;
        }
    }
    const glyph cell = shape_of(header + FONT_AT_CELL_BOX);
    return read_set(table, header + FONT_AT_CELL_SET, &cell) &&
           read_set(table, header + FONT_AT_ENTRY_SET, NULL) && read_pairs(table);
}

size_t table_stated_size(const uint8_t *bytes)
{
    return little_endian(bytes + FONT_AT_SIZE, 4);
}

bool table_read(typeface *face, const char *path, const uint8_t *bytes, size_t size)
{
    return table_read_wanted(face, &(source_request){.path = path}, bytes, size);
}

bool table_read_wanted(typeface *face, const source_request *request, const uint8_t *bytes,
                       size_t size)
{
    const char *path = request->path;
    if (size > FONT_AT_VERSION && bytes[FONT_AT_VERSION] != FONT_VERSION) {
        return diag_error(path, "the font is in format %d, and this program reads format %d",
                          bytes[FONT_AT_VERSION], FONT_VERSION);
    }
    if (size < FONT_HEADER_SIZE + FONT_CHECKSUM_SIZE || size < table_stated_size(bytes)) {
        return diag_error(path, "the font is cut short");
    }
    /* A dump of a flash chip goes on past the font. */
    const table_reader table = {face, bytes, table_stated_size(bytes) - FONT_CHECKSUM_SIZE,
                                request->wanted};
    if (table_stated_size(bytes) < FONT_HEADER_SIZE + FONT_CHECKSUM_SIZE ||
        table_checksum(bytes, table.size) !=
            little_endian(bytes + table.size, FONT_CHECKSUM_SIZE)) {
        return diag_error(path, "the font is damaged: its checksum is wrong");
    }
    face->ascent = bytes[FONT_AT_ASCENT];
    face->descent = bytes[FONT_AT_DESCENT];
    return read_body(&table) || diag_error(path, "the font is damaged: an offset is out of range");
}
