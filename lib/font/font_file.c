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
    if (st7920i_storage_read_item(file, file->glyph_at, index, ENTRY_SIZE) != ST7920_OK) {
        return false;
    }
    file->glyph_at = u24(file->work.bytes + ENTRY_AT_BITMAP);
    return file->glyph_at != 0 && use_box(file, file->work.bytes + ENTRY_AT_BOX, 0, glyph);
}

/* Binary search, among keys or kerning pairs as `size` says. Its state is in the file, to spare the
 * stack where that is deepest. If it finds the key, that is at `place`, and `item` is its bytes. */
static bool search(st7920_font_file *file, uint8_t size)
{
    struct st7920i_search *state = &file->work.search;
    while (state->low < state->high) {
        state->place = (uint16_t)(state->low + (state->high - state->low) / 2U);
        if (st7920i_storage_read_item(file, state->items_at, state->place, size) != ST7920_OK) {
            return false;
        }
        uint16_t found = u16(state->item);
        uint16_t wanted = state->first;
        if (found == wanted && size == PAIR_SIZE) {
            found = u16(state->item + PAIR_AT_SECOND);
            wanted = state->second;
        }
        if (found == wanted) {
            return true;
        }
        if (found < wanted) {
            state->low = (uint16_t)(state->place + 1);
        } else {
            state->high = state->place;
        }
    }
    return false;
}

/* Searches a set for the glyph's code. */
static bool find_in_set(st7920_font_file *file, uint8_t set, const st7920i_glyph *glyph)
{
    struct st7920i_search *state = &file->work.search;
    state->first = (uint16_t)glyph->code;
    state->low = (uint16_t)(glyph->code >> 16);
    if (!fetch(file, set, SET_AT_BODY) || state->low > u16(state->item + SET_AT_MASK)) {
        return false;
    }
    const uint16_t mask = u16(state->item + SET_AT_MASK);
    const uint16_t bucket = (uint16_t)(state->first + state->low) & mask;
    const uint32_t starts = u24(state->item + SET_AT_INDEX);
    state->items_at = starts + ((uint32_t)mask + 2) * NUMBER_SIZE;
    if (!fetch(file, starts + (uint32_t)bucket * NUMBER_SIZE, 2 * NUMBER_SIZE)) {
        return false;
    }
    state->low = u16(state->item);
    state->high = u16(state->item + NUMBER_SIZE);
    return search(file, NUMBER_SIZE);
}

/* Puts where a set's body is in the file's `glyph_at`. */
static bool fetch_body(st7920_font_file *file, uint8_t set)
{
    if (!fetch(file, (uint8_t)(set + SET_AT_BODY), OFFSET_SIZE)) {
        return false;
    }
    file->glyph_at = u24(file->work.bytes);
    return true;
}

static bool find(const st7920_font *font, st7920i_glyph *glyph)
{
    st7920_font_file *file = st7920i_file_of(font);
    const uint8_t direct = (uint8_t)(glyph->code - file->direct_first);
    if (glyph->code <= UINT8_MAX && direct < file->direct_count) {
        file->glyph_at = FONT_HEADER_SIZE;
        return load_entry(file, direct, glyph);
    }
    if (find_in_set(file, FONT_AT_CELL_SET, glyph)) {
        return fetch_body(file, FONT_AT_CELL_SET) && fetch(file, FONT_AT_CELL_BOX, BOX_SIZE) &&
               use_box(file, file->work.bytes, file->work.search.place, glyph);
    }
    return find_in_set(file, FONT_AT_ENTRY_SET, glyph) && fetch_body(file, FONT_AT_ENTRY_SET) &&
           load_entry(file, file->work.search.place, glyph);
}

static void kern(st7920i_glyph *glyph)
{
    st7920_font_file *file = st7920i_file_of(glyph->font);
    struct st7920i_search *state = &file->work.search;
    const uint32_t pair = st7920i_glyph_take_pair(glyph);
    state->first = (uint16_t)(pair >> 16);
    state->second = (uint16_t)pair;
    if (pair != ST7920I_NO_PAIR && fetch(file, FONT_AT_PAIR_COUNT, NUMBER_SIZE + OFFSET_SIZE)) {
        state->low = 0;
        state->high = u16(state->item);
        state->items_at = u24(state->item + NUMBER_SIZE);
        if (search(file, PAIR_SIZE)) {
            glyph->kerning = (int8_t)state->item[PAIR_AT_SHIFT];
        }
    }
}

static const st7920i_font_kind plain = {.find = find, .draw = st7920i_stored_glyph_draw};
static const st7920i_font_kind kerned = {
    .find = find, .draw = st7920i_stored_glyph_draw, .kern = kern};

static st7920_status load_header(st7920_font_file *file)
{
    const uint8_t *header = file->work.bytes;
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
    if (file->font.kind->find != find) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    uint32_t crc = UINT32_MAX;
    for (uint32_t at = 0; at < file->storage.size; at += sizeof file->work.bytes) {
        const uint32_t left = file->storage.size - at;
        const uint8_t count =
            left < sizeof file->work.bytes ? (uint8_t)left : sizeof file->work.bytes;
        const st7920_status status = st7920i_storage_read(file, at, count);
        if (status != ST7920_OK) {
            return status;
        }
        for (uint8_t i = 0; i < count; i++) {
            crc = add_to_crc(crc, file->work.bytes[i]);
        }
    }
    return crc == CRC_OF_INTACT_FILE ? ST7920_OK : ST7920_ERROR_FORMAT;
}
