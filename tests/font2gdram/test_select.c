#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/text_file.h"
#include "font2gdram/select/select.h"
#include "helpers.h"

static code_set set;

/* The members as text, leaving the set empty. */
static const char *take_members(void)
{
    static char text[1024];
    size_t length = 0;
    for (uint32_t code = 0; code_set_seek(&set, &code); code++) {
        cr_assert_lt(length + TEXT_UTF8_SIZE, sizeof text);
        length += text_to_utf8(code, text + length);
    }
    memset(&set, 0, sizeof set);
    text[length] = '\0';
    return text;
}

static void expect_scan(const char *path, const char *encoding, const char *source,
                        const char *members)
{
    cr_expect(select_from_source(&set, path, (const uint8_t *)source, strlen(source), encoding));
    const char *found = take_members();
    cr_expect_str_eq(found, members, "%s gave '%s'", source, found);
}

static void expect_c(const char *source, const char *members)
{
    expect_scan("main.CPP", NULL, source, members);
}

Test(ranges, usual_spellings)
{
    cr_assert(select_ranges(&set, "41-43,0x61 - 0X62, U+4e2d u+30..u+31,\\u00B0,"));
    cr_assert_str_eq(take_members(), "01ABCab°中");
    cr_assert(select_ranges(&set, "1F-20,7F,200A-2010,FEFF"));
    cr_assert_str_eq(take_members(), "\x1F \x7F\u200A\u2010\uFEFF");
}

Test(ranges, nonsense_is_refused)
{
    static const char *const bad[] = {"",   "43-41", "41-",  "-41", "110000",
                                      "4G", "0x",    "41.5", "中"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        cr_expect_not(select_ranges(&set, bad[i]), "%s", bad[i]);
    }
}

Test(sets, have_the_sizes_of_their_standards)
{
    static const struct {
        const char *name;
        size_t count;
    } sets[] = {
        {"ASCII", 95},
        {"digits", 18},
        {"Latin-1", 190},
        {"gb2312-level1", 3755},
        {"GB2312_Level2", 3008},
        {"gb2312", 7445 + 7 /* twins */},
        {"big5-level1", 5401},
        {"big5-level2", 7652 + 7 /* of row F9 */},
        {"jis", 6879},
        {"jisx0208-level1", 2965},
        {"kana", 83 + 86 + 9},
        {"hangul", 2350},
        {"KS X 1001", 8224 - 1 /* the soft hyphen */},
    };
    for (size_t i = 0; i < sizeof sets / sizeof *sets; i++) {
        memset(&set, 0, sizeof set);
        cr_assert(select_named_set(&set, sets[i].name), "%s", sets[i].name);
        cr_expect_eq(code_set_count(&set), sets[i].count, "%s", sets[i].name);
    }
    cr_assert_not(select_named_set(&set, "runes"));
}

Test(scan, c_gives_its_literals_and_not_its_comments)
{
    expect_c("f(\"温b\", 'a'); // 注\"x\"\n/* 释 'y' */ g(\"度\");", "ab度温");
    expect_c("\"a//b\" \"/*\" /* \" */ \"c\"", "*/abc");
    expect_c("// 注 \\\n释 \"x\"\n\"a\\\nb\"", "ab");
    expect_c("/* never closed \"x\"", "");
    expect_c("c == '\"' ? '\\'' : \"\\\\\"; // 注", "\"'\\");
}

Test(scan, c_directives_and_stray_apostrophes)
{
    expect_c("#include \"x//y.h\" // 注\n # include <z.h> /* 注\n释 */\n#define A \"a\"", "a");
    expect_c("#error don't\n#if 0\nit's // 注\n#endif\nextern \"C\" int n = 1'000 + 2'0; \"a\"",
             "a");
    expect_c("LABEL(温度)", "度温");
}

Test(scan, c_escapes)
{
    expect_c("\"\\u6E29\\U00020000\\x41\\102\\n\\t\\0\"", "AB温\U00020000");
    expect_c("\"\\xE6\\xB8\" /* joined */ \"\\251\" \"a\"", "a温");
    expect_c("L\"\\x6E29\\xB0\" u8\"a\" u'b'", "ab°温");
    expect_c("R\"x(a\\n)\"//)x\" // 注", "\")/\\an");
    expect_scan("a.c", "gb2312", "\"\\xCA\\xFD\" \"a\"", "a数");
    expect_scan("a.c", "big5", "\"\\xA5\\x5C\\xA4@\"", "一功");
}

Test(scan, printf_conversions_bring_their_digits)
{
    expect_c("\"%u\"", "%0123456789u");
    expect_c("\"%5.1f\"", " %-.0123456789f");
    expect_c("\"%02X\"", " %0123456789ABCDEFX");
    expect_c("\"\\xC2\\xB0%o\"", "%01234567o°");
    expect_c("\"%%d %s\"", " %ds");
}

Test(scan, translation_files)
{
    expect_scan("zh.json", NULL, "{\"key\" : [\"温\\n\", \"\\ud840\\udc00\\/\"], // 注\n\"k\": 1}",
                "/温\U00020000");
    expect_scan("zh.po", NULL,
                "# 注\nmsgid \"\"\nmsgstr \"\"\n\"Language: zh\\n\"\n\n#: x.c\nmsgctxt \"x\"\n"
                "msgid \"\"\n\"a\"\nmsgid_plural \"b\"\nmsgstr[0] \"温\"\nmsgstr[1] \"\"\n\"度\"\n"
                "#~ msgstr \"旧\"\n",
                "ab度温");
    expect_scan("zh.txt", NULL, "// 温\t\"\n", " \"/温");
}

Test(scan, big5_source_with_backslash_bytes)
{
    scratch_write_text("a.c", "puts(\"\xA5\x5C\"); // \xB3\x5C\nputs(\"\xBB\x5C\");");
    const st7920_font font = convert("--font big5_16 --encoding CP950 a.c");
    cr_assert_str_eq(probe_characters(&font), "功蓋");
}

Test(scan, files_as_editors_save_them)
{
    scratch_write_text("a.c", "// 注\r\nputs(\"温\u200B度\");");
    cr_assert_eq(
        run_shell("iconv -f UTF-8 -t UTF-16 a.c >b.c && iconv -f UTF-8 -t GB18030 a.c >c.c").status,
        0);
    static const char *const runs[] = {"--font gb16 a.c", "--font GB16 b.c",
                                       "--font gb16 -e GBK c.c"};
    for (size_t i = 0; i < sizeof runs / sizeof *runs; i++) {
        const st7920_font font = convert(runs[i]);
        cr_expect_str_eq(probe_characters(&font), "度温");
    }
    expect_refusal("--font gb16 c.c", "--encoding");
    expect_refusal("--font gb16 c.c", "c.c");
}

/* In GB2312. The second is valid UTF-8 too, as is the UTF-8 of 温度 in GBK. */
#define GB_MENU "\xB2\xCB\xB5\xA5"
#define GB_MODE "\xC4\xA3\xCA\xBD"

/* `words` is NULL if the run must be silent. */
static void expect_file(const char *source, const char *options, const char *members,
                        const char *words)
{
    scratch_write_text("a.c", source);
    char arguments[64];
    snprintf(arguments, sizeof arguments, "--font gb16 --font big5_16 %s a.c", options);
    const st7920_font font = convert_saying(arguments, words);
    cr_expect_str_eq(probe_characters(&font), members, "%s", source);
}

Test(scan, bytes_in_comments_do_not_count)
{
    expect_file("/* \xA9 Ltd */ \"温\" // \x85\"x\" \xFF\n#pragma \xE9\n", "", "温", NULL);
    expect_file("\xEF\xBB\xBF\"温\" // " GB_MENU, "", "温", NULL);
    expect_file("/* \xFF 温\x81*/ \"" GB_MENU "\"", "-e gb2312", "单菜", NULL);
    expect_file("#if 0\n\xA9\n#endif\n\"a\"", "", "a", "outside any string");
    scratch_write("zero.c", "/* padded with a zero: \0 */ \"a\"", 31);
    convert_silently("--font 6x10 zero.c");
}

Test(scan, each_file_is_in_its_own_encoding)
{
    scratch_write_text("gbk.c", "\"" GB_MENU "\"");
    expect_file("\"温度\"", "-e gb2312 gbk.c", "单度温菜",
                "a.c: warning: line 1 is valid as UTF-8 (温度)");
    expect_file("\"温度\", \"中\"", "-e gb2312 gbk.c", "中单度温菜", NULL);
    expect_file("\xEF\xBB\xBF\"温度\"", "-e gb2312", "度温", NULL);
    expect_file("\"°\"", "-e latin1", "°", "read as UTF-8");
}

Test(scan, the_rest_of_a_file_settles_a_string_that_is_valid_both_ways)
{
    expect_file("\"" GB_MODE "\"", "-e gb2312", "式模", "is read as gb2312");
    expect_file("\"" GB_MODE "\", \"" GB_MENU "\"", "-e gb2312", "单式模菜", NULL);
    expect_file("\"" GB_MODE "\" // " GB_MENU, "-e gb2312", "式模", NULL);
    expect_file("\"°\", \"中\" // " GB_MENU, "-e gb2312", "°中", NULL);
    expect_file("\"" GB_MENU "\",\n\"温度\"", "-e gb2312", "单度温菜", "line 2 is valid");
    expect_file("\"中\", \"\\xC4\\xA3\\xCA\\xBD\"", "-e gb2312", "中式模", NULL);
}

Test(scan, a_string_in_no_known_encoding_is_an_error_with_its_line)
{
    scratch_write_text("a.c", "\"a\"\r\n/*\r\n*/ , \"" GB_MENU "\"");
    expect_refusal("--font gb16 a.c", "a.c: line 3: the text is not UTF-8");
}

Test(scan, idioms_for_compilers_that_trip_over_bytes)
{
    expect_file("\"\xCA\xFD\\xFD\xB1\xED\", \"\xC8\xFD\" \"\\375\"", "-e gb2312", "三数表", NULL);
    expect_file("\"\xA5\\\\\", x; // y\n", "-e big5", "功", NULL);
    expect_file("\"中\\n\"", "-e big5", "中", NULL);
}

Test(scan, a_gettext_file_is_in_the_encoding_that_it_declares)
{
    expect_scan("zh.po", "big5",
                "msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset=GBK\\n\"\n"
                "msgid \"a\"\nmsgstr \"" GB_MENU "\"\n",
                "a单菜");
}

Test(scan, the_locale_changes_nothing)
{
    scratch_write_text("a.c", "\"" GB_MENU "%5.1f\" /* \xA0\xE9 */ \xB0\xA1");
    const run_result result =
        run_shell("for locale in C C.UTF-8 zh_CN.GBK tr_TR.ISO-8859-9; do LC_ALL=$locale "
                  "font2gdram --font gb16 -e GBK -t 温 a.c 2>&1 | cksum; done | uniq | wc -l");
    cr_assert_str_eq(result.out, "1\n");
}

Test(scan, binary_strings_are_skipped_with_a_warning)
{
    scratch_write_text("a.c", "\"\\xFF\\x81\", \"a\"");
    const run_result result = run_shell("font2gdram --font 6x10 -f bin a.c");
    const st7920_font font = probe_font(result.out);
    cr_assert_str_eq(probe_characters(&font), "a");
    expect_words(result.err, "a.c: warning: skipped escaped bytes");
}

Test(choice, all_ways_add_up)
{
    scratch_write_text("words.txt", "度");
    const st7920_font font = convert("--font gb16 -r 41 -t 温 --set digits -r B0 words.txt");
    cr_assert_str_eq(probe_characters(&font), " %+,-./0123456789:A°度温");
}

Test(choice, missing_characters_fail_the_run_unless_allowed)
{
    expect_refusal("--font gb16 --text 温溫한", "2 characters: U+6EAB 溫, U+D55C 한");
    expect_refusal("--font 6x10 --set hangul", "and 2250 more");
    const st7920_font font = convert("--font gb16 --text 温溫 --allow-missing");
    cr_assert_str_eq(probe_characters(&font), "温");
    expect_refusal("--font 6x10 --text 温 --allow-missing", "no glyphs");
    scratch_write_text("a.c", "/* 温 */");
    expect_refusal("--font gb16 a.c", "no printable characters");
}
