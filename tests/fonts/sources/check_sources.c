/* Compares glyphs with what FreeType reads from the original files. That leaves out pcf2bdf,
 * stb_truetype, our readers and our character tables. `make check-fonts` runs it. */
#include <criterion/criterion.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include <stdio.h>
#include <stdlib.h>

#include "../iconv_code.h"
#include "st7920gfx/fonts.h"
#include "support/font_probe.h"
#include "support/run.h"

#define FONTS "/usr/share/fonts/"
#define MISC X11_FONTS "/misc/"
#define DPI75 X11_FONTS "/75dpi/"
#define DEJAVU FONTS "truetype/dejavu/DejaVuSans.ttf"
#define UMING FONTS "truetype/arphic/uming.ttc"

enum {
    REACH = 36 /* from the pen, beyond every glyph here */
};

static FT_Library library;

static void start(void)
{
    cr_assert_eq(FT_Init_FreeType(&library), 0);
}

static void finish(void)
{
    FT_Done_FreeType(library);
}

TestSuite(sources, .init = start, .fini = finish);

/* A size of 0 is for a bitmap font, which is then indexed by its own codes. */
static FT_Face open_face(const char *path, unsigned size)
{
    FT_Face face;
    cr_assert_eq(FT_New_Face(library, path, 0, &face), 0, "cannot open %s", path);
    if (size != 0) {
        cr_assert_eq(FT_Set_Pixel_Sizes(face, 0, size), 0);
    } else {
        cr_assert_eq(FT_Set_Charmap(face, face->charmaps[0]), 0);
        cr_assert_eq(FT_Select_Size(face, 0), 0);
    }
    return face;
}

static bool source_dot(FT_GlyphSlot slot, int x, int y)
{
    const FT_Bitmap *bitmap = &slot->bitmap;
    x -= slot->bitmap_left;
    y += slot->bitmap_top;
    if (x < 0 || x >= (int)bitmap->width || y < 0 || y >= (int)bitmap->rows) {
        return false;
    }
    const uint8_t *row = bitmap->buffer + y * bitmap->pitch;
    return bitmap->pixel_mode == FT_PIXEL_MODE_MONO ? row[x / 8] >> (7 - x % 8) & 1 : row[x] >= 128;
}

static bool load(FT_Face face, uint32_t code)
{
    const int outline = FT_IS_SCALABLE(face) ? FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP : 0;
    return FT_Get_Char_Index(face, code) != 0 &&
           FT_Load_Char(face, code, FT_LOAD_RENDER | outline) == 0;
}

static bool matches(const st7920_font *font, uint32_t character, FT_Face face, uint32_t code)
{
    const probed_glyph glyph = probe_glyph(font, character);
    bool same =
        glyph.found && load(face, code) && glyph.advance == (face->glyph->advance.x + 32) / 64;
    for (int y = -REACH; y < REACH && same; y++) {
        for (int x = -REACH; x < REACH && same; x++) {
            same = probe_dot(&glyph, x, y) == source_dot(face->glyph, x, y);
        }
    }
    return same;
}

/* The character whose glyph is used when a source lacks one. */
static uint32_t stand_in(uint32_t character)
{
    static const uint32_t twins[][2] = {
        {0xA0, ' '},      {0xA2, 0xFFE0},   {0xA3, 0xFFE1},   {0xA5, 0xFFE5},   {0xB5, 0x3BC},
        {0x3BC, 0xB5},    {0x2126, 0x3A9},  {0x30FB, 0xB7},   {0x2015, 0x2014}, {0x2022, 0x2027},
        {0x203E, 0xAF},   {0x223C, 0xFF5E}, {0x2609, 0x2299}, {0x2641, 0x2295}, {0xFF64, 0xFE51},
        {0xFE51, 0xFF64}, {0x2225, 0x2016}, {0x2299, 0x2609}, {0x2295, 0x2641},
    };
    for (size_t i = 0; i < sizeof twins / sizeof *twins; i++) {
        if (twins[i][0] == character) {
            return twins[i][1];
        }
    }
    return 0;
}

/* Every glyph of the font, against a source in Unicode. */
static void check_unicode(const st7920_font *font, FT_Face face, size_t expected)
{
    size_t matched = 0;
    for (uint32_t code = 0; code <= 0xFFFF; code++) {
        if (probe_glyph(font, code).found) {
            if (matches(font, code, face, FT_Get_Char_Index(face, code) ? code : stand_in(code))) {
                matched++;
            } else {
                cr_expect_fail("%s: U+%04X differs", face->family_name, code);
            }
        }
    }
    cr_expect_eq(matched, expected, "%s: %zu match", face->family_name, matched);
    cr_expect_eq(probe_count(font), expected);
}

Test(sources, latin_fonts)
{
    check_unicode(&st7920_font_4x6, open_face(MISC "4x6.pcf.gz", 0), 272);
    check_unicode(&st7920_font_5x7, open_face(MISC "5x7.pcf.gz", 0), 272);
    check_unicode(&st7920_font_6x10, open_face(MISC "6x10.pcf.gz", 0), 272);
    check_unicode(&st7920_font_8x16, open_face(MISC "8x16.pcf.gz", 0), 191);
    check_unicode(&st7920_font_16x32, open_face(MISC "spleen-16x32.pcf.gz", 0), 106);
    check_unicode(&st7920_font_sans10, open_face(DPI75 "helvR10.pcf.gz", 0), 200);
}

Test(sources, cjk12)
{
    check_unicode(&st7920_font_cjk12, open_face(FONT_WORK "/cjk12.ttf", 12), 7606);
}

/* Every glyph of a font made from a two-byte source and Sony's ASCII. `codes` gives the source's
 * code for each character. */
static void check_wide(const st7920_font *font, const char *path, const uint16_t *codes)
{
    FT_Face wide = open_face(path, 0);
    FT_Face ascii = open_face(MISC "8x16.pcf.gz", 0);
    size_t matched = 0;
    for (uint32_t character = 0; character <= 0xFFFF; character++) {
        if (probe_glyph(font, character).found) {
            const uint32_t own =
                character < 0x80 || codes[character] ? character : stand_in(character);
            if (matches(font, character, own < 0x80 ? ascii : wide,
                        own < 0x80 ? own : codes[own])) {
                matched++;
            } else {
                cr_expect_fail("%s: U+%04X differs", path, character);
            }
        }
    }
    cr_expect_eq(matched, probe_count(font));
}

Test(sources, gb16)
{
    static uint16_t codes[0x10000];
    for (uint32_t code = 0xA1A1; code <= 0xF7FE; code++) {
        if (iconv_code("GB2312", code) != 0) {
            codes[iconv_code("GBK", code)] = code & 0x7F7F;
        }
    }
    check_wide(&st7920_font_gb16, MISC "gb16fs.pcf.gz", codes);
}

Test(sources, big5_16)
{
    /* Of two codes for one character, the hanzi win over the symbols, and those over row F9. */
    static const uint16_t ranges[][2] = {
        {0xF9DD, 0xF9FE}, {0xA140, 0xA3BF}, {0xA440, 0xC67E}, {0xC940, 0xF9DC}};
    static uint16_t codes[0x10000];
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
        for (uint32_t code = ranges[i][0]; code <= ranges[i][1]; code++) {
            codes[iconv_code("CP950", code)] = (uint16_t)code;
        }
    }
    check_wide(&st7920_font_big5_16, MISC "taipei16.pcf.gz", codes);
}

static st7920_font convert(const char *arguments)
{
    const run_result result = run_shell("font2gdram -f bin %s", arguments);
    cr_assert_eq(result.status, 0, "%s", result.err);
    return probe_font(result.out);
}

static size_t count_euc_matches(const char *path, const char *set, const char *charset)
{
    cr_assert_eq(run_shell("pcf2bdf -o font.bdf %s", path).status, 0);
    char arguments[64];
    snprintf(arguments, sizeof arguments, "--font font.bdf --set %s", set);
    const st7920_font font = convert(arguments);
    FT_Face face = open_face(path, 0);
    size_t matched = 0;
    for (uint32_t code = 0xA1A1; code <= 0xFEFE; code++) {
        matched += matches(&font, iconv_code(charset, code), face, code & 0x7F7F);
    }
    cr_expect_eq(matched, probe_count(&font));
    return matched;
}

Test(sources, japanese_bdf)
{
    cr_assert_eq(count_euc_matches(MISC "shnmk16.pcf.gz", "jisx0208", "EUC-JP"), 6879);
}

Test(sources, korean_bdf)
{
    /* All 8,224 but the soft hyphen. */
    cr_assert_eq(count_euc_matches(DPI75 "gulim16.pcf.gz", "ksc5601", "EUC-KR"), 8223);
}

Test(sources, unifont_as_hex_and_as_cff_outlines)
{
    FT_Face face = open_face(FONTS "opentype/unifont/unifont.otf", 16);
    const st7920_font hex = convert("--font /usr/share/unifont/unifont.hex -s latin1,hangul");
    check_unicode(&hex, face, 190 + 2350);
    const st7920_font otf =
        convert("--font " FONTS "opentype/unifont/unifont.otf -s latin1,hangul");
    check_unicode(&otf, face, 190 + 2350);
}

Test(sources, kerning_and_advances_of_a_truetype_font)
{
    const st7920_font font = convert("--font " DEJAVU " --size 24 --set ascii");
    FT_Face face = open_face(DEJAVU, 24);
    size_t kerned = 0;
    for (uint32_t first = 'A'; first <= 'Z'; first++) {
        cr_assert(load(face, first));
        cr_expect_leq(labs(64L * probe_glyph(&font, first).advance - face->glyph->advance.x), 33);
        for (uint32_t second = 'A'; second <= 'z'; second++) {
            FT_Vector shift;
            FT_Get_Kerning(face, FT_Get_Char_Index(face, first), FT_Get_Char_Index(face, second),
                           FT_KERNING_UNFITTED, &shift);
            const int ours = probe_kerning(&font, first, second);
            cr_expect_leq(labs(64L * ours - shift.x), 33, "%c%c", first, second);
            kerned += ours != 0;
        }
    }
    cr_assert_gt(kerned, 50);
}

enum {
    ZOOM = 8
};

/* Whether the enlarged glyph has ink along three dots' length with none of `dots` beside it. */
static bool loses_a_stroke(FT_GlyphSlot large, bool dots[2 * REACH][2 * REACH])
{
    for (int y = -16 * ZOOM; y < 4 * ZOOM; y++) {
        int bare = 0;
        for (int x = 0; x < 16 * ZOOM; x++) {
            const int row = (y + REACH * ZOOM) / ZOOM;
            const int column = x / ZOOM + REACH;
            const bool shown = dots[row - 1][column] || dots[row][column] || dots[row + 1][column];
            bare = source_dot(large, x, y) && !shown ? bare + 1 : 0;
            if (bare >= 3 * ZOOM) {
                return true;
            }
        }
    }
    return false;
}

Test(sources, a_ming_face_keeps_its_hairlines_at_16_dots)
{
    const st7920_font font = convert("--font " UMING " --size 16 --set gb2312-level1");
    FT_Face small = open_face(UMING, 16);
    FT_Face large = open_face(UMING, 16 * ZOOM);
    size_t lost_by_us = 0;
    size_t lost_by_threshold = 0;
    for (uint32_t code = 0x4E00; code <= 0x9FFF; code++) {
        const probed_glyph glyph = probe_glyph(&font, code);
        if (glyph.found && load(small, code) && load(large, code)) {
            bool ours[2 * REACH][2 * REACH];
            bool plain[2 * REACH][2 * REACH];
            for (int i = 0; i < 4 * REACH * REACH; i++) {
                const int x = i % (2 * REACH);
                const int y = i / (2 * REACH);
                ours[y][x] = probe_dot(&glyph, x - REACH, y - REACH);
                plain[y][x] = source_dot(small->glyph, x - REACH, y - REACH);
            }
            lost_by_us += loses_a_stroke(large->glyph, ours);
            lost_by_threshold += loses_a_stroke(large->glyph, plain);
        }
    }
    fprintf(stderr, "of 3755 hanzi, %zu lose a stroke; %zu at a plain threshold\n", lost_by_us,
            lost_by_threshold);
    cr_assert_gt(lost_by_threshold, 1000);
    cr_assert_lt(lost_by_us, 3755 / 200);
    cr_assert_eq(font.ascent + font.descent, 16);
}

Test(sources, generated_c_builds_for_avr_as_c_and_cpp)
{
    const run_result result = run_shell(
        "font2gdram --font gb16 --set gb2312-level1 -o big.c && "
        "avr-gcc -mmcu=atmega2560 -Wall -Wextra -Werror -I$ROOT/include -c big.c && "
        "avr-g++ -mmcu=atmega2560 -Wall -Wextra -Werror -I$ROOT/include -x c++ -c big.c && "
        "avr-size -A big.o | awk '/^.text.big_table/ { print $2 }'");
    cr_assert_eq(result.status, 0, "%s", result.err);
    cr_assert_gt(strtol(result.out, NULL, 10), 3755 * 30);
}
