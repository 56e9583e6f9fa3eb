/* Looking glyphs up in a table in flash. Tables are the tools' own output, so nothing is checked.
 */
#include "../canvas/clip.h"
#include "../canvas/marks.h"
#include "../canvas/strip.h"
#include "font_format.h"
#include "glyph.h"
#include "utf8.h"

/* A glyph within its table. */
typedef struct located {
    st7920i_address box, bits;
} located;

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

ST7920I_INLINE bool locate_entry(st7920i_address table, st7920i_address entry, located *glyph)
{
    st7920i_reader reader = st7920i_read_from(entry);
    const st7920i_offset bitmap = st7920i_next_offset(&reader);
    glyph->bits = table + bitmap;
    glyph->box = entry + ENTRY_AT_BOX;
    return bitmap != 0;
}

ST7920I_NOINLINE static bool locate_hashed(st7920i_address table, uint32_t code, located *glyph)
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
        return locate_entry(table, table + body + (st7920i_offset)place * ENTRY_SIZE, glyph);
    }
    glyph->box = table + FONT_AT_CELL_BOX;
    st7920i_reader reader = st7920i_read_from(glyph->box);
    const st7920i_small stride = (st7920i_small)((st7920i_small)(st7920i_next_byte(&reader) - 1) / 8 + 1);
    const unsigned cell_size = (unsigned)stride * st7920i_next_byte(&reader);
    glyph->bits = table + body + (st7920i_offset)place * cell_size;
    return true;
}

/* The entry of a code in the direct range, or `table` itself for any other. */
ST7920I_INLINE st7920i_address direct_entry(st7920i_address table, st7920i_small code)
{
    st7920i_reader reader = st7920i_read_from(table + FONT_AT_DIRECT_FIRST);
    const uint8_t place = (uint8_t)(code - st7920i_next_byte(&reader));
    return place < st7920i_next_byte(&reader) ? table + (FONT_HEADER_SIZE + (unsigned)place * ENTRY_SIZE) : table;
}

static bool find(const st7920_font *font, uint32_t code, st7920i_glyph *glyph)
{
    const st7920i_address table = st7920i_table_address((const uint8_t *)font->source);
    const st7920i_address entry = code <= UINT8_MAX ? direct_entry(table, (st7920i_small)code) : table;
    located found;
    if (!(entry != table ? locate_entry(table, entry, &found) : locate_hashed(table, code, &found))) {
        return false;
    }
    st7920i_reader reader = st7920i_read_from(found.box);
    glyph->image.bits = found.bits;
    glyph->image.width = st7920i_next_byte(&reader);
    glyph->image.stride = (uint16_t)((glyph->image.width + 7U) / 8);
    glyph->image.height = st7920i_next_byte(&reader);
    glyph->image.x = st7920i_signed(st7920i_next_byte(&reader));
    glyph->image.y = st7920i_signed(st7920i_next_byte(&reader));
    glyph->advance = st7920i_next_byte(&reader);
    return true;
}

/* Draws a glyph that needs no clipping. Its rows are padded with 0, so it needs no mask either. */
ST7920I_INLINE void stamp(const st7920_canvas *canvas, st7920i_strips *strips, st7920i_address bits,
                          st7920i_small x, st7920i_small row, st7920i_small width, st7920i_small height)
{
    const st7920i_small stride = (st7920i_small)((st7920i_small)(width - 1) / 8 + 1);
    strips->source_stride = stride;
    for (;;) {
        const st7920i_small in_half = (st7920i_small)(ST7920I_HALF_ROWS - row % ST7920I_HALF_ROWS);
        uint8_t *const row_dots = st7920i_row_dots(canvas, row);
        strips->rows = height < in_half ? height : in_half;
        st7920i_small byte = 0;
        do {
            strips->columns = byte + sizeof(st7920i_lane) > stride ? (st7920i_lane)0xFF00U : ST7920I_FULL_LANE;
            st7920i_ink_strip(strips, bits + byte, row_dots, (int)(st7920i_small)(x + 8 * byte));
            byte = (st7920i_small)(byte + sizeof(st7920i_lane));
        } while (byte < stride);
        if (height <= in_half) {
            return;
        }
        height = (st7920i_small)(height - in_half);
        bits += (unsigned)in_half * stride;
        row = ST7920I_HALF_ROWS;
    }
}

static void draw_run(st7920_canvas *canvas, const st7920_font *font, st7920i_plain_pen *pen)
{
    const st7920i_address table = st7920i_table_address((const uint8_t *)font->source);
    /* Glyphs must stay within this box, which is marked once at the end. */
    st7920i_box line;
    if (canvas->orientation != 0 || !ST7920I_WITHIN(pen->x, canvas->clip.left, canvas->clip.right) ||
        !ST7920I_WITHIN(pen->baseline, font->ascent, UINT8_MAX - font->descent)) {
        return;
    }
    const st7920i_small baseline = (st7920i_small)pen->baseline;
    line.top = (uint8_t)(baseline - font->ascent);
    line.bottom = (uint8_t)(baseline + font->descent - 1);
    line.top = line.top > canvas->clip.top ? line.top : canvas->clip.top;
    line.bottom = line.bottom < canvas->clip.bottom ? line.bottom : canvas->clip.bottom;
    line.left = (uint8_t)pen->x;
    int right = -1;
    st7920i_strips strips;
    strips.stride = canvas->stride;
    strips.ink = canvas->ink;
    for (;;) {
        const uint8_t *text = pen->text;
        located glyph;
        if (*text < 0x80) {
            const st7920i_address entry = direct_entry(table, *text);
            if (*text++ < ' ' || entry == table || !locate_entry(table, entry, &glyph)) {
                break;
            }
        } else {
            uint32_t code;
            located hashed;
            text += st7920i_utf8_decode(text, SIZE_MAX, &code);
            if (!locate_hashed(table, code, &hashed)) {
                break;
            }
            glyph = hashed;
        }
        st7920i_reader reader = st7920i_read_from(glyph.box);
        const st7920i_small width = st7920i_next_byte(&reader);
        const st7920i_small height = st7920i_next_byte(&reader);
        const int x = pen->x + st7920i_signed(st7920i_next_byte(&reader));
        const int y = (int)baseline + st7920i_signed(st7920i_next_byte(&reader));
        const int next = pen->x + st7920i_next_byte(&reader);
        const int last = x + (int)width - 1;
        if (last > canvas->clip.right) {
            break;
        }
        if (width != 0) {
            if (x < line.left || y < line.top || y + (int)height - 1 > line.bottom) {
                break;
            }
            right = last > right ? last : right;
            stamp(canvas, &strips, glyph.bits, (st7920i_small)x, st7920i_row(canvas, (st7920i_small)y), width, height);
        }
        pen->text = text;
        pen->x = (int16_t)next;
    }
    if (right >= 0) {
        line.right = (uint8_t)right;
        st7920i_mark_box(canvas, &line);
    }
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

const st7920i_font_kind st7920_font_v1 = {.find = find, .draw_run = draw_run};
const st7920i_font_kind st7920_font_v1_kerned = {.find = find, .kern = kern};
