/* Writes one of the tables of lib/text/charset.h as C, from the host's iconv. */
#include <iconv.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../lib/charset/charset.h"

enum {
    CODES = 0x10000,
    BYTES_A_LINE = 32
};

typedef struct alias {
    uint16_t character, same_as;
} alias;

typedef struct charset {
    uint16_t unicode[CODES]; /* by code; 0 where there is no character */
    uint16_t code[CODES];    /* by character */
} charset;

typedef struct table {
    uint8_t bytes[CODES];
    size_t size;
} table;

static const alias common_aliases[] = {
    {0x00A0, ' '},    /* no-break space */
    {0x00A2, 0xFFE0}, /* cent */
    {0x00A3, 0xFFE1}, /* pound */
    {0x00A5, 0xFFE5}, /* yen */
    {0x00B5, 0x03BC}, /* micro */
    {0x2126, 0x03A9}, /* ohm */
    {0, 0},
};

/* The code points that the Unicode Consortium's old mapping files gave. */
static const alias gb2312_aliases[] = {{0x30FB, 0x00B7}, {0x2015, 0x2014}, {0, 0}};
static const alias big5_aliases[] = {{0x2022, 0x2027},
                                     {0xFF64, 0xFE51},
                                     {0x203E, 0x00AF},
                                     {0x223C, 0xFF5E},
                                     {0x2641, 0x2295},
                                     {0x2609, 0x2299},
                                     {0, 0}};

static _Noreturn void fail(const char *cause, const char *subject)
{
    fprintf(stderr, "charsets: %s %s\n", cause, subject);
    exit(EXIT_FAILURE);
}

/* Converts two bytes into two bytes, or gives 0. */
static uint16_t convert(const char *to, const char *from, unsigned value)
{
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1) {
        fail("iconv cannot convert", from);
    }
    unsigned char in[2] = {(unsigned char)(value >> 8), (unsigned char)value};
    unsigned char out[2];
    char *in_at = (char *)in;
    char *out_at = (char *)out;
    size_t in_left = sizeof in;
    size_t out_left = sizeof out;
    const size_t inexact = iconv(converter, &in_at, &in_left, &out_at, &out_left);
    iconv_close(converter);
    return inexact == 0 && out_left == 0 ? (uint16_t)(out[0] << 8 | out[1]) : 0;
}

static void add(charset *set, const char *name, unsigned code)
{
    const uint16_t character = convert("UTF-16BE", name, code);
    if (character != 0) {
        set->unicode[code] = character;
        /* Where two codes share a character, the one that iconv writes wins. */
        set->code[character] = convert(name, "UTF-16BE", character);
    }
}

static void add_aliases(charset *set, const alias *aliases)
{
    for (; aliases->character != 0; aliases++) {
        set->code[aliases->character] =
            aliases->same_as < 0x80 ? aliases->same_as : set->code[aliases->same_as];
    }
}

static void put_number(table *out, size_t number)
{
    out->bytes[out->size++] = (uint8_t)number;
    out->bytes[out->size++] = (uint8_t)(number >> 8);
}

/* GB2312 says which codes exist, and GBK which characters they are. */
static void load_gb2312(charset *set, table *to_unicode)
{
    for (unsigned lead = GB_FIRST_LEAD; lead <= GB_LAST_LEAD; lead++) {
        if (lead > GB_LAST_SYMBOL_LEAD && lead < GB_FIRST_HANZI_LEAD) {
            continue;
        }
        for (unsigned column = 0; column < GB_ROW_LENGTH; column++) {
            const unsigned code = lead << 8 | (GB_FIRST_TRAIL + column);
            if (convert("UTF-16BE", "GB2312", code) != 0) {
                add(set, "GBK", code);
            }
            put_number(to_unicode, set->unicode[code]);
        }
    }
    add_aliases(set, gb2312_aliases);
}

static void load_big5(charset *set, table *to_unicode)
{
    for (unsigned lead = BIG5_FIRST_LEAD; lead <= BIG5_LAST_LEAD; lead++) {
        for (unsigned column = 0; column < BIG5_LOW_TRAILS + BIG5_HIGH_TRAILS; column++) {
            const unsigned code =
                lead << 8 |
                (column < BIG5_LOW_TRAILS ? BIG5_FIRST_LOW_TRAIL + column
                                          : BIG5_FIRST_HIGH_TRAIL + column - BIG5_LOW_TRAILS);
            const bool vendors_disagree = code >= 0xC6A1 && code <= 0xC8FE;
            if (!vendors_disagree) {
                add(set, "CP950", code);
            }
            put_number(to_unicode, set->unicode[code]);
        }
    }
    add_aliases(set, big5_aliases);
}

static void build_from_unicode(const charset *set, table *out)
{
    uint8_t pages = 0;
    for (unsigned character = 0; character < CODES; character++) {
        if (set->code[character] != 0 && out->bytes[character >> 8] == 0) {
            out->bytes[character >> 8] = ++pages;
        }
    }
    uint8_t *block = out->bytes + CHARSET_PAGES;
    out->size = CHARSET_PAGES + (size_t)pages * CHARSET_BLOCKS_A_PAGE * CHARSET_BLOCK_SIZE;
    for (unsigned first = 0; first < CODES; first += CHARSET_BLOCK_CHARACTERS) {
        if (out->bytes[first >> 8] == 0) {
            continue;
        }
        block[0] = (uint8_t)(out->size / 2);
        block[1] = (uint8_t)(out->size / 2 >> 8);
        for (unsigned i = 0; i < CHARSET_BLOCK_CHARACTERS; i++) {
            if (set->code[first + i] != 0) {
                block[CHARSET_BLOCK_AT_BITS + i / 8] |= (uint8_t)(1U << i % 8);
                put_number(out, set->code[first + i]);
            }
        }
        block += CHARSET_BLOCK_SIZE;
    }
}

static void print(const char *name, const table *content)
{
    printf("/* Generated by `make charsets`. %zu bytes, laid out as lib/text/charset.h says. */\n"
           "/* clang-format off */\n#include \"st7920gfx/flash.h\"\n\n"
           "ST7920_TABLE_BEGIN(st7920i_%s_table)\n",
           content->size, name);
    for (size_t i = 0; i < content->size; i++) {
        const bool ends_line = (i + 1) % BYTES_A_LINE == 0 || i + 1 == content->size;
        printf("%s%u%s", i % BYTES_A_LINE == 0 ? "ST7920_TABLE_BYTES(" : "", content->bytes[i],
               ends_line ? ")\n" : ",");
    }
    printf("ST7920_TABLE_END\n\nconst uint8_t *const st7920i_%s = st7920i_%s_table;\n", name, name);
}

int main(int argc, char **argv)
{
    static charset set;
    static table to_unicode;
    static table from_unicode;
    const char *name = argc == 2 ? argv[1] : "";
    if (strncmp(name, "gb2312_", strlen("gb2312_")) == 0) {
        load_gb2312(&set, &to_unicode);
    } else if (strncmp(name, "big5_", strlen("big5_")) == 0) {
        load_big5(&set, &to_unicode);
    } else {
        fail("usage:", "charsets {gb2312,big5}_{to,from}_unicode");
    }
    add_aliases(&set, common_aliases);
    build_from_unicode(&set, &from_unicode);
    print(name, strstr(name, "_from_") != NULL ? &from_unicode : &to_unicode);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fail("cannot write", name);
    }
    return EXIT_SUCCESS;
}
