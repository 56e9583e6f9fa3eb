/* Font format 1 in storage. Unlike a table in flash, nothing in it is trusted: every read is
 * checked against the size, and every search ends whatever the order of its keys. */
#include <string.h>

#include "font_format.h"
#include "storage.h"

enum {
    NUMBER_SIZE = 2,
    OFFSET_SIZE = 3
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

static bool fetch(st7920_font_file *file, uint32_t at, uint8_t count)
{
    return st7920i_storage_read(file, at, count) == ST7920_OK;
}

/* Sets the glyph from a box. Its bitmap follows `skip` of that size at the file's `glyph_at`. */
static bool use_box(st7920_font_file *file, const uint8_t *box, uint16_t skip, st7920i_glyph *glyph)
{
    const bool blank = box[BOX_AT_WIDTH] == 0 || box[BOX_AT_HEIGHT] == 0;
    glyph->width = blank ? 0 : box[BOX_AT_WIDTH];
    glyph->height = blank ? 0 : box[BOX_AT_HEIGHT];
    glyph->left = (int8_t)box[BOX_AT_LEFT];
    glyph->top = (int16_t)(int8_t)box[BOX_AT_TOP];
    glyph->advance = box[BOX_AT_ADVANCE];

    const uint16_t size = (uint16_t)(st7920i_glyph_stride(glyph) * glyph->height);
    file->glyph_at += (uint32_t)skip * size;
    if (!st7920i_storage_holds(file, file->glyph_at, size)) {
        st7920i_storage_fail(file, ST7920_ERROR_FORMAT);
        return false;
    }
    return true;
}

/* Takes an entry of the array that is at the file's `glyph_at`. */
static bool load_entry(st7920_font_file *file, uint16_t index, st7920i_glyph *glyph)
{
    if (!fetch(file, file->glyph_at + (uint32_t)index * ENTRY_SIZE, ENTRY_SIZE)) {
        return false;
    }
    file->glyph_at = u24(file->bytes + ENTRY_AT_BITMAP);
    return file->glyph_at != 0 && use_box(file, file->bytes + ENTRY_AT_BOX, 0, glyph);
}

/* The place of the glyph's code in a set, counted from 1, or 0 if it is not there. Uses the
 * file's `glyph_at` for that of the keys. */
static uint16_t find_in_set(st7920_font_file *file, uint8_t set, st7920i_glyph *glyph)
{
    if (!fetch(file, set, SET_AT_BODY)) {
        return 0;
    }
    const uint16_t mask = u16(file->bytes + SET_AT_MASK);
    const uint16_t plane = (uint16_t)(glyph->code >> 16);
    const uint16_t bucket = (uint16_t)((uint16_t)glyph->code + plane) & mask;
    const uint32_t starts = u24(file->bytes + SET_AT_INDEX);
    file->glyph_at = starts + ((uint32_t)mask + 2) * NUMBER_SIZE;
    if (plane > mask || !fetch(file, starts + (uint32_t)bucket * NUMBER_SIZE, 2 * NUMBER_SIZE)) {
        return 0;
    }
    for (uint16_t low = u16(file->bytes), high = u16(file->bytes + NUMBER_SIZE); low < high;) {
        const uint16_t middle = (uint16_t)(low + (high - low) / 2);
        if (!fetch(file, file->glyph_at + (uint32_t)middle * NUMBER_SIZE, NUMBER_SIZE)) {
            break;
        }
        if (u16(file->bytes) == (uint16_t)glyph->code) {
            return middle + 1;
        }
        if (u16(file->bytes) < (uint16_t)glyph->code) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return 0;
}

static bool find(const st7920_font *font, st7920i_glyph *glyph)
{
    st7920_font_file *file = st7920i_file_of(font);
    const uint8_t direct = (uint8_t)(glyph->code - file->direct_first);
    if (glyph->code <= UINT8_MAX && direct < file->direct_count) {
        file->glyph_at = FONT_HEADER_SIZE;
        return load_entry(file, direct, glyph);
    }
    uint8_t set = FONT_AT_CELL_SET;
    uint16_t place = find_in_set(file, set, glyph);
    if (place == 0) {
        set = FONT_AT_ENTRY_SET;
        place = find_in_set(file, set, glyph);
    }
    if (place == 0 || !fetch(file, (uint8_t)(set + SET_AT_BODY), OFFSET_SIZE)) {
        return false;
    }
    file->glyph_at = u24(file->bytes);
    if (set == FONT_AT_ENTRY_SET) {
        return load_entry(file, place - 1, glyph);
    }
    return fetch(file, FONT_AT_CELL_BOX, BOX_SIZE) && use_box(file, file->bytes, place - 1, glyph);
}

static int8_t kerning_of(const st7920_font *font, uint32_t wanted)
{
    st7920_font_file *file = st7920i_file_of(font);
    const uint8_t *bytes = file->bytes;
    if (!fetch(file, FONT_AT_PAIR_COUNT, NUMBER_SIZE + OFFSET_SIZE)) {
        return 0;
    }
    const uint32_t pairs = u24(bytes + (FONT_AT_PAIRS - FONT_AT_PAIR_COUNT));
    for (uint16_t low = 0, high = u16(bytes); low < high;) {
        const uint16_t middle = (uint16_t)(low + (high - low) / 2);
        if (!fetch(file, pairs + (uint32_t)middle * PAIR_SIZE, PAIR_SIZE)) {
            return 0;
        }
        const uint32_t pair =
            (uint32_t)u16(bytes + PAIR_AT_FIRST) << 16 | u16(bytes + PAIR_AT_SECOND);
        if (pair == wanted) {
            return (int8_t)bytes[PAIR_AT_SHIFT];
        }
        if (pair < wanted) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return 0;
}

static bool find_kerned(const st7920_font *font, st7920i_glyph *glyph)
{
    if (!find(font, glyph)) {
        return false;
    }
    const uint32_t pair = st7920i_glyph_take_pair(glyph, font);
    if (pair != 0) {
        glyph->kerning = kerning_of(font, pair);
    }
    return true;
}

static const st7920i_font_kind plain = {.find = find, .draw = st7920i_stored_glyph_draw};
static const st7920i_font_kind kerned = {.find = find_kerned, .draw = st7920i_stored_glyph_draw};

static st7920_status load_header(st7920_font_file *file)
{
    const uint8_t *header = file->bytes;
    const st7920_status status = st7920i_storage_read(file, 0, FONT_AT_PAIRS);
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
    if (file->font.kind != &plain && file->font.kind != &kerned) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    uint32_t crc = UINT32_MAX;
    for (uint32_t at = 0; at < file->storage.size; at += sizeof file->bytes) {
        const uint32_t left = file->storage.size - at;
        const uint8_t count = left < sizeof file->bytes ? (uint8_t)left : sizeof file->bytes;
        const st7920_status status = st7920i_storage_read(file, at, count);
        if (status != ST7920_OK) {
            return status;
        }
        for (uint8_t i = 0; i < count; i++) {
            crc = add_to_crc(crc, file->bytes[i]);
        }
    }
    return crc == CRC_OF_INTACT_FILE ? ST7920_OK : ST7920_ERROR_FORMAT;
}
