#include "tiny_truetype.h"

#include <string.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define PUT(font, ...)                                                                             \
    put_words(font, (const int[]){__VA_ARGS__}, COUNT(((const int[]){__VA_ARGS__})))

enum {
    GLYPH_SIZE = 56,
    EM = 800
};

/* Two rectangles each, as left, bottom, right and top. */
static const struct {
    int advance, boxes[2][4];
} glyphs[] = {
    {400, {{0, 0, 100, 100}, {100, 0, 200, 100}}}, /* the missing glyph */
    {500, {{0, 0, 100, 600}, {100, 0, 400, 100}}},
    {600, {{0, 500, 500, 600}, {200, 0, 300, 500}}},
    {400, {{0, -200, 100, 300}, {100, -200, 300, 300}}},
    {800, {{0, 285, 400, 315}, {400, 285, 800, 315}}},
};

const int tiny_bitmap_formats[][2] = {{1, 1}, {1, 2}, {1, 6}, {1, 7}, {2, 5}, {3, 1}, {3, 2},
                                      {3, 7}, {4, 1}, {4, 2}, {4, 6}, {5, 5}, {0, 0}};

static tiny_options options;

static void put_words(tiny_truetype *font, const int *words, int count)
{
    for (int i = 0; i < count; i++) {
        font->bytes[font->size++] = (uint8_t)((unsigned)words[i] >> 8);
        font->bytes[font->size++] = (uint8_t)words[i];
    }
}

static void put_cmap(tiny_truetype *font)
{
    static const int codes[][2] = {{'2', 1}, {'L', 1}, {'T', 2}, {'g', 3}, {0x4E00, 4}};
    PUT(font, 0, 1, 3, options.is_symbolic ? 0 : 10, 0, 12);
    PUT(font, 12, 0, 0, 16 + 12 * COUNT(codes), 0, 0, 0, COUNT(codes));
    for (int i = 0; i < COUNT(codes); i++) {
        PUT(font, 0, codes[i][0], 0, codes[i][0], 0, codes[i][1]);
    }
}

static int larger(int a, int b)
{
    return a > b ? a : b;
}

static void put_glyf(tiny_truetype *font)
{
    font->glyf = font->size + GLYPH_SIZE;
    for (int i = 0; i < COUNT(glyphs); i++) {
        const int *a = glyphs[i].boxes[0];
        const int *b = glyphs[i].boxes[1];
        PUT(font, 2, a[0], -larger(-a[1], -b[1]), larger(a[2], b[2]), larger(a[3], b[3]), 3, 7, 0);
        PUT(font, 0x0101, 0x0101, 0x0101, 0x0101); /* eight points on the curve */
        PUT(font, a[0], 0, a[2] - a[0], 0, b[0] - a[2], 0, b[2] - b[0], 0);
        PUT(font, a[1], a[3] - a[1], 0, a[1] - a[3], b[1] - a[1], b[3] - b[1], 0, b[1] - b[3]);
    }
}

static void put_head(tiny_truetype *font)
{
    PUT(font, 1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, EM, 0, 0, 0, 0, 0, 0, 0, 0);
    PUT(font, 0, -200, 800, 600, 0, 8, 2, 0, 0);
}

static void put_hhea(tiny_truetype *font)
{
    PUT(font, 1, 0, 1000, -400, 0, 800, 0, 0, 800, 1, 0, 0, 0, 0, 0, 0, 0, COUNT(glyphs));
}

static void put_hmtx(tiny_truetype *font)
{
    for (int i = 0; i < COUNT(glyphs); i++) {
        PUT(font, glyphs[i].advance, 0);
    }
}

static void put_kern(tiny_truetype *font)
{
    PUT(font, 0, 1, 0, 20, 1, 1, 6, 0, 0, 1, 2, -100);
}

static void put_loca(tiny_truetype *font)
{
    for (int i = 0; i <= COUNT(glyphs); i++) {
        PUT(font, i * GLYPH_SIZE / 2);
    }
}

static void put_maxp(tiny_truetype *font)
{
    PUT(font, 0, 0x5000, COUNT(glyphs));
}

static void put_name(tiny_truetype *font)
{
    PUT(font, 0, 1, 18, 3, 1, 0x409, 0, 12, 0, 0xA9, ' ', 'T', 'i', 'n', 'y');
}

static void put_long_at(tiny_truetype *font, size_t at, size_t value)
{
    for (size_t i = 0; i < 4; i++) {
        font->bytes[at + i] = (uint8_t)(value >> (24 - 8 * i));
    }
}

static void put_fvar(tiny_truetype *font)
{
    PUT(font, 1, 0, 16, 2, 1, 20, 0, 8);
    PUT(font, 'w' << 8 | 'g', 'h' << 8 | 't', 100, 0, options.default_weight, 0, 900, 0, 0, 256);
}

/* 3 rows of 5 dots, 1 from the pen and up to 3 above the baseline; an advance of 7. */
static const uint8_t metrics[8] = {3, 5, 1, 3, 7, 0, 0, 8};

static bool has_packed_rows(void)
{
    return options.image_format != 1 && options.image_format != 6;
}

static int metrics_size(void)
{
    return options.image_format == 5 ? 0 : options.image_format < 5 ? 5 : 8;
}

static int image_size(void)
{
    return metrics_size() + (has_packed_rows() ? 2 : 3);
}

static void put_bytes(tiny_truetype *font, const uint8_t *bytes, int size)
{
    memcpy(font->bytes + font->size, bytes, (size_t)size);
    font->size += (size_t)size;
}

/* 'g' has big metrics where the others do. */
static void put_ebdt(tiny_truetype *font)
{
    static const uint8_t padded[2][3] = {{0x88, 0x50, 0x30}, {0xF8, 0x00, 0x88}};
    static const uint8_t packed[2][3] = {{0x8A, 0x8C}, {0xF8, 0x22}};
    PUT(font, 2, 0);
    for (int i = 0; i < 2; i++) {
        put_bytes(font, metrics, metrics_size());
        put_bytes(font, has_packed_rows() ? packed[i] : padded[i], image_size() - metrics_size());
    }
    put_bytes(font, (const uint8_t[8]){6, 7, 0, 4, 8}, metrics_size() == 8 ? 8 : 6);
    PUT(font, 2, 1, 0, 2, 2 << 8 | 3);
}

static void put_eblc(tiny_truetype *font)
{
    const int size = image_size();
    PUT(font, 2, 0, 0, 1);
    PUT(font, 0, 56, 0, 64, 0, 2, 0, 0, 6 << 8 | 0xFE, 8 << 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    PUT(font, 1, 3, 8 << 8 | 8, 1 << 8 | 1);
    PUT(font, 1, 2, 0, 32, 3, 3, 0, 16);
    PUT(font, 1, metrics_size() == 8 ? 9 : 8, 0, 4 + 2 * size, 0, 0, 0,
        metrics_size() == 8 ? 18 : 16);
    PUT(font, options.index_format, options.image_format, 0, 4);
    if (options.index_format == 1) {
        PUT(font, 0, 0, 0, size, 0, 2 * size);
    } else if (options.index_format == 3) {
        PUT(font, 0, size, 2 * size, 0);
    } else if (options.index_format == 4) {
        PUT(font, 0, 2, 1, 0, 2, size, 0, 2 * size);
    } else {
        PUT(font, 0, size);
        put_bytes(font, metrics, sizeof metrics);
        PUT(font, 0, 2, 1, 2);
    }
}

tiny_truetype tiny_truetype_make(tiny_options wanted)
{
    options = wanted;
    const bool has_bitmaps = options.index_format != 0;
    const struct {
        const char *tag;
        void (*put)(tiny_truetype *font);
        bool is_present;
    } tables[] = {
        {"EBDT", put_ebdt, has_bitmaps},
        {"EBLC", put_eblc, has_bitmaps},
        {"cmap", put_cmap, true},
        {"fvar", put_fvar, options.default_weight != 0},
        {"glyf", put_glyf, !options.without_outlines},
        {"head", put_head, true},
        {"hhea", put_hhea, true},
        {"hmtx", put_hmtx, true},
        {"kern", put_kern, true},
        {"loca", put_loca, !options.without_outlines},
        {"maxp", put_maxp, true},
        {"name", put_name, true},
    };
    int count = 0;
    for (int i = 0; i < COUNT(tables); i++) {
        count += tables[i].is_present;
    }
    tiny_truetype font = {0};
    if (options.as_collection) {
        PUT(&font, 't' << 8 | 't', 'c' << 8 | 'f', 1, 0, 0, 2, 0, 20, 0, 32);
        PUT(&font, 1, 0, 0, 0, 0, 0);
    }
    PUT(&font, 1, 0, count, 128, 3, 16);
    size_t record = font.size;
    font.size += (size_t)16 * (size_t)count;
    for (int i = 0; i < COUNT(tables); i++) {
        if (!tables[i].is_present) {
            continue;
        }
        const size_t start = font.size;
        tables[i].put(&font);
        uint32_t sum = 0;
        for (size_t at = start; at < font.size; at++) {
            sum += (uint32_t)font.bytes[at] << (24 - at % 4 * 8);
        }
        memcpy(font.bytes + record, tables[i].tag, 4);
        put_long_at(&font, record + 4, sum);
        put_long_at(&font, record + 8, start);
        put_long_at(&font, record + 12, font.size - start);
        font.size = (font.size + 3) / 4 * 4;
        record += 16;
    }
    return font;
}
