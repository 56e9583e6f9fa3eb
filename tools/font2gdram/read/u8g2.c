/* u8g2's font arrays. A header gives the widths of the bit fields. Records for the codes up to 255
 * follow, and then an index and records for the rest. Each holds a box and run lengths. */
#include <stdlib.h>

#include "common/byte_order.h"
#include "common/diag.h"
#include "intake.h"

enum {
    AT_OFF_BITS = 2,
    AT_ON_BITS,
    AT_WIDTH_BITS,
    AT_HEIGHT_BITS,
    AT_LEFT_BITS,
    AT_BOTTOM_BITS,
    AT_ADVANCE_BITS,
    AT_FONT_HEIGHT = 10,
    AT_FONT_BOTTOM = 12,
    AT_WIDE_PART = 21, /* counts from the end of the header */
    HEADER_SIZE = 23,
    MAX_FIELD_BITS = 8,
    INDEX_ENTRY_SIZE = 4,
    INDEX_LAST_CODE = 0xFFFF
};

typedef struct u8g2_font {
    const uint8_t *bytes;
    size_t size;
    intake *glyphs; /* NULL only checks the font */
    size_t count;
} u8g2_font;

/* Past its end it gives zeros, and `next` goes on counting. */
typedef struct bit_reader {
    const uint8_t *bytes;
    size_t next, end;
} bit_reader;

static int take_bits(bit_reader *bits, int count)
{
    int value = 0;
    for (int i = 0; i < count; i++, bits->next++) {
        if (bits->next < bits->end) {
            value |= (bits->bytes[bits->next / 8] >> bits->next % 8 & 1) << i;
        }
    }
    return value;
}

static int take_signed(bit_reader *bits, int count)
{
    return take_bits(bits, count) - (1 << count) / 2;
}

/* A count of dots that are off, one of dots that are on, and a 1 for each repeat of the two. */
static void take_runs(bit_reader *bits, const uint8_t *header, const glyph *shape)
{
    const int area = shape->box.width * shape->box.height;
    for (int dot = 0; dot < area && bits->next <= bits->end;) {
        const int off = take_bits(bits, header[AT_OFF_BITS]);
        const int on = take_bits(bits, header[AT_ON_BITS]);
        do {
            dot += off;
            for (int i = 0; i < on && dot < area; i++, dot++) {
                glyph_set_dot(shape, dot % shape->box.width, dot / shape->box.width);
            }
        } while (take_bits(bits, 1) != 0);
    }
}

static bool read_glyph(u8g2_font *font, uint32_t code, bit_reader bits)
{
    const uint8_t *header = font->bytes;
    glyph shape = {0};
    shape.box.width = take_bits(&bits, header[AT_WIDTH_BITS]);
    shape.box.height = take_bits(&bits, header[AT_HEIGHT_BITS]);
    shape.box.left = take_signed(&bits, header[AT_LEFT_BITS]);
    shape.box.top = -take_signed(&bits, header[AT_BOTTOM_BITS]) - shape.box.height;
    shape.advance = take_signed(&bits, header[AT_ADVANCE_BITS]);
    shape.bits = must_allocate(glyph_box_size(shape.box), 1);
    take_runs(&bits, header, &shape);
    const bool is_whole = bits.next <= bits.end;
    if (is_whole && font->glyphs != NULL) {
        intake_add(font->glyphs, (int32_t)code, shape, 0, 0);
    }
    free(shape.bits);
    font->count++;
    return is_whole;
}

/* A record is a code, its own size and the bits. A size of 0 ends those with one-byte codes, and
 * a code of 0 the others. A string's last zero may be missing, as it is the terminator. */
static bool read_records(u8g2_font *font, size_t at, size_t code_size)
{
    while (at + 2 <= font->size) {
        const uint8_t *record = font->bytes + at;
        const uint32_t code = big_endian(record, code_size);
        if (code_size == 1 ? record[1] == 0 : code == 0) {
            return true;
        }
        const size_t size = at + code_size < font->size ? record[code_size] : 0;
        if (size <= code_size || size > font->size - at ||
            !read_glyph(font, code, (bit_reader){record, 8 * (code_size + 1), 8 * size})) {
            return false;
        }
        at += size;
    }
    return at < font->size && font->bytes[at] == 0;
}

/* The index starts with its own size. Fonts from before it was introduced have none. */
static size_t skip_index(const u8g2_font *font, size_t at)
{
    const size_t size = at + 2 <= font->size ? big_endian(font->bytes + at, 2) : 0;
    const bool is_index = size != 0 && size % INDEX_ENTRY_SIZE == 0 && size <= font->size - at &&
                          big_endian(font->bytes + at + size - 2, 2) == INDEX_LAST_CODE;
    return is_index ? at + size : at;
}

static bool read_font(u8g2_font *font)
{
    if (font->size < HEADER_SIZE) {
        return false;
    }
    for (size_t at = AT_OFF_BITS; at <= AT_ADVANCE_BITS; at++) {
        if (font->bytes[at] > MAX_FIELD_BITS || (at <= AT_ON_BITS && font->bytes[at] == 0)) {
            return false;
        }
    }
    const size_t wide_part = big_endian(font->bytes + AT_WIDE_PART, 2);
    return read_records(font, HEADER_SIZE, 1) &&
           (wide_part == 0 || read_records(font, skip_index(font, HEADER_SIZE + wide_part), 2)) &&
           font->count != 0;
}

bool u8g2_is_font(const uint8_t *bytes, size_t size)
{
    return read_font(&(u8g2_font){.bytes = bytes, .size = size});
}

void u8g2_read(typeface *face, const source_request *request, const uint8_t *bytes, size_t size)
{
    intake glyphs = intake_open(face, request, "unicode");
    read_font(&(u8g2_font){.bytes = bytes, .size = size, .glyphs = &glyphs});
    intake_close(&glyphs);
    const int bottom = bytes[AT_FONT_BOTTOM] - (bytes[AT_FONT_BOTTOM] < 0x80 ? 0 : 0x100);
    face->ascent = bytes[AT_FONT_HEIGHT] + bottom;
    face->descent = bottom < 0 ? -bottom : 0;
    if (face->ascent <= 0) {
        typeface_reach(face, &face->ascent, &face->descent);
    }
}
