/* Looking glyphs up in a table in flash. Tables are the tools' own output, so nothing is checked.
 */
#include "font_format.h"
#include "glyph.h"

/* Returns where the set's body starts, and sets `place` to that of the code within it. 0 if the
 * code is not there. */
ST7920I_INLINE st7920i_offset find_in_set(st7920i_address table, st7920i_small set, uint32_t code,
                                          unsigned *place)
{
    const uint16_t key = (uint16_t)code;
    const st7920i_small plane = (st7920i_small)(code >> 16);
    st7920i_reader reader = st7920i_read_from(table + set);
    const unsigned mask = st7920i_next_u16(&reader);
    const st7920i_address starts = table + st7920i_next_offset(&reader);
    const st7920i_offset body = st7920i_next_offset(&reader);
    if (plane > mask) {
        return 0;
    }
    reader = st7920i_read_from(starts + 2 * ((key + plane) & mask));
    unsigned low = st7920i_next_u16(&reader);
    unsigned high = st7920i_next_u16(&reader);
    const st7920i_address keys = starts + 2 * (mask + 2);
    while (low < high) {
        const unsigned middle = low + (high - low) / 2;
        reader = st7920i_read_from(keys + middle + middle);
        const uint16_t found = st7920i_next_u16(&reader);
        if (found == key) {
            *place = middle;
            return body;
        }
        if (found < key) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return 0;
}

/* Reads a box into a glyph. */
ST7920I_INLINE void read_box(st7920i_reader reader, st7920i_glyph *glyph)
{
    const uint8_t width = st7920i_next_byte(&reader);
    glyph->image.width = width;
    glyph->image.stride = (uint8_t)((uint8_t)(width - 1) / 8 + 1);
    glyph->image.height = st7920i_next_byte(&reader);
    glyph->image.x = st7920i_signed(st7920i_next_byte(&reader));
    glyph->image.y = st7920i_signed(st7920i_next_byte(&reader));
    glyph->advance = st7920i_next_byte(&reader);
}

ST7920I_INLINE bool read_entry(st7920i_address table, st7920i_address entry, st7920i_glyph *glyph)
{
    st7920i_reader reader = st7920i_read_from(entry);
    const st7920i_offset bitmap = st7920i_next_offset(&reader);
    if (bitmap == 0) {
        return false;
    }
    glyph->image.bits = table + bitmap;
    read_box(reader, glyph);
    return true;
}

ST7920I_NOINLINE static bool find_hashed(st7920i_address table, uint32_t code, st7920i_glyph *glyph)
{
    unsigned place;
    st7920i_offset body;
    st7920i_small set = FONT_AT_CELL_SET;
    while ((body = find_in_set(table, set, code, &place)) == 0) {
        if (set == FONT_AT_ENTRY_SET) {
            return false;
        }
        set = FONT_AT_ENTRY_SET;
    }
    if (set == FONT_AT_ENTRY_SET) {
        return read_entry(table, table + body + (st7920i_offset)place * ENTRY_SIZE, glyph);
    }
    read_box(st7920i_read_from(table + FONT_AT_CELL_BOX), glyph);
    const unsigned cell_size = (unsigned)(uint8_t)glyph->image.stride * glyph->image.height;
    glyph->image.bits = table + body + (st7920i_offset)place * cell_size;
    return true;
}

ST7920I_INLINE bool find_in(const st7920_font *font, uint32_t code, st7920i_glyph *glyph,
                            bool hashed)
{
    const st7920i_address table = st7920i_table_address((const uint8_t *)font->source);
    if (code >> 8 == 0) {
        st7920i_reader reader = st7920i_read_from(table + FONT_AT_DIRECT_FIRST);
        const st7920i_small place = (st7920i_small)(code - st7920i_next_byte(&reader));
        if (place < st7920i_next_byte(&reader)) {
            return read_entry(table, table + (FONT_HEADER_SIZE + st7920i_times(place, ENTRY_SIZE)),
                              glyph);
        }
    }
    return hashed && find_hashed(table, code, glyph);
}

static bool find(const st7920_font *font, uint32_t code, st7920i_glyph *glyph)
{
    return find_in(font, code, glyph, true);
}

static bool find_direct(const st7920_font *font, uint32_t code, st7920i_glyph *glyph)
{
    return find_in(font, code, glyph, false);
}

static int8_t kern(const st7920_font *font, uint32_t first, uint32_t second)
{
    if ((first | second) > UINT16_MAX) {
        return 0;
    }
    const uint32_t wanted = first << 16 | second;
    const st7920i_address table = st7920i_table_address((const uint8_t *)font->source);
    st7920i_reader reader = st7920i_read_from(table + FONT_AT_PAIR_COUNT);
    unsigned low = 0;
    unsigned high = st7920i_next_u16(&reader);
    const st7920i_address pairs = table + st7920i_next_offset(&reader);
    while (low < high) {
        const unsigned middle = low + (high - low) / 2;
        const st7920i_address pair = pairs + (st7920i_offset)middle * PAIR_SIZE;
        const uint32_t found = (uint32_t)st7920i_flash_u16(pair + PAIR_AT_FIRST) << 16 |
                               st7920i_flash_u16(pair + PAIR_AT_SECOND);
        if (found == wanted) {
            return (int8_t)st7920i_flash_byte(pair + PAIR_AT_SHIFT);
        }
        if (found < wanted) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return 0;
}

const st7920i_font_kind st7920_font_v1 = {.find = find};
const st7920i_font_kind st7920_font_v1_direct = {.find = find_direct};
const st7920i_font_kind st7920_font_v1_kerned = {.find = find, .kern = kern};
