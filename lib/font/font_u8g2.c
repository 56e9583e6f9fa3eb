/* The font arrays of u8g2, which docs/u8g2.md describes. A glyph is a record of bit fields: its
 * box, and then the lengths of its runs. */
#include "../cpu/run_lengths.h"
#include "glyph.h"
#include "st7920gfx/u8g2_font.h"

/* The header. Its offsets are big-endian, and count from its end. */
enum {
    AT_BOX_MODE = 1, /* then the bits of each count and field */
    AT_METRICS = 9,  /* as in st7920_u8g2_metrics */
    AT_CAPITALS = 17,
    AT_SMALL_LETTERS = 19,
    AT_UNICODE = 21,
    HEADER_SIZE = 23
};

/* In this mode a glyph is padded at the top to a multiple of 8 rows. */
enum {
    BOX_MODE_TILES = 3
};

/* The fields of a glyph's box. From LEFT on, each has half its range added. */
enum {
    WIDTH,
    HEIGHT,
    LEFT,
    BOTTOM,
    ADVANCE
};

/* The source of such a font is its object, which is never const. */
static st7920_u8g2_font *object_of(const st7920_font *font)
{
    return (st7920_u8g2_font *)font->source;
}

static uint16_t big_endian(const uint8_t *at)
{
    const uint16_t number = st7920i_flash_u16(st7920i_flash_address(at));
    return (uint16_t)(number << 8 | number >> 8);
}

/* These two return where the bits of a record begin, or NULL. */
static const uint8_t *find_latin(const uint8_t *array, uint8_t code)
{
    const uint8_t *record = array + HEADER_SIZE;
    if (code >= 'A') {
        record += big_endian(array + (code >= 'a' ? AT_SMALL_LETTERS : AT_CAPITALS));
    }
    for (;;) {
        st7920i_reader reader = st7920i_read_from(st7920i_flash_address(record));
        const uint8_t found = st7920i_next_byte(&reader);
        const uint8_t size = st7920i_next_byte(&reader);
        if (size == 0) {
            return NULL;
        }
        if (found == code) {
            return record + 2;
        }
        record += size;
    }
}

static const uint8_t *find_unicode(const uint8_t *array, uint16_t code)
{
    const uint8_t *index = array + HEADER_SIZE + big_endian(array + AT_UNICODE);
    const uint8_t *record = index;
    do {
        record += big_endian(index);
        index += 4;
    } while (big_endian(index - 2) < code);
    for (;;) {
        st7920i_reader reader = st7920i_read_from(st7920i_flash_address(record));
        const uint8_t page = st7920i_next_byte(&reader);
        if (page == 0) {
            return NULL;
        }
        const uint16_t found = (uint16_t)((unsigned)page << 8 | st7920i_next_byte(&reader));
        if (found >= code) {
            return found == code ? record + 3 : NULL;
        }
        record += st7920i_next_byte(&reader);
    }
}

static bool find(const st7920_font *font, st7920i_glyph *glyph)
{
    st7920_u8g2_font *object = object_of(font);
    const uint16_t code = (uint16_t)glyph->code;
    const uint8_t *record = (uint16_t)(glyph->code >> 16) != 0 ? NULL
                            : code <= UINT8_MAX ? find_latin(object->array, (uint8_t)code)
                                                : find_unicode(object->array, code);
    if (record == NULL) {
        return false;
    }
    st7920i_unpacker_open(&object->runs, record);
    const uint8_t *box = object->runs.out;
    const uint8_t *top = object->runs.tops + ST7920I_LEADING_TOPS;
    glyph->width = box[WIDTH];
    glyph->height = box[HEIGHT];
    glyph->left = (int8_t)(box[LEFT] - top[LEFT]);
    glyph->top = (int16_t)(top[BOTTOM] - box[BOTTOM] - box[HEIGHT]);
    glyph->advance = box[ADVANCE] < top[ADVANCE] ? 0 : (uint8_t)(box[ADVANCE] - top[ADVANCE]);
    return box[WIDTH] <= 8 * sizeof object->runs.out;
}

/* Unpacks as many of the next `wanted` rows as there is room for, and returns how many. */
static uint8_t unpack(const st7920i_glyph *glyph, uint8_t wanted)
{
    st7920_u8g2_font *object = object_of(glyph->font);
    uint8_t count = 0;
    int8_t room = sizeof object->runs.out;
    while (count != wanted && (room = (int8_t)(room - (uint8_t)glyph->picture.stride)) >= 0) {
        count++;
    }
    st7920i_unpack_rows(&object->runs, glyph->width, count);
    return count;
}

static void draw(st7920_canvas *canvas, st7920i_glyph *glyph)
{
    st7920i_picture *picture = &glyph->picture;
    st7920i_range *rows = &picture->seen.y;
    for (uint8_t above = (uint8_t)(rows->first - picture->y); above != 0;) {
        above = (uint8_t)(above - unpack(glyph, above));
    }
    picture->x -= (uint8_t)-glyph->width % 8;
    picture->bits = st7920i_ram_address(object_of(glyph->font)->runs.out);
    const uint8_t end = (uint8_t)(rows->last + 1);
    do {
        const uint8_t next = (uint8_t)(rows->first + unpack(glyph, (uint8_t)(end - rows->first)));
        picture->y = rows->first;
        rows->last = (uint8_t)(next - 1);
        st7920i_picture_draw(canvas, picture);
        rows->first = next;
    } while (rows->first != end);
}

const st7920_font *st7920_u8g2_font_init(st7920_u8g2_font *font, const uint8_t *array)
{
    static const st7920i_font_kind kind = {.find = find, .draw = draw};
    font->font.fallback = NULL;
    font->font.kind = &kind;
    font->font.source = font;
    font->array = array;

    st7920i_reader reader = st7920i_read_from(st7920i_flash_address(array + AT_BOX_MODE));
    const bool tiled = st7920i_next_byte(&reader) == BOX_MODE_TILES;
    uint8_t *top = font->runs.tops;
    for (uint8_t left = sizeof font->runs.tops; left != 0; left--) {
        *top++ = (uint8_t)st7920i_low_bit((uint8_t)(st7920i_next_byte(&reader) - 1));
    }
    /* Each of these follows a byte that is of no use here. */
    uint8_t height = (uint8_t)(st7920i_next_u16(&reader) >> 8);
    const int8_t bottom = (int8_t)(st7920i_next_u16(&reader) >> 8);
    if (tiled) {
        height = (uint8_t)((height + 7) & ~7);
    }
    const uint8_t descent = (uint8_t)(bottom < 0 ? -bottom : 0);
    font->font.ascent = (uint8_t)(height > descent ? height + bottom : 0);
    font->font.descent = descent;
    return &font->font;
}

void st7920_u8g2_get_metrics(const uint8_t *array, st7920_u8g2_metrics *metrics)
{
    st7920i_reader reader = st7920i_read_from(st7920i_flash_address(array + AT_METRICS));
    for (uint8_t *byte = (uint8_t *)metrics; byte != (uint8_t *)(metrics + 1); byte++) {
        *byte = st7920i_next_byte(&reader);
    }
}
