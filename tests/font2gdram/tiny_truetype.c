#include "tiny_truetype.h"

#include <string.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define PUT(font, ...)                                                                             \
    put_words(font, (const int[]){__VA_ARGS__}, COUNT(((const int[]){__VA_ARGS__})))

enum {
    TABLES = 9,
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
    PUT(font, 0, 1, 3, 10, 0, 12);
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

tiny_truetype tiny_truetype_make(bool as_collection)
{
    static const struct {
        const char *tag;
        void (*put)(tiny_truetype *font);
    } tables[TABLES] = {{"cmap", put_cmap}, {"glyf", put_glyf}, {"head", put_head},
                        {"hhea", put_hhea}, {"hmtx", put_hmtx}, {"kern", put_kern},
                        {"loca", put_loca}, {"maxp", put_maxp}, {"name", put_name}};
    tiny_truetype font = {0};
    if (as_collection) {
        PUT(&font, 't' << 8 | 't', 'c' << 8 | 'f', 1, 0, 0, 2, 0, 20, 0, 32);
        PUT(&font, 1, 0, 0, 0, 0, 0);
    }
    PUT(&font, 1, 0, TABLES, 128, 3, 16);
    size_t record = font.size;
    font.size += (size_t)16 * TABLES;
    for (int i = 0; i < TABLES; i++, record += 16) {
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
    }
    return font;
}
