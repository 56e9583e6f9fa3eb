#include <criterion/criterion.h>
#include <string.h>

#include "common/text_file.h"

#define EXPECT_TEXT(bytes, encoding, wanted) expect_text(bytes, sizeof(bytes) - 1, encoding, wanted)
#define EXPECT_ERROR(bytes, encoding, part) expect_error(bytes, sizeof(bytes) - 1, encoding, part)

static void expect_text(const char *bytes, size_t size, const char *encoding, const char *wanted)
{
    text_file file;
    cr_assert(text_file_decode(&file, bytes, size, encoding), "%s", file.error);
    cr_expect_str_eq(file.text, wanted);
    cr_expect_eq(file.length, strlen(wanted));
    text_file_free(&file);
}

static void expect_error(const char *bytes, size_t size, const char *encoding, const char *part)
{
    text_file file;
    cr_assert_not(text_file_decode(&file, bytes, size, encoding));
    cr_expect_null(file.text);
    cr_expect(strstr(file.error, part) != NULL && strstr(file.error, "--encoding") != NULL, "%s",
              file.error);
}

Test(text_file, a_byte_order_mark_names_the_encoding)
{
    EXPECT_TEXT("\xEF\xBB\xBF中", "gb2312", "中");
    EXPECT_TEXT("\xFF\xFE\x2D\x4E\r\0\n\0\x40\xD8\x41\xDC", NULL, "中\n\xF0\xA0\x81\x81");
    EXPECT_TEXT("\xFE\xFF\x4E\x2D", "utf-16", "中");
    EXPECT_TEXT("\xFF\xFE\0\0\x2D\x4E\0\0", NULL, "中");
    EXPECT_TEXT("\0\0\xFE\xFF\0\0\x4E\x2D", NULL, "中");
    EXPECT_TEXT("\xFF\xFE", NULL, "");
    EXPECT_TEXT("", NULL, "");
}

Test(text_file, encodings_go_by_their_usual_names)
{
    for (const char *const *name =
             (const char *[]){"gb2312", "GBK", "CP936", "GB_2312-80", "euc-cn", NULL};
         *name != NULL; name++) {
        EXPECT_TEXT("\xD6\xD0\xE9\x46\xA1\xA4", *name, "中镕·");
    }
    for (const char *const *name = (const char *[]){"big5", "Big-5", "cp950", "Windows 950", NULL};
         *name != NULL; name++) {
        EXPECT_TEXT("\xA4\xA4\xA5\\\xF9\xD6", *name, "中功碁");
        cr_expect(text_encoding_is_big5(*name));
    }
    EXPECT_TEXT("中", "utf8", "中");
    EXPECT_TEXT("\x2D\x4E", "UTF_16", "中");
    EXPECT_TEXT("\x92\x86\\", "Shift_JIS", "中\\");
    EXPECT_TEXT("\xF6", "KOI8-R", "Ж");
    EXPECT_TEXT("a", "cp1258", "a"); /* iconv holds a letter back in case an accent follows */
    EXPECT_ERROR("a", "klingon", "'klingon'");
    cr_expect_not(text_encoding_is_known(""));
    cr_expect_not(text_encoding_is_known("utf-8//IGNORE"));
}

Test(text_file, line_ends_become_newlines_and_invisible_characters_go)
{
    EXPECT_TEXT("1\r\n2\r3\n\n4\xE2\x80\xA8 5\r\n\x1A", NULL, "1\n2\n3\n\n4\n 5\n");
    EXPECT_TEXT("1\xE2\x80\x8B 2\xEF\xBB\xBF 3\xC2\xAD 4\xEF\xB8\x8F\t5", NULL, "1 2 3 4\t5");
}

Test(text_file, errors_name_the_line)
{
    EXPECT_ERROR("one\r\ntwo\r\n\xD6\xD0\xCE\xC4", NULL, "line 3: byte 0xD6");
    EXPECT_ERROR("one\n\xE4\xB8", NULL, "line 2: the text ends inside");
    EXPECT_ERROR("\xA4\n", "big5", "line 1: byte 0xA4");
    EXPECT_ERROR("\xED\xA0\x80", NULL, "line 1");
    EXPECT_ERROR("\xF4\x90\x80\x80", NULL, "line 1");
    EXPECT_ERROR("o\0n\0e\0", NULL, "utf-16le");
    EXPECT_ERROR("\xFF\xFE\n\0\x00\xD8x\0", NULL, "line 2");
}

Test(text_file, long_text_comes_through_whole)
{
    enum {
        LINES = 50000
    };
    static char saved[5 * LINES + 1];
    static char clean[5 * LINES + 1];
    for (size_t i = 0; i < LINES; i++) {
        stpcpy(saved + 5 * i, "x\xD6\xD0\r\n");
        stpcpy(clean + 5 * i, "x中\n");
    }
    expect_text(saved, sizeof saved - 1, "gb2312", clean);
    expect_error(saved, sizeof saved - 4, "gb2312", "line 50000:");
}
