#include "glyph_search.h"

#include "../charset/utf8.h"
#include "../cpu/bits.h"
#include "../font/font_format.h"

#if !ST7920_SMALL

/* A glyph's place in the body of a set. The body is 0 if the set lacks it. */
typedef struct member {
    st7920i_address body;
    unsigned place;
} member;

/* A bucket seldom has more than a few keys, so they are read in turn. */
ST7920I_ALWAYS_INLINE member search_set(st7920i_address table, uint8_t set, unsigned code)
{
    st7920i_reader reader = st7920i_read_from(table + set);
    const unsigned mask = (unsigned)st7920i_next_number(&reader, 2);
    const st7920i_address starts = table + st7920i_next_number(&reader, 3);
    const st7920i_address body = table + st7920i_next_number(&reader, 3);
    reader = st7920i_read_from(starts + 2 * (code & mask));
    unsigned place = (unsigned)st7920i_next_number(&reader, 2);
    const unsigned end = (unsigned)st7920i_next_number(&reader, 2);
    reader = st7920i_read_from(starts + 2 * (mask + 2) + place + place);
    for (; place != end; place++) {
        if ((unsigned)st7920i_next_number(&reader, 2) == code) {
            return (member){body, place};
        }
    }
    return (member){0, 0};
}

ST7920I_ALWAYS_INLINE bool find_cell(st7920i_address table, unsigned code,
                                     st7920i_found_glyph *found)
{
    const member cell = search_set(table, FONT_AT_CELL_SET, code);
    if (cell.body == 0) {
        return false;
    }
    found->box = table + FONT_AT_CELL_BOX;
    st7920i_reader reader = st7920i_read_from(table + FONT_AT_CELL_BOX);
    const st7920i_u8 bytes = st7920i_bytes_for(st7920i_next_byte(&reader));
    found->bits =
        cell.body + (st7920i_address)cell.place * ((unsigned)bytes * st7920i_next_byte(&reader));
    return true;
}

ST7920I_ALWAYS_INLINE bool read_entry(st7920i_address table, st7920i_address entry,
                                      st7920i_found_glyph *found)
{
    st7920i_reader reader = st7920i_read_from(entry + ENTRY_AT_BITMAP);
    const st7920i_address offset = st7920i_next_number(&reader, 3);
    found->bits = table + offset;
    found->box = entry + ENTRY_AT_BOX;
    return offset != 0;
}

static ST7920I_NEVER_INLINE bool find_entry(st7920i_address table, unsigned code,
                                            st7920i_found_glyph *found)
{
    const member entry = search_set(table, FONT_AT_ENTRY_SET, code);
    return entry.body != 0 &&
           read_entry(table, entry.body + (st7920i_address)entry.place * ENTRY_SIZE, found);
}

static ST7920I_NEVER_INLINE bool find_direct(st7920i_address table, uint8_t code,
                                             st7920i_found_glyph *found)
{
    st7920i_reader reader = st7920i_read_from(table + FONT_AT_DIRECT_FIRST);
    const uint8_t place = (uint8_t)(code - st7920i_next_byte(&reader));
    return place < st7920i_next_byte(&reader) &&
           read_entry(table, table + (FONT_HEADER_SIZE + place * (unsigned)ENTRY_SIZE), found);
}

/* Ideographs and kana take three bytes, and after their leads any two that continue are valid.
 * Returns 0 for anything else. */
ST7920I_ALWAYS_INLINE unsigned decode_ideograph(const uint8_t *text)
{
    const st7920i_u8 lead = text[0];
    const st7920i_u8 second = text[1] ^ 0x80U;
    if (lead <= 0xE0 || lead >= 0xED || second >= 0x40) {
        return 0;
    }
    const st7920i_u8 third = text[2] ^ 0x80U;
    return third < 0x40 ? (unsigned)(uint8_t)(lead << 4) << 8 | second * 0x40U | third : 0;
}

static ST7920I_NEVER_INLINE st7920i_u8 search_all(st7920i_address table, const uint8_t *text,
                                                  st7920i_found_glyph *found)
{
    uint32_t code;
    const st7920i_u8 length = st7920i_utf8_decode(text, SIZE_MAX, &code);
    const bool has = (code <= UINT8_MAX && find_direct(table, (uint8_t)code, found)) ||
                     (code <= UINT16_MAX && (find_cell(table, (unsigned)code, found) ||
                                             find_entry(table, (unsigned)code, found)));
    return has ? length : 0;
}

st7920i_u8 st7920i_glyph_search(st7920i_address table, const uint8_t *text,
                                st7920i_found_glyph *found)
{
    const unsigned code = decode_ideograph(text);
    return code != 0 && find_cell(table, code, found) ? 3 : search_all(table, text, found);
}

#endif
