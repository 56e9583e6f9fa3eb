/* The reader of C arrays, with the C compiler as its reference. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#include "common/c_array.h"
#include "support/run.h"
#include "support/scratch.h"

static c_file parse(const char *text)
{
    return c_file_parse((const uint8_t *)text, strlen(text));
}

Test(c_array, bytes_are_those_that_the_compiler_stores)
{
    static const char source[] =
        "#define N (2 * 3)\n#define XX__ 0xc0 /* a\n comment */\n#define ON\n"
        "enum { LAST = 7 };\n"
        "unsigned char code a[] = {0x1F, 0XaB, 017, 9u, 0b101, B0110, 'x', '\\n', '\\'', XX__,};\n"
        "const char PROGMEM b[N + 1] = {-1, ~0x0f, (char)200, 1 << 3 | 1, 7 - 2 - 1, LAST};\n"
        "const char c[12] SECTION(\"c\") = \"a\\0\\1018\\x7f\" /* }; */ \"\\\"\\\\\\\n?//\";\n"
        "char d[][4] = {{1, 2}, {3}, {4, 5, 6, 7}}, e[2][2][3] = {{{1}, {2}}, {{3}}};\n"
        "char f[][3] = {\"a\", \"b\" \"c\"};\n"
        "char g[] = { // a comment that goes on \\\n 1,\n"
        "#if defined(ON) && N > 5 && !UNKNOWN\n 2,\n#ifdef OFF\n 3,\n#endif\n#elif 1\n 4,\n"
        "#else\n 5,\n#endif\n#if 0\n#if 1\n 6,\n#endif\n#else\n 7\n#endif\n};\n"
        "int get(int i) { if (a[i] == '\"') { return b[i]; } return 0; }\n"
        "char h[][2] = {1, 2, 3};\n";
    scratch_write_text("arrays.h", source);
    scratch_write_text("main.c", "#include <stdio.h>\n#define code\n#define PROGMEM\n"
                                 "#define SECTION(x)\n#define B0110 6\n#include \"arrays.h\"\n"
                                 "#define P(x) fwrite(x, 1, sizeof x, stdout);\n"
                                 "int main(void) { P(a) P(b) P(c) P(d) P(e) P(f) P(g) P(h) }\n");
    const run_result compiled = run_shell("cc -w main.c && ./a.out");
    cr_assert_eq(compiled.status, 0, "%s", compiled.err);

    c_file file = parse(source);
    cr_assert_eq(file.array_count, 8);
    size_t offset = 0;
    for (size_t i = 0; i < file.array_count; i++) {
        const c_array *array = &file.arrays[i];
        cr_assert_str_empty(array->problem, "%s: %s", array->name, array->problem);
        cr_assert_leq(offset + array->size, compiled.out_size);
        cr_assert_arr_eq(array->bytes, compiled.out + offset, array->size, "%s", array->name);
        offset += array->size;
    }
    cr_assert_eq(offset, compiled.out_size);
    cr_assert_eq(c_file_array(&file, "e")->item_size, 6);
    cr_assert(c_file_array(&file, "g")->has_branches);
    c_file_free(&file);
}

Test(c_array, every_branch_is_listed_and_the_active_one_is_found)
{
    c_file file = parse("#if 0\nchar a[] = {0};\n#endif\n"
                        "#if ENABLED(BIG)\n#define W 1\nchar a[] = {W};\n"
                        "#else\n#define W 2\nchar a[] = {W};\n#endif\n"
                        "#ifdef LARGE_FONTS\nchar b[] = {3};\n#endif\n");
    cr_assert_eq(file.array_count, 3);
    cr_assert_eq(file.arrays[0].bytes[0], 1);
    cr_assert_eq(c_file_array(&file, "a")->bytes[0], 2);
    cr_assert_eq(c_file_array(&file, "b")->bytes[0], 3);
    cr_assert_eq(c_file_constant(&file, "W")->value, 2);
    c_file_free(&file);
}

Test(c_array, comments_lines_words_and_references)
{
    c_file file =
        parse("int x; // other\n// before\nshort a[] = {/*in*/ 0x1234, 1,\n2, 3,\n4}; // after\n"
              "// next\nconst frame b[] = {{a, 200}, {&a, 50}};\n");
    const c_array *a = &file.arrays[0];
    cr_assert_str_eq(a->comments, " before\nin\n after\n");
    cr_assert_eq(a->line_size, 4);
    cr_assert_arr_eq(a->bytes, "\x12\x34\0\1", 4);
    const c_array *b = &file.arrays[1];
    cr_assert_str_eq(b->comments, " next\n");
    cr_assert_eq(b->reference_count, 2);
    cr_assert_str_eq(b->references[1].name, "a");
    cr_assert_eq(b->references[1].number, 50);
    c_file_free(&file);
}

Test(c_array, bare_lists_and_generated_tables)
{
    static const char *const sources[] = {
        "// 'x', 8x3px\n0x01, 0xff,\n0x10", "{0x01,0xFF},\r{0x10},/*\"x.bmp\",0*/",
        "DB 01H 0FFH;\"x.bmp\",0\r\nDB 10H\r\n",
        "ST7920_TABLE_BEGIN(x)\nST7920_TABLE_BYTES(1,255)\nST7920_TABLE_BYTES(16)\n"
        "ST7920_TABLE_END\n"};
    for (size_t i = 0; i < sizeof sources / sizeof *sources; i++) {
        c_file file = parse(sources[i]);
        cr_assert_eq(file.array_count, 1);
        cr_assert_eq(file.arrays[0].size, 3, "%s: %s", sources[i], file.arrays[0].problem);
        cr_assert_arr_eq(file.arrays[0].bytes, "\1\xff\x10", 3);
        c_file_free(&file);
    }
}

Test(c_array, a_problem_names_its_line_and_spares_the_next_array)
{
    static const char *const cases[][2] = {
        {"char a[] = {1,\n0xZZ};", "line 2: expected a value such as 0x3c, not '0xZZ'"},
        {"char a[] = {256};", "line 1: 256 is too large for an element"},
        {"char a[] = {1 / 0};", "line 1: expected a value such as 0x3c, not '}'"},
        {"char a[] = {1, 2;", "line 1: a closing brace is missing"},
        {"glyph a[] = {{\"x\", 1}};", "line 1: it mixes strings and numbers"},
        {"char a[65536][65536][65536] = {1};",
         "line 1: it is declared far longer than it is written"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char text[200];
        snprintf(text, sizeof text, "%s char b[] = {7}; char c[] = {1,", cases[i][0]);
        c_file file = parse(text);
        cr_assert_eq(file.array_count, 3);
        cr_expect_str_eq(file.arrays[0].problem, cases[i][1]);
        cr_expect_eq(file.arrays[1].bytes[0], 7);
        cr_expect(file.arrays[2].is_cut_short);
        c_file_free(&file);
    }
}
