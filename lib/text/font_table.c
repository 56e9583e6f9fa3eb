/* Looking glyphs up in a table in flash. Tables are the tools' own output, so nothing is checked.
 */
#include "font_format.h"
#include "glyph.h"

ST7920I_INLINE st7920i_offset read_offset(st7920i_address at)
{
    return st7920i_flash_u16(at) | (st7920i_offset)st7920i_flash_byte(at + 2) << 16;
}

/* The place of a code in its set, counted from 1. 0 if it is not there. */
static unsigned find_in_set(st7920i_address table, st7920i_small set, uint16_t key,
                            st7920i_small plane)
{
    const unsigned mask = st7920i_flash_u16(table + set + SET_AT_MASK);
    if (plane > mask) {
        return 0;
    }
    const st7920i_address starts = table + read_offset(table + set + SET_AT_INDEX);
    const st7920i_address bucket = starts + 2 * ((key + plane) & mask);
    const st7920i_address keys = starts + 2 * (mask + 2);
    unsigned low = st7920i_flash_u16(bucket);
    unsigned high = st7920i_flash_u16(bucket + 2);
    while (low < high) {
        const unsigned middle = low + (high - low) / 2;
        const uint16_t found = st7920i_flash_u16(keys + middle + middle);
        if (found == key) {
            return middle + 1;
        }
        if (found < key) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return 0;
}

ST7920I_INLINE void read_box(st7920i_address box, st7920i_glyph *glyph)
{
    const uint8_t width = st7920i_flash_byte(box + BOX_AT_WIDTH);
    glyph->image.width = width;
    glyph->image.stride = (uint16_t)((width + 7U) / 8);
    glyph->image.height = st7920i_flash_byte(box + BOX_AT_HEIGHT);
    glyph->image.x = st7920i_signed(st7920i_flash_byte(box + BOX_AT_LEFT));
    glyph->image.y = st7920i_signed(st7920i_flash_byte(box + BOX_AT_TOP));
    glyph->advance = st7920i_flash_byte(box + BOX_AT_ADVANCE);
}

ST7920I_INLINE bool read_entry(st7920i_address table, st7920i_address entry, st7920i_glyph *glyph)
{
    const st7920i_offset bitmap = read_offset(entry + ENTRY_AT_BITMAP);
    glyph->image.bits = table + bitmap;
    read_box(entry + ENTRY_AT_BOX, glyph);
    return bitmap != 0;
}

ST7920I_NOINLINE static bool find_hashed(st7920i_address table, uint16_t key, st7920i_small plane,
                                         st7920i_glyph *glyph)
{
    unsigned place = find_in_set(table, FONT_AT_CELL_SET, key, plane);
    if (place != 0) {
        read_box(table + FONT_AT_CELL_BOX, glyph);
        const unsigned cell_size = (unsigned)(uint8_t)glyph->image.stride * glyph->image.height;
        glyph->image.bits = table + read_offset(table + FONT_AT_CELL_SET + SET_AT_BODY) +
                            (st7920i_offset)(place - 1) * cell_size;
        return true;
    }
    place = find_in_set(table, FONT_AT_ENTRY_SET, key, plane);
    if (place == 0) {
        return false;
    }
    const st7920i_address entries = table + read_offset(table + FONT_AT_ENTRY_SET + SET_AT_BODY);
    read_entry(table, entries + (st7920i_offset)(place - 1) * ENTRY_SIZE, glyph);
    return true;
}

static bool find(const st7920_font *font, uint32_t code, st7920i_glyph *glyph)
{
    const st7920i_address table = st7920i_table_address((const uint8_t *)font->source);
    const uint32_t place = code - st7920i_flash_byte(table + FONT_AT_DIRECT_FIRST);
    if (place < st7920i_flash_byte(table + FONT_AT_DIRECT_COUNT)) {
        return read_entry(table, table + FONT_HEADER_SIZE + (unsigned)(uint8_t)place * ENTRY_SIZE, glyph);
    }
    return find_hashed(table, (uint16_t)code, (uint8_t)(code >> 16), glyph);
}

static int8_t kern(const st7920_font *font, uint32_t first, uint32_t second)
{
    if ((first | second) > UINT16_MAX) {
        return 0;
    }
    const uint32_t wanted = first << 16 | second;
    const st7920i_address table = st7920i_table_address((const uint8_t *)font->source);
    const st7920i_address pairs = table + read_offset(table + FONT_AT_PAIRS);
    unsigned low = 0;
    unsigned high = st7920i_flash_u16(table + FONT_AT_PAIR_COUNT);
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

const st7920i_font_kind st7920_font_v1 = {find, NULL, NULL, NULL};
const st7920i_font_kind st7920_font_v1_kerned = {find, kern, NULL, NULL};
