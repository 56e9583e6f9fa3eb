/* Prints the tables of tables.h as C, from this machine's iconv. Builds for systems without an
 * iconv thus decode exactly as the one beside them does. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "os/decoder.h"
#include "tables.h"

/* CP1255 and CP1258 are left out, since iconv joins their accents to the letter before. */
static const struct {
    const char *iconv_name, *names;
} encodings[] = {
    {"ASCII", "ascii usascii"},
    {"GB18030", "gb18030"},
    {"GBK", "gbk cp936"},
    {"GB2312", "gb2312 euccn"},
    {"CP950", "cp950 big5"},
    {"BIG5-HKSCS", "big5hkscs"},
    {"CP932", "cp932"},
    {"SHIFT_JIS", "shiftjis"},
    {"EUC-JP", "eucjp ujis"},
    {"CP949", "cp949"},
    {"EUC-KR", "euckr"},
    {"JOHAB", "johab"},
    {"ISO-8859-1", "iso88591 latin1"},
    {"ISO-8859-2", "iso88592 latin2"},
    {"ISO-8859-3", "iso88593 latin3"},
    {"ISO-8859-4", "iso88594 latin4"},
    {"ISO-8859-5", "iso88595"},
    {"ISO-8859-6", "iso88596"},
    {"ISO-8859-7", "iso88597"},
    {"ISO-8859-8", "iso88598"},
    {"ISO-8859-9", "iso88599 latin5"},
    {"ISO-8859-10", "iso885910 latin6"},
    {"ISO-8859-11", "iso885911"},
    {"ISO-8859-13", "iso885913 latin7"},
    {"ISO-8859-14", "iso885914 latin8"},
    {"ISO-8859-15", "iso885915 latin9"},
    {"ISO-8859-16", "iso885916 latin10"},
    {"KOI8-R", "koi8r"},
    {"KOI8-U", "koi8u"},
    {"TIS-620", "tis620"},
    {"MACINTOSH", "macintosh mac"},
    {"CP437", "cp437 ibm437"},
    {"CP850", "cp850 ibm850"},
    {"CP852", "cp852 ibm852"},
    {"CP866", "cp866 ibm866"},
    {"CP874", "cp874 windows874"},
    {"CP1250", "cp1250 windows1250"},
    {"CP1251", "cp1251 windows1251"},
    {"CP1252", "cp1252 windows1252"},
    {"CP1253", "cp1253 windows1253"},
    {"CP1254", "cp1254 windows1254"},
    {"CP1256", "cp1256 windows1256"},
    {"CP1257", "cp1257 windows1257"},
};

enum {
    ENCODING_COUNT = sizeof encodings / sizeof *encodings,
    FOUR_BYTE_COUNT = TABLE_LEADS * TABLE_DIGITS * TABLE_LEADS * TABLE_DIGITS
};

typedef struct run {
    uint32_t key, character, length;
} run;

typedef struct table_writer {
    os_decoder *decoder;
    run written, open;
    size_t run_count, longest;
} table_writer;

static void print_number(uint32_t number)
{
    for (; number >= 0x80; number >>= 7) {
        printf("%" PRIu32 ",", 0x80 | (number & 0x7F));
    }
    printf("%" PRIu32 ",", number);
}

static void close_run(table_writer *table)
{
    const run last = table->written;
    const run next = table->open;
    if (next.length == 0) {
        return;
    }
    const uint32_t from = last.character + last.length;
    print_number(next.key - (last.key + last.length));
    print_number(next.length);
    print_number(next.character >= from ? 2 * (next.character - from)
                                        : 2 * (from - next.character) + 1);
    putchar('\n');
    table->written = next;
    table->run_count++;
}

static uint32_t code_of(uint32_t key)
{
    if (key < TABLE_FOUR_BYTE_KEYS) {
        return key;
    }
    uint32_t index = key - TABLE_FOUR_BYTE_KEYS;
    uint32_t code = 0;
    for (unsigned shift = 0; shift < 32; shift += 16) {
        code |= ('0' + index % TABLE_DIGITS) << shift;
        index /= TABLE_DIGITS;
        code |= (TABLE_FIRST_LEAD + index % TABLE_LEADS) << (shift + 8);
        index /= TABLE_LEADS;
    }
    return code;
}

static void add_keys(table_writer *table, uint32_t first, uint32_t count, size_t bytes)
{
    for (uint32_t key = first; key < first + count; key++) {
        const uint32_t character = os_decode_code(table->decoder, code_of(key));
        run *open = &table->open;
        if (character == 0 && key != 0) {
            continue;
        }
        if (key != open->key + open->length || character != open->character + open->length) {
            close_run(table);
            *open = (run){key, character, 0};
        }
        open->length++;
        table->longest = bytes;
    }
}

static void print_runs(table_writer *table)
{
    add_keys(table, 0, 0x100, 1);
    add_keys(table, 0x8000, 0x8000, 2);
    add_keys(table, 0x8F8000, 0x8000, 3); /* EUC-JP's second set */
    if (os_decode_code(table->decoder, code_of(TABLE_FOUR_BYTE_KEYS)) != 0) {
        add_keys(table, TABLE_FOUR_BYTE_KEYS, FOUR_BYTE_COUNT, 4);
    }
    close_run(table);
}

int main(void)
{
    static table_writer tables[ENCODING_COUNT];
    puts("#include \"os/tables/tables.h\"");
    for (size_t i = 0; i < ENCODING_COUNT; i++) {
        tables[i].decoder = os_decoder_open(encodings[i].iconv_name);
        if (tables[i].decoder == NULL) {
            fprintf(stderr, "this system's iconv lacks %s\n", encodings[i].iconv_name);
            return EXIT_FAILURE;
        }
        printf("static const uint8_t runs%zu[] = {\n", i);
        print_runs(&tables[i]);
        puts("};");
        os_decoder_close(tables[i].decoder);
    }
    puts("const encoding_table encoding_tables[] = {");
    for (size_t i = 0; i < ENCODING_COUNT; i++) {
        printf("{\" %s \", runs%zu, %zu, %zu},\n", encodings[i].names, i, tables[i].run_count,
               tables[i].longest);
    }
    puts("{0}};");
    return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
