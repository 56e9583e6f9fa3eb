/* Font format 1 in storage. Unlike a table in flash, nothing in it is trusted: every read is
 * checked against the size, and every search ends whatever the order of its keys. */
#include <string.h>

#include "font_format.h"
#include "storage.h"

enum {
    NUMBER_SIZE = 2,
    OFFSET_SIZE = 3,
    VERIFY_CHUNK_SIZE = 32
};

#define LARGEST_FILE UINT32_C(0x1000000) /* offsets have 24 bits */
#define CRC_POLYNOMIAL UINT32_C(0xEDB88320)
#define CRC_OF_INTACT_FILE UINT32_C(0xDEBB20E3) /* what any bytes and then their CRC leave */

static uint16_t u16(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] | (unsigned)bytes[1] << 8);
}

static uint32_t u24(const uint8_t *bytes)
{
    return u16(bytes) | (uint32_t)bytes[2] << 16;
}

ST7920I_INLINE bool fetch(st7920_font_file *file, uint32_t at, uint8_t *bytes, uint8_t count)
{
    return st7920i_storage_read(file, at, bytes, count) == ST7920_OK;
}

/* Sets the glyph from a box. Its bitmap follows `skip` of that size at the glyph's offset. */
static bool use_box(st7920_font_file *file, const uint8_t *box, uint16_t skip, st7920i_glyph *glyph)
{
    ST7920I_STRUCT_POINTER(glyph);
    st7920i_image *image = &glyph->image;
    const bool blank = box[BOX_AT_WIDTH] == 0 || box[BOX_AT_HEIGHT] == 0;
    image->width = blank ? 0 : box[BOX_AT_WIDTH];
    image->height = blank ? 0 : box[BOX_AT_HEIGHT];
    image->stride = (uint16_t)((image->width + 7U) / 8);
    image->x = st7920i_signed(box[BOX_AT_LEFT]);
    image->y = st7920i_signed(box[BOX_AT_TOP]);
    glyph->advance = box[BOX_AT_ADVANCE];

    const uint16_t size = (uint16_t)(image->stride * image->height);
    glyph->offset += (uint32_t)skip * size;
    if (!st7920i_storage_holds(file, glyph->offset, size)) {
        st7920i_storage_fail(file, ST7920_ERROR_FORMAT);
        return false;
    }
    return true;
}

/* These two take an item of the array that is at the glyph's offset. */
static ST7920I_NOINLINE bool load_cell(st7920_font_file *file, uint16_t index, st7920i_glyph *glyph)
{
    uint8_t box[BOX_SIZE];
    return fetch(file, FONT_AT_CELL_BOX, box, sizeof box) && use_box(file, box, index, glyph);
}

static ST7920I_NOINLINE bool load_entry(st7920_font_file *file, uint16_t index,
                                        st7920i_glyph *glyph)
{
    uint8_t entry[ENTRY_SIZE];
    if (!fetch(file, glyph->offset + (uint32_t)index * ENTRY_SIZE, entry, sizeof entry)) {
        return false;
    }
    glyph->offset = u24(entry + ENTRY_AT_BITMAP);
    return glyph->offset != 0 && use_box(file, entry + ENTRY_AT_BOX, 0, glyph);
}

/* Takes a set's header from the glyph's scratch bytes. Points the glyph's offset at the set's keys,
 * and returns where the bounds of the code's bucket are, or 0 if there is no such bucket. */
static ST7920I_NOINLINE uint32_t locate_bucket(st7920i_glyph *glyph, uint32_t code)
{
    ST7920I_STRUCT_POINTER(glyph);
    const uint16_t mask = u16(st7920i_scratch(glyph) + SET_AT_MASK);
    const uint16_t plane = (uint16_t)(code >> 16);
    const uint16_t number = (uint16_t)((uint16_t)code + plane) & mask;
    if (plane > mask) {
        return 0;
    }
    const uint32_t starts = u24(st7920i_scratch(glyph) + SET_AT_INDEX);
    glyph->offset = starts + ((uint32_t)mask + 2) * NUMBER_SIZE;
    return starts + (uint32_t)number * NUMBER_SIZE;
}

static ST7920I_NOINLINE uint32_t locate_key(const st7920i_glyph *glyph, uint16_t index)
{
    return glyph->offset + (uint32_t)index * NUMBER_SIZE;
}

/* The place of a code in a set, counted from 1. 0 if it is not there. */
ST7920I_INLINE uint16_t find_in_set(st7920_font_file *file, uint8_t set, uint32_t code,
                                    st7920i_glyph *glyph)
{
    uint8_t *bytes = st7920i_scratch(glyph);
    const uint32_t bounds = fetch(file, set, bytes, SET_AT_BODY) ? locate_bucket(glyph, code) : 0;
    if (bounds == 0 || !fetch(file, bounds, bytes, 2 * NUMBER_SIZE)) {
        return 0;
    }
    for (uint16_t low = u16(bytes), high = u16(bytes + NUMBER_SIZE); low < high;) {
        const uint16_t middle = (uint16_t)(low + (high - low) / 2);
        if (!fetch(file, locate_key(glyph, middle), bytes, NUMBER_SIZE)) {
            break;
        }
        if (u16(bytes) == (uint16_t)code) {
            return middle + 1;
        }
        if (u16(bytes) < (uint16_t)code) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return 0;
}

static bool find(const st7920_font *font, uint32_t code, st7920i_glyph *glyph)
{
    st7920_font_file *file = st7920i_file_of(font);
    if (code <= UINT8_MAX && (uint8_t)(code - file->direct_first) < file->direct_count) {
        glyph->offset = FONT_HEADER_SIZE;
        return load_entry(file, (uint8_t)(code - file->direct_first), glyph);
    }
    for (uint8_t set = FONT_AT_CELL_SET; set != FONT_AT_ENTRY_SET + SET_SIZE;
         set = (uint8_t)(set + SET_SIZE)) {
        ST7920I_KEEP(set);
        const uint16_t place = find_in_set(file, set, code, glyph);
        if (place != 0) {
            if (!fetch(file, (uint8_t)(set + SET_AT_BODY), st7920i_scratch(glyph), OFFSET_SIZE)) {
                return false;
            }
            glyph->offset = u24(st7920i_scratch(glyph));
            return set == FONT_AT_CELL_SET ? load_cell(file, place - 1, glyph)
                                           : load_entry(file, place - 1, glyph);
        }
    }
    return false;
}

static int8_t kern(const st7920_font *font, uint32_t first, uint32_t second)
{
    st7920_font_file *file = st7920i_file_of(font);
    uint8_t bytes[PAIR_SIZE];
    if ((first | second) > UINT16_MAX || !fetch(file, FONT_AT_PAIR_COUNT, bytes, sizeof bytes)) {
        return 0;
    }
    const uint32_t pairs = u24(bytes + (FONT_AT_PAIRS - FONT_AT_PAIR_COUNT));
    const uint32_t wanted = first << 16 | second;
    for (uint16_t low = 0, high = u16(bytes); low < high;) {
        const uint16_t middle = (uint16_t)(low + (high - low) / 2);
        if (!fetch(file, pairs + (uint32_t)middle * PAIR_SIZE, bytes, PAIR_SIZE)) {
            return 0;
        }
        const uint32_t pair =
            (uint32_t)u16(bytes + PAIR_AT_FIRST) << 16 | u16(bytes + PAIR_AT_SECOND);
        if (pair == wanted) {
            return (int8_t)st7920i_signed(bytes[PAIR_AT_SHIFT]);
        }
        if (pair < wanted) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return 0;
}

static const st7920i_font_kind plain = {
    .find = find, .read = st7920i_stored_glyph_read, .draw = st7920i_stored_glyph_draw};
static const st7920i_font_kind kerned = {.find = find,
                                         .kern = kern,
                                         .read = st7920i_stored_glyph_read,
                                         .draw = st7920i_stored_glyph_draw};

static st7920_status load_header(st7920_font_file *file)
{
    uint8_t header[FONT_AT_PAIRS];
    const st7920_status status = st7920i_storage_read(file, 0, header, sizeof header);
    if (status != ST7920_OK) {
        return status;
    }
    if (memcmp(header + FONT_AT_MAGIC, FONT_MAGIC, sizeof FONT_MAGIC - 1) != 0) {
        return ST7920_ERROR_FORMAT;
    }
    if (header[FONT_AT_VERSION] != FONT_VERSION) {
        return header[FONT_AT_VERSION] > FONT_VERSION ? ST7920_ERROR_VERSION : ST7920_ERROR_FORMAT;
    }
    const uint32_t size = u24(header + FONT_AT_SIZE) | (uint32_t)header[FONT_AT_SIZE + 3] << 24;
    const unsigned direct_count = header[FONT_AT_DIRECT_COUNT];
    if (size > file->storage.size || size > LARGEST_FILE + FONT_CHECKSUM_SIZE ||
        size < FONT_HEADER_SIZE + direct_count * ENTRY_SIZE + FONT_CHECKSUM_SIZE ||
        header[FONT_AT_DIRECT_FIRST] + direct_count > 256 ||
        header[FONT_AT_ASCENT] + header[FONT_AT_DESCENT] == 0) {
        return ST7920_ERROR_FORMAT;
    }
    file->storage.size = size;
    file->direct_first = header[FONT_AT_DIRECT_FIRST];
    file->direct_count = header[FONT_AT_DIRECT_COUNT];
    file->font.ascent = header[FONT_AT_ASCENT];
    file->font.descent = header[FONT_AT_DESCENT];
    file->font.kind = u16(header + FONT_AT_PAIR_COUNT) != 0 ? &kerned : &plain;
    return ST7920_OK;
}

st7920_status st7920_font_file_open(st7920_font_file *file, const st7920_font_storage *storage)
{
    const st7920_status status = st7920i_storage_open(file, storage);
    return status != ST7920_OK ? status : load_header(file);
}

static uint32_t add_to_crc(uint32_t crc, uint8_t byte)
{
    crc ^= byte;
    for (uint8_t bit = 0; bit < 8; bit++) {
        crc = crc & 1 ? crc >> 1 ^ CRC_POLYNOMIAL : crc >> 1;
    }
    return crc;
}

st7920_status st7920_font_file_verify(st7920_font_file *file)
{
    if (file->font.kind->find != find) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    uint32_t crc = UINT32_MAX;
    for (uint32_t at = 0; at < file->storage.size; at += VERIFY_CHUNK_SIZE) {
        uint8_t chunk[VERIFY_CHUNK_SIZE];
        const uint32_t left = file->storage.size - at;
        const uint8_t count = left < sizeof chunk ? (uint8_t)left : sizeof chunk;
        const st7920_status status = st7920i_storage_read(file, at, chunk, count);
        if (status != ST7920_OK) {
            return status;
        }
        for (uint8_t i = 0; i < count; i++) {
            crc = add_to_crc(crc, chunk[i]);
        }
    }
    return crc == CRC_OF_INTACT_FILE ? ST7920_OK : ST7920_ERROR_FORMAT;
}
