#include "model_font.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "st7920gfx/encoding.h"

enum {
    DIRECT_FIRST = 32,
    DIRECT_COUNT = 95,
    HEADER_SIZE = 40,
    ENTRY_SIZE = 8
};

static st7920_status read_storage(void *context, uint32_t address, uint8_t *bytes, size_t count)
{
    model_storage *storage = context;
    if (count < 1 || count > 32 || address < storage->address ||
        address - storage->address + count > storage->size) {
        cr_assert_fail("read of %zu bytes at %u", count, (unsigned)address);
    }
    if (++storage->reads == storage->failing_read) {
        memset(bytes, 0xEE, count);
        return ST7920_ERROR_IO;
    }
    memcpy(bytes, storage->bytes + (address - storage->address), count);
    return ST7920_OK;
}

st7920_font_storage model_storage_config(model_storage *storage)
{
    return (st7920_font_storage){read_storage, storage, storage->address, (uint32_t)storage->size};
}

bool model_glyph_dot(const model_glyph *glyph, long column, long row)
{
    if (column < 0 || column >= glyph->width || row < 0 || row >= glyph->height) {
        return false;
    }
    uint32_t hash = (glyph->code * 65599U + (uint32_t)(row * 257 + column)) * 2654435761U;
    hash = (hash ^ hash >> 15) * 2246822519U;
    return hash >> 31;
}

static void put(model_font *font, size_t at, uint32_t value, size_t size)
{
    if (at + size > sizeof font->bytes) {
        cr_assert_fail("the model font is too large");
    }
    for (size_t i = 0; i < size; i++) {
        font->bytes[at + i] = (uint8_t)(value >> 8 * i);
    }
}

static void append(model_font *font, uint32_t value, size_t size)
{
    put(font, font->storage.size, value, size);
    font->storage.size += size;
}

static uint32_t end(const model_font *font)
{
    return (uint32_t)font->storage.size;
}

static void put_box(model_font *font, size_t at, const model_glyph *glyph)
{
    const int fields[] = {glyph->width, glyph->height, glyph->left, glyph->top, glyph->advance};
    for (size_t i = 0; i < 5; i++) {
        put(font, at + i, (uint32_t)fields[i], 1);
    }
}

static void append_bitmap(model_font *font, const model_glyph *glyph)
{
    for (int row = 0; row < glyph->height; row++) {
        for (int column = 0; column < glyph->width; column += 8) {
            uint32_t bits = 0;
            for (int i = 0; i < 8; i++) {
                bits = bits << 1 | model_glyph_dot(glyph, column + i, row);
            }
            append(font, bits, 1);
        }
    }
}

static void put_entry(model_font *font, size_t at, const model_glyph *glyph)
{
    put(font, at, end(font), 3);
    put_box(font, at + 3, glyph);
    append_bitmap(font, glyph);
}

static bool is_direct(uint32_t code)
{
    return code >= DIRECT_FIRST && code < DIRECT_FIRST + DIRECT_COUNT;
}

static void append_set(model_font *font, bool cells)
{
    const size_t header = cells ? 24 : 32;
    const uint32_t mask = cells ? 1 : 31;
    const model_glyph *members[MODEL_MAX_GLYPHS];
    uint32_t count = 0;
    put(font, header, mask, 2);
    put(font, header + 2, end(font), 3);
    for (uint32_t bucket = 0; bucket <= mask; bucket++) {
        append(font, count, 2);
        const uint32_t start = count;
        for (size_t i = 0; i < font->glyph_count; i++) {
            const uint32_t code = font->glyphs[i].code;
            if (!is_direct(code) && (code >= 0x4E00 && code <= 0x9FFF) == cells &&
                ((code + (code >> 16)) & mask) == bucket) {
                uint32_t at = count++;
                for (; at > start && (uint16_t)members[at - 1]->code > (uint16_t)code; at--) {
                    members[at] = members[at - 1];
                }
                members[at] = &font->glyphs[i];
            }
        }
    }
    append(font, count, 2);
    for (uint32_t i = 0; i < count; i++) {
        append(font, members[i]->code, 2);
    }
    const uint32_t body = end(font);
    put(font, header + 5, body, 3);
    font->storage.size += cells ? 0 : count * ENTRY_SIZE;
    for (uint32_t i = 0; i < count; i++) {
        if (cells) {
            put_box(font, 19, members[i]);
            append_bitmap(font, members[i]);
        } else {
            put_entry(font, body + i * ENTRY_SIZE, members[i]);
        }
    }
}

static uint32_t crc32(const uint8_t *bytes, size_t size)
{
    uint32_t crc = ~0U;
    for (size_t bit = 0; bit < 8 * size; bit++) {
        crc = crc >> 1 ^ ((crc ^ bytes[bit / 8] >> bit % 8) & 1 ? 0xEDB88320U : 0);
    }
    return ~crc;
}

void model_font_build(model_font *font)
{
    memset(font->bytes, 0, sizeof font->bytes);
    font->storage =
        (model_storage){font->bytes, HEADER_SIZE + DIRECT_COUNT * ENTRY_SIZE, .address = 0x12345};
    memcpy(font->bytes, "STGF\1", 5);
    put(font, 5, (uint32_t)(font->ascent | font->descent << 8), 2);
    put(font, 12, DIRECT_FIRST | DIRECT_COUNT << 8, 2);
    for (size_t i = 0; i < font->glyph_count; i++) {
        if (is_direct(font->glyphs[i].code)) {
            put_entry(font, HEADER_SIZE + (font->glyphs[i].code - DIRECT_FIRST) * ENTRY_SIZE,
                      &font->glyphs[i]);
        }
    }
    append_set(font, true);
    append_set(font, false);
    put(font, 14, (uint32_t)font->pair_count, 2);
    put(font, 16, end(font), 3);
    for (size_t i = 0; i < font->pair_count; i++) {
        append(font, font->pairs[i].first | font->pairs[i].second << 16, 4);
        append(font, (uint32_t)font->pairs[i].shift, 1);
    }
    put(font, 8, end(font) + 4, 4);
    append(font, crc32(font->bytes, end(font)), 4);

    font->table = (st7920_font)ST7920_FONT_V1_KERNED(font->bytes, (uint8_t)font->ascent,
                                                     (uint8_t)font->descent);
    const st7920_font_storage config = model_storage_config(&font->storage);
    cr_assert_eq(st7920_font_file_open(&font->file, &config), ST7920_OK);
    if (font->fallback != NULL) {
        font->table.fallback = &font->fallback->table;
        font->file.font.fallback = &font->fallback->file.font;
    }
}

static model_glyph random_glyph(rng *random, uint32_t code, int ascent)
{
    model_glyph glyph = {.code = code};
    glyph.width = rng_one_in(random, 40) ? rng_range(random, 120, 255) : rng_range(random, 1, 18);
    glyph.height = rng_one_in(random, 40) ? rng_range(random, 20, 60) : rng_range(random, 1, 14);
    glyph.left = rng_one_in(random, 40) ? rng_range(random, -128, 127) : rng_range(random, -2, 2);
    glyph.top =
        rng_one_in(random, 40) ? rng_range(random, -128, 127) : rng_range(random, -2, 3) - ascent;
    glyph.advance = glyph.width > 18 ? glyph.width : rng_range(random, 1, glyph.width + 3);
    if (code == ' ') {
        glyph.width = glyph.height = 0;
    } else if (code == 0x0301) { /* a combining accent */
        glyph.advance = 0;
    }
    return glyph;
}

void model_font_random(model_font *font, rng *random, const uint32_t *codes, size_t count,
                       const model_font *fallback)
{
    font->ascent = rng_range(random, 3, 12);
    font->descent = rng_range(random, 0, 4);
    font->fallback = fallback;
    font->glyph_count = font->pair_count = 0;
    model_glyph cell = random_glyph(random, 0x4E00, font->ascent);
    for (size_t i = 0; i < count; i++) {
        cell.code = codes[i];
        if (codes[i] >= ' ' && codes[i] != 0x200B && (codes[i] == ' ' || !rng_one_in(random, 4))) {
            font->glyphs[font->glyph_count++] = codes[i] >= 0x4E00 && codes[i] <= 0x9FFF
                                                    ? cell
                                                    : random_glyph(random, codes[i], font->ascent);
        }
    }
    for (size_t i = 0; i < count * count && font->pair_count < MODEL_MAX_PAIRS; i++) {
        const model_pair pair = {codes[i / count], codes[i % count], rng_range(random, -4, 2)};
        if (pair.first >= ' ' && pair.second >= ' ' && (pair.first | pair.second) <= 0xFFFF &&
            rng_one_in(random, 4)) {
            font->pairs[font->pair_count++] = pair;
        }
    }
    model_font_build(font);
}

static int by_code(const void *a, const void *b)
{
    return (int)((const model_glyph *)a)->code - (int)((const model_glyph *)b)->code;
}

void model_font_fixed(model_font *font, const char *others)
{
    *font = (model_font){.ascent = 5, .descent = 1, .glyph_count = 1};
    font->glyphs[0] = (model_glyph){.code = ' ', .advance = 4};
    for (uint32_t code = '!'; code <= '~'; code++) {
        font->glyphs[font->glyph_count++] = (model_glyph){code, 4, 6, 0, -5, 4};
    }
    while (*others != '\0' && font->glyph_count < MODEL_MAX_GLYPHS) {
        uint32_t code;
        others += st7920_encoding_decode(NULL, others, ST7920_UNTIL_NUL, &code);
        font->glyphs[font->glyph_count++] = (model_glyph){code, 8, 6, 0, -5, 8};
    }
    qsort(font->glyphs, font->glyph_count, sizeof font->glyphs[0], by_code);
    model_font_build(font);
}
