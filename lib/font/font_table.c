/* Looking glyphs up in a table in flash. Tables are the tools' own output, so nothing is checked.
 */
#include "font_format.h"
#include "glyph.h"

/* Returns 1 more than the place of a code within a set, or 0 if it is not there. */
ST7920I_INLINE unsigned find_in_set(st7920i_address table, st7920i_small set, uint16_t key,
                                    st7920i_small plane)
{
    st7920i_reader reader = st7920i_read_at(table, set);
    const unsigned mask = st7920i_next_u16(&reader);
    if (plane > mask) {
        return 0;
    }
    st7920i_address index = table + st7920i_next_offset(&reader);
    reader = st7920i_read_at(index, 2 * ((key + plane) & mask));
    unsigned low = st7920i_next_u16(&reader);
    unsigned high = st7920i_next_u16(&reader);
    index += 2 * (mask + 2);
    while (low < high) {
        const unsigned middle = low + (high - low) / 2;
        reader = st7920i_read_from(index + middle + middle);
        const uint16_t found = st7920i_next_u16(&reader);
        if (found > key) {
            high = middle;
            continue;
        }
        low = middle + 1;
        if (found == key) {
            return low;
        }
    }
    return 0;
}

/* Reads a box into a glyph. All is read before any is written, as AVR has one pointer for both. */
ST7920I_INLINE st7920i_glyph *read_box(st7920i_reader reader, st7920i_glyph *glyph)
{
    const uint8_t width = st7920i_next_byte(&reader);
    const uint8_t height = st7920i_next_byte(&reader);
    const uint8_t left = st7920i_next_byte(&reader);
    const uint8_t top = st7920i_next_byte(&reader);
    const uint8_t advance = st7920i_next_byte(&reader);
    ST7920I_LEAF_POINTER(glyph);
    glyph->advance = advance;
    glyph->image.height = height;
    glyph->image.width = width;
    glyph->image.stride = (uint8_t)((uint8_t)(width - 1) / 8 + 1);
    glyph->image.x = st7920i_signed(left);
    glyph->image.y = st7920i_signed(top);
    return glyph;
}

ST7920I_INLINE bool read_entry(st7920i_address table, st7920i_reader reader, st7920i_glyph *glyph)
{
    const st7920i_offset bitmap = st7920i_next_offset(&reader);
    if (bitmap == 0) {
        return false;
    }
    table += bitmap;
    ST7920I_KEEP(table);
    read_box(reader, glyph)->image.bits = table;
    return true;
}

ST7920I_INLINE st7920i_address table_of(const st7920_font *font)
{
    ST7920I_LEAF_POINTER(font);
    return st7920i_table_address((const uint8_t *)font->source);
}

ST7920I_NOINLINE static bool find_hashed(const st7920_font *font, uint32_t code,
                                         st7920i_glyph *glyph)
{
    const st7920i_address table = table_of(font);
    unsigned place;
    st7920i_small set = FONT_AT_CELL_SET;
    while ((place = find_in_set(table, set, (uint16_t)code, (uint8_t)(code >> 16))) == 0) {
        if (set == FONT_AT_ENTRY_SET) {
            return false;
        }
        set = FONT_AT_ENTRY_SET;
    }
    place--;
    st7920i_reader reader = st7920i_read_at(table, (st7920i_small)(set + SET_AT_BODY));
    const st7920i_address body = table + st7920i_next_offset(&reader);
    if (set == FONT_AT_ENTRY_SET) {
        return read_entry(table, st7920i_read_from(body + (st7920i_offset)place * ENTRY_SIZE),
                          glyph);
    }
    glyph = read_box(st7920i_read_at(table, FONT_AT_CELL_BOX), glyph);
    const unsigned cell_size = st7920i_times((uint8_t)glyph->image.stride, glyph->image.height);
    glyph->image.bits = body + (st7920i_offset)place * cell_size;
    return true;
}

ST7920I_INLINE bool find_in(const st7920_font *font, uint32_t code, st7920i_glyph *glyph,
                            bool hashed)
{
    if (code < 0x100) {
        const st7920i_address table = table_of(font);
        st7920i_reader reader = st7920i_read_at(table, FONT_AT_DIRECT_FIRST);
        const st7920i_small place = (st7920i_small)(code - st7920i_next_byte(&reader));
        if (place < st7920i_next_byte(&reader)) {
            reader = st7920i_read_at(table, FONT_HEADER_SIZE + st7920i_times(place, ENTRY_SIZE));
            return read_entry(table, reader, glyph);
        }
    }
    return hashed && find_hashed(font, code, glyph);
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
    const st7920i_address table = table_of(font);
    st7920i_reader reader = st7920i_read_at(table, FONT_AT_PAIR_COUNT);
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

const st7920i_font_kind st7920i_font_v1 = {.find = find};
const st7920i_font_kind st7920i_font_v1_direct = {.find = find_direct};
const st7920i_font_kind st7920i_font_v1_kerned = {.find = find, .kern = kern};
