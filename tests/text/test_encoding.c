#include <criterion/criterion.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "board.h"
#include "support/run.h"

#define BROKEN ST7920_BROKEN_CHARACTER

static iconv_t open_converter(const char *to, const char *from)
{
    iconv_t converter = iconv_open(to, from);
    cr_assert_neq((intptr_t)converter, -1, "iconv lacks %s or %s", to, from);
    return converter;
}

/* Converts the last `size` bytes of a big-endian number into one, or gives 0. */
static uint32_t convert(iconv_t converter, uint32_t value, size_t size)
{
    uint8_t in[4] = {(uint8_t)(value >> 24), (uint8_t)(value >> 16), (uint8_t)(value >> 8),
                     (uint8_t)value};
    uint8_t out[4];
    char *from = (char *)in + 4 - size;
    char *to = (char *)out;
    size_t room = sizeof out;
    if (iconv(converter, &from, &size, &to, &room) != 0) {
        return 0;
    }
    uint32_t result = 0;
    for (size_t i = 0; i < sizeof out - room; i++) {
        result = result << 8 | out[i];
    }
    return result;
}

static size_t decode_pair(const st7920_encoding *encoding, uint32_t code, uint32_t *character)
{
    const char bytes[2] = {(char)(code >> 8), (char)code};
    return st7920_encoding_decode(encoding, bytes, 2, character);
}

Test(encoding, every_gb2312_code_matches_iconv)
{
    iconv_t decoder = open_converter("UTF-32BE", "GB2312");
    unsigned count = 0;
    for (uint32_t code = 0x8000; code <= 0xFFFF; code++) {
        const uint32_t theirs = code >= 0xA000 ? convert(decoder, code, 2) : 0;
        const uint32_t wanted = code == 0xA1A4 ? 0x00B7 : code == 0xA1AA ? 0x2014 : theirs;
        uint32_t decoded;
        uint32_t native;
        if (st7920_gb2312_to_unicode((uint16_t)code) != wanted ||
            (wanted != 0 &&
             (decode_pair(&st7920_encoding_gb2312, code, &decoded) != 2 || decoded != wanted ||
              decode_pair(&st7920_encoding_gb2312_native, code, &native) != 2 ||
              native != 0xF0000 + code || st7920_gb2312_from_unicode(native) != code ||
              st7920_gb2312_from_unicode(wanted) != code ||
              st7920_gb2312_from_unicode(theirs) != code))) {
            cr_assert_fail("code %X", code);
        }
        count += wanted != 0;
    }
    iconv_close(decoder);
    cr_assert_eq(count, 7445);
}

Test(encoding, every_big5_code_matches_iconv)
{
    iconv_t decoder = open_converter("UTF-32BE", "CP950");
    iconv_t encoder = open_converter("CP950", "UTF-32BE");
    unsigned hanzi = 0;
    for (uint32_t code = 0x8000; code <= 0xFFFF; code++) {
        const bool left_out = code < 0xA140 || (code >= 0xC6A1 && code <= 0xC8FE);
        const uint32_t wanted = left_out ? 0 : convert(decoder, code, 2);
        uint32_t decoded;
        uint32_t native;
        if (st7920_big5_to_unicode((uint16_t)code) != wanted ||
            (wanted != 0 &&
             (decode_pair(&st7920_encoding_big5, code, &decoded) != 2 || decoded != wanted ||
              decode_pair(&st7920_encoding_big5_native, code, &native) != 2 ||
              native != 0x100000 + code || st7920_big5_from_unicode(native) != code ||
              st7920_big5_from_unicode(wanted) != convert(encoder, wanted, 4)))) {
            cr_assert_fail("code %X", code);
        }
        hanzi += wanted != 0 && code >= 0xA440 && code <= 0xF9D5;
    }
    iconv_close(decoder);
    iconv_close(encoder);
    cr_assert_eq(hanzi, 13053);
    cr_assert_eq(st7920_big5_from_unicode(0x5341), 0xA451);
    cr_assert_eq(st7920_big5_from_unicode(0x5345), 0xA4CA);
}

/* Lists the characters that get a code which is not their own. */
static const char *aliases(uint16_t (*from_unicode)(uint32_t), uint32_t (*to_unicode)(uint16_t),
                           uint32_t native)
{
    static char list[512];
    size_t length = 0;
    for (uint32_t character = 0; character <= BROKEN && length < sizeof list - 16; character++) {
        const uint16_t code = from_unicode(character);
        if (code != 0 && to_unicode(code) != character && character != native + code) {
            length += (size_t)sprintf(list + length, "%X:%X ", character, code);
        }
    }
    return list;
}

Test(encoding, only_the_aliases_share_a_code)
{
    cr_expect_str_eq(aliases(st7920_gb2312_from_unicode, st7920_gb2312_to_unicode, 0xF0000),
                     "A0:20 A2:A1E9 A3:A1EA A5:A3A4 B5:A6CC 2015:A1AA 2126:A6B8 30FB:A1A4 ");
    cr_expect_str_eq(aliases(st7920_big5_from_unicode, st7920_big5_to_unicode, 0x100000),
                     "A0:20 A2:A246 A3:A247 A5:A244 B5:A367 2022:A145 203E:A1C2 2126:A35B "
                     "223C:A1E3 2609:A1F3 2641:A1F2 FF64:A14E ");
}

Test(encoding, every_utf8_character_matches_iconv)
{
    iconv_t encoder = open_converter("UTF-8", "UTF-32BE");
    for (uint32_t character = 1; character <= 0x10FFFF;
         character += character == 0xD7FF ? 0x801 : 1) {
        const uint32_t packed = convert(encoder, character, 4);
        const char bytes[4] = {(char)(packed >> 24), (char)(packed >> 16), (char)(packed >> 8),
                               (char)packed};
        size_t length = 4;
        while (length > 1 && bytes[4 - length] == 0) {
            length--;
        }
        uint32_t decoded;
        if (st7920_encoding_decode(&st7920_encoding_utf8, bytes + 4 - length, length, &decoded) !=
                length ||
            decoded != character) {
            cr_assert_fail("U+%X", character);
        }
    }
    iconv_close(encoder);
}

/* Decodes it terminated, then counted, each from memory of exactly its size. '?' is a broken
 * character, and any other past ASCII is in brackets. */
static void expect_decoded(const st7920_encoding *encoding, const char *text, const char *wanted)
{
    for (size_t nul = 0; nul <= 1; nul++) {
        const size_t size = strlen(text) + nul;
        char *copy = realloc(strdup(text), size);
        char shown[64] = "";
        uint32_t character;
        for (size_t at = 0, used;
             (used = st7920_encoding_decode(encoding, copy + at, nul ? ST7920_UNTIL_NUL : size - at,
                                            &character)) != 0;
             at += used) {
            sprintf(shown + strlen(shown), character < 0x80 || character == BROKEN ? "%c" : "[%X]",
                    character == BROKEN ? '?' : character);
        }
        free(copy);
        cr_expect_str_eq(shown, wanted);
    }
}

Test(encoding, broken_utf8_gives_one_box_for_each_broken_start)
{
    expect_decoded(NULL, "x\xE4\xB8", "x?");
    expect_decoded(NULL, "\xF0\x9F\x98x", "?x");
    expect_decoded(NULL, "\xE4\xE4\xB8\xAD", "?[4E2D]");
    expect_decoded(NULL, "\x80x\xFF", "?x?");
    expect_decoded(NULL, "\xC0\xAF", "??");           /* overlong */
    expect_decoded(NULL, "\xE0\x9F\xBF", "???");      /* overlong */
    expect_decoded(NULL, "\xF0\x8F\xBF\xBF", "????"); /* overlong */
    expect_decoded(NULL, "\xED\xA0\x80", "???");      /* a surrogate */
    expect_decoded(NULL, "\xF4\x90\x80\x80", "????"); /* past the last plane */
}

Test(encoding, gbk_and_gb18030_forms_are_one_character)
{
    const st7920_encoding *gb = &st7920_encoding_gb2312;
    expect_decoded(gb, "\xE9\x46x", "[FE946]x");
    expect_decoded(gb, "\x81\x80x", "[F8180]x");
    expect_decoded(gb, "\x95\x32\x82\x36x", "?x");
    expect_decoded(gb, "\x95\x32\x82", "?");
    expect_decoded(gb, "\x95\x32", "?");
}

Test(encoding, a_stray_lead_byte_spares_the_ascii_after_it)
{
    const st7920_encoding *const both[] = {&st7920_encoding_gb2312, &st7920_encoding_big5};
    for (size_t i = 0; i < COUNT(both); i++) {
        expect_decoded(both[i], "x\xB0", "x?");
        expect_decoded(both[i], "\xB0\nx", "?\nx");
        expect_decoded(both[i], "\xB0\x32\x35 C", "?25 C");
        expect_decoded(both[i], "\xB0\xFFx", "?x");
        expect_decoded(both[i], "\x80\xFFx", "??x");
    }
    expect_decoded(&st7920_encoding_big5, "\xA5\\x", "[529F]x");
    expect_decoded(&st7920_encoding_big5, "\xA4\x80x", "?x");
}

/* The character tables that the linker takes from the archive for some symbols. */
static const char *tables_for(const char *symbols)
{
    const run_result result =
        run_shell("ld -r $(printf -- '-u st7920_%%s ' %s) \"$(dirname \"$(command -v "
                  "text2gdram)\")\"/../lib/libst7920gfx.a -o part.o && "
                  "nm part.o | sed -n 's/.* st7920i_\\(.*_unicode\\)$/\\1/p'",
                  symbols);
    cr_assert_eq(result.status, 0, "%s", result.err);
    return result.out;
}

Test(encoding, a_table_is_linked_only_when_it_is_used)
{
    cr_expect_str_eq(
        tables_for("canvas_draw_text canvas_draw_text_box text_cursor_put font_file_open "
                   "font_file_open_hzk_native encoding_gb2312_native encoding_big5_native"),
        "");
    cr_expect_str_eq(tables_for("encoding_gb2312"), "gb2312_to_unicode\n");
    cr_expect_str_eq(tables_for("encoding_big5"), "big5_to_unicode\n");
    cr_expect_str_eq(tables_for("font_file_open_hzk"), "gb2312_from_unicode\n");
    cr_expect_str_eq(tables_for("big5_from_unicode"), "big5_from_unicode\n");
}
