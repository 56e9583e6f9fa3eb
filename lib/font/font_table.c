/* Looking glyphs up in a table in flash. Tables are the tools' own output, so nothing is checked.
 */
#include "font_format.h"
#include "glyph.h"

static st7920i_address table_of(const st7920_font *font)
{
    return st7920i_table_address((const uint8_t *)font->source);
}

static void read_box(st7920i_address box, st7920i_glyph *glyph)
{
    st7920i_reader reader = st7920i_read_from(box);
    glyph->width = st7920i_next_byte(&reader);
    glyph->height = st7920i_next_byte(&reader);
    glyph->left = (int8_t)st7920i_next_byte(&reader);
    glyph->top = (int16_t)(int8_t)st7920i_next_byte(&reader);
    glyph->advance = st7920i_next_byte(&reader);
}

static st7920i_address read_offset(st7920i_address at)
{
    st7920i_reader reader = st7920i_read_from(at);
    return st7920i_next_offset(&reader);
}

static bool read_entry(st7920i_address table, st7920i_address entry, st7920i_glyph *glyph)
{
    const st7920i_address bitmap = read_offset(entry + ENTRY_AT_BITMAP);
    glyph->picture.bits = table + bitmap;
    read_box(entry + ENTRY_AT_BOX, glyph);
    return bitmap != 0;
}

static st7920i_address entry_of(st7920i_address table, uint8_t place)
{
    return table + FONT_HEADER_SIZE + place * (unsigned)ENTRY_SIZE;
}

static bool find_direct(const st7920_font *font, st7920i_glyph *glyph)
{
    if (glyph->code > UINT8_MAX) {
        return false;
    }
    const uint8_t code = (uint8_t)glyph->code;
    const st7920i_address table = table_of(font);
    st7920i_reader reader = st7920i_read_from(table + FONT_AT_DIRECT_FIRST);
    const uint8_t place = (uint8_t)(code - st7920i_next_byte(&reader));
    return place < st7920i_next_byte(&reader) && read_entry(table, entry_of(table, place), glyph);
}

static uint16_t skip_direct(const st7920_font *font, const uint8_t **text, int first_row,
                            int last_row)
{
    const st7920i_address table = table_of(font);
    st7920i_reader reader = st7920i_read_from(table + FONT_AT_DIRECT_FIRST);
    const uint8_t first = st7920i_next_byte(&reader);
    const uint8_t count = st7920i_next_byte(&reader);
    const uint8_t *next = *text;
    uint16_t advance = 0;
    for (; (int8_t)*next > '\n' && (uint8_t)(*next - first) < count && advance <= INT16_MAX;
         next++) {
        reader = st7920i_read_from(entry_of(table, (uint8_t)(*next - first)));
        if (st7920i_next_offset(&reader) == 0) {
            break;
        }
        st7920i_next_byte(&reader); /* the width */
        const uint8_t height = st7920i_next_byte(&reader);
        st7920i_next_byte(&reader); /* the left */
        const int8_t top = (int8_t)st7920i_next_byte(&reader);
        if (top <= last_row && top + height > first_row) {
            break;
        }
        advance = (uint16_t)(advance + st7920i_next_byte(&reader));
    }
    *text = next;
    return advance;
}

/* Returns 1 more than the place of a code within a set, or 0 if it is not there. */
static unsigned find_in_set(st7920i_address table, uint8_t set, uint32_t code)
{
    const uint16_t key = (uint16_t)code;
    const uint8_t plane = (uint8_t)(code >> 16);
    st7920i_reader reader = st7920i_read_from(table + set);
    const unsigned mask = st7920i_next_u16(&reader);
    if (plane > mask) {
        return 0;
    }
    const st7920i_address starts = table + st7920i_next_offset(&reader);
    const st7920i_address keys = starts + 2 * (mask + 2);
    reader = st7920i_read_from(starts + 2 * ((key + plane) & mask));
    unsigned low = st7920i_next_u16(&reader);
    unsigned high = st7920i_next_u16(&reader);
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

static bool find_hashed(const st7920_font *font, st7920i_glyph *glyph)
{
    if (glyph->code <= UINT8_MAX && find_direct(font, glyph)) {
        return true;
    }
    const st7920i_address table = table_of(font);
    unsigned place = find_in_set(table, FONT_AT_CELL_SET, glyph->code);
    if (place != 0) {
        read_box(table + FONT_AT_CELL_BOX, glyph);
        const unsigned cell_size = (unsigned)st7920i_glyph_stride(glyph) * glyph->height;
        glyph->picture.bits = table + read_offset(table + FONT_AT_CELL_SET + SET_AT_BODY) +
                              (st7920i_address)(place - 1) * cell_size;
        return true;
    }
    place = find_in_set(table, FONT_AT_ENTRY_SET, glyph->code);
    const st7920i_address entries = table + read_offset(table + FONT_AT_ENTRY_SET + SET_AT_BODY);
    return place != 0 &&
           read_entry(table, entries + (st7920i_address)(place - 1) * ENTRY_SIZE, glyph);
}

static void kern(st7920i_glyph *glyph)
{
    const uint32_t wanted = st7920i_glyph_take_pair(glyph);
    const st7920i_address table = table_of(glyph->font);
    st7920i_reader reader = st7920i_read_from(table + FONT_AT_PAIR_COUNT);
    unsigned low = 0;
    unsigned high = st7920i_next_u16(&reader);
    const st7920i_address pairs = table + st7920i_next_offset(&reader);
    while (low < high && wanted != ST7920I_NO_PAIR) {
        const unsigned middle = low + (high - low) / 2;
        reader = st7920i_read_from(pairs + (st7920i_address)middle * PAIR_SIZE);
        uint32_t found = (uint32_t)st7920i_next_u16(&reader) << 16;
        found |= st7920i_next_u16(&reader);
        if (found == wanted) {
            glyph->kerning = (int8_t)st7920i_next_byte(&reader);
            return;
        }
        if (found < wanted) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
}

const st7920i_font_kind st7920i_font_v1 = {.find = find_hashed, .skip = skip_direct};
const st7920i_font_kind st7920i_font_v1_direct = {.find = find_direct, .skip = skip_direct};
const st7920i_font_kind st7920i_font_v1_kerned = {.find = find_hashed, .kern = kern};
