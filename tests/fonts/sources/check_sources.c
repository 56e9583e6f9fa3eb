/* Compares glyphs with what FreeType reads from the original files. That leaves out pcf2bdf,
 * stb_truetype, our readers and our character tables. `make check-fonts` runs it. */
#include <criterion/criterion.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include <stdio.h>
#include <stdlib.h>

#include "../iconv_code.h"
#include "common/bundled_fonts.h"
#include "font2gdram/tiny_truetype.h"
#include "st7920gfx/fonts.h"
#include "support/font_probe.h"
#include "support/run.h"
#include "support/scratch.h"

#define FONTS "/usr/share/fonts/"
#define MISC X11_FONTS "/misc/"
#define DPI75 X11_FONTS "/75dpi/"
#define DEJAVU FONTS "truetype/dejavu/DejaVuSans.ttf"
#define UMING FONTS "truetype/arphic/uming.ttc"

enum {
    REACH = 36 /* from the pen, beyond every glyph here */
};

static FT_Library library;
static bool uses_embedded_bitmaps;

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
    /* FreeType would unpack a PCF font again for each glyph that lies before the last. */
    const run_result file = run_shell("gzip -dcf %s%s", *path == '/' ? "" : "$ROOT/", path);
    FT_Face face;
    cr_assert_eq(
        FT_New_Memory_Face(library, (const FT_Byte *)file.out, (FT_Long)file.out_size, 0, &face), 0,
        "cannot open %s", path);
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
    const int outline =
        FT_IS_SCALABLE(face) && !uses_embedded_bitmaps ? FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP : 0;
    return FT_Get_Char_Index(face, code) != 0 &&
           FT_Load_Char(face, code, FT_LOAD_RENDER | outline) == 0;
}

static bool matches(const st7920_font *font, uint32_t character, FT_Face face, uint32_t code)
{
    const probed_glyph glyph = probe_glyph(font, character);
    bool same =
        glyph.found && load(face, code) && glyph.advance == (face->glyph->advance.x + 32) / 64;
    const FT_GlyphSlotRec *slot = face->glyph;
    const int boxes[2][4] = {
        {glyph.left, glyph.top, glyph.width, glyph.height},
        {slot->bitmap_left, -slot->bitmap_top, (int)slot->bitmap.width, (int)slot->bitmap.rows}};
    for (const int(*box)[4] = boxes; box < boxes + 2; box++) {
        for (int i = 0; i < (*box)[2] * (*box)[3] && same; i++) {
            const int x = (*box)[0] + i % (*box)[2];
            const int y = (*box)[1] + i / (*box)[2];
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
        {0xFE51, 0xFF64}, {0x2225, 0x2016}, {0x2299, 0x2609}, {0x2295, 0x2641}, {0x2BC, 0x2019},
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
    check_unicode(&st7920_font_4x6, open_face(MISC "4x6.pcf.gz", 0), 434);
    check_unicode(&st7920_font_5x7, open_face(MISC "5x7.pcf.gz", 0), 434);
    check_unicode(&st7920_font_6x10, open_face(MISC "6x10.pcf.gz", 0), 434);
    check_unicode(&st7920_font_8x16, open_face(MISC "8x16.pcf.gz", 0), 191);
    check_unicode(&st7920_font_16x32, open_face(MISC "spleen-16x32.pcf.gz", 0), 106);
}

Test(sources, proportional_family)
{
    static const int sizes[] = {8, 10, 12, 14, 18, 24};
    for (size_t i = 0; i < 2 * sizeof sizes / sizeof *sizes; i++) {
        char name[32];
        char path[256];
        snprintf(name, sizeof name, "sans%d%s", sizes[i / 2], i % 2 ? "_bold" : "");
        snprintf(path, sizeof path, DPI75 "helv%c%02d.pcf.gz", i % 2 ? 'B' : 'R', sizes[i / 2]);
        check_unicode(bundled_font_find(name)->font, open_face(path, 0), 331);
    }
}

Test(sources, cjk12)
{
    check_unicode(&st7920_font_cjk12, open_face(FONT_WORK "/cjk12.ttf", 12), 7606);
}

Test(sources, gb12_is_the_pixel_font_wherever_that_has_the_character)
{
    FT_Face face = open_face(FONT_WORK "/cjk12.ttf", 12);
    size_t matched = 0;
    for (uint32_t code = 0xA1A1; code <= 0xF7FE; code++) {
        const uint32_t character = iconv_code("GBK", code);
        if (iconv_code("GB2312", code) != 0 && FT_Get_Char_Index(face, character) != 0) {
            cr_expect(matches(&st7920_font_gb12, character, face, character), "U+%04X", character);
            matched++;
        }
    }
    cr_assert_gt(matched, 7000);
}

/* Every glyph of a font made from a two-byte source and Sony's ASCII. `codes` gives the source's
 * code for each character. */
static void check_wide(const st7920_font *font, const char *path, const char *ascii_path,
                       const uint16_t *codes)
{
    FT_Face wide = open_face(path, 0);
    FT_Face ascii = open_face(ascii_path, 0);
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

Test(sources, gb16_and_gb24)
{
    static uint16_t codes[0x10000];
    for (uint32_t code = 0xA1A1; code <= 0xF7FE; code++) {
        if (iconv_code("GB2312", code) != 0) {
            codes[iconv_code("GBK", code)] = code & 0x7F7F;
        }
    }
    check_wide(&st7920_font_gb16, MISC "gb16fs.pcf.gz", MISC "8x16.pcf.gz", codes);
    check_wide(&st7920_font_gb24, MISC "gb24st.pcf.gz", MISC "12x24.pcf.gz", codes);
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
    check_wide(&st7920_font_big5_16, MISC "taipei16.pcf.gz", MISC "8x16.pcf.gz", codes);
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

Test(sources, combining_marks_of_unifont_lie_where_its_makers_put_them)
{
    const st7920_font hex = convert("--font /usr/share/unifont/unifont.hex -r 300-34E,350-36F");
    check_unicode(&hex, open_face(FONTS "opentype/unifont/unifont.otf", 16), 111);
}

/* Every glyph for which FreeType finds a bitmap. Returns their number. */
static size_t check_embedded(const char *path, unsigned size)
{
    char arguments[512];
    snprintf(arguments, sizeof arguments, "--font %s --size %u -r 20-9FFF --allow-missing", path,
             size);
    const st7920_font font = convert(arguments);
    FT_Face face = open_face(path, size);
    uses_embedded_bitmaps = true;
    size_t count = 0;
    for (uint32_t code = ' '; code <= 0x9FFF; code++) {
        if (FT_Get_Char_Index(face, code) != 0 &&
            FT_Load_Char(face, code, FT_LOAD_SBITS_ONLY) == 0) {
            cr_expect(matches(&font, code, face, code), "%s at %u: U+%04X", path, size, code);
            count++;
        }
    }
    return count;
}

Test(sources, embedded_bitmaps_of_a_ming_face)
{
    cr_expect_gt(check_embedded(UMING, 12), 15000);
    cr_expect_gt(check_embedded(UMING, 15), 15000);
}

Test(sources, embedded_bitmaps_in_every_format)
{
    for (const int(*formats)[2] = tiny_bitmap_formats; (*formats)[0] != 0; formats++) {
        const tiny_truetype file = tiny_truetype_make(
            (tiny_options){.index_format = (*formats)[0], .image_format = (*formats)[1]});
        cr_expect_eq(check_embedded(scratch_write("a.ttf", file.bytes, file.size), 8), 4);
    }
}

Test(sources, a_glyph_that_fails_an_assertion_in_stb_truetype)
{
    const st7920_font font = convert("--font " UMING " --size 128 --range 993C");
    const probed_glyph glyph = probe_glyph(&font, 0x993C);
    FT_Face face = open_face(UMING, 128);
    cr_assert(load(face, 0x993C));
    size_t ink = 0;
    size_t different = 0;
    for (int i = 0; i < 160 * 160; i++) {
        const bool dot = source_dot(face->glyph, i % 160, i / 160 - 128);
        ink += dot;
        different += dot != probe_dot(&glyph, i % 160, i / 160 - 128);
    }
    cr_assert_lt(different, ink / 5);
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
    const st7920_font font = convert("--font " UMING " --size 16 --no-bitmaps --set gb2312-level1");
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
