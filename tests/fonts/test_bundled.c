/* What can be checked without the source fonts. sources/ compares every glyph with those. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#include "common/bundled_fonts.h"
#include "iconv_code.h"
#include "st7920gfx.h"

#include "support/font_probe.h"

/* The number of codes in a range, each of which the font must have, at the given width, if
 * that is not 0. */
static size_t count_covered(const st7920_font *font, int advance, const char *charset,
                            uint32_t first, uint32_t last)
{
    size_t count = 0;
    for (uint32_t code = first; code <= last; code++) {
        const uint32_t character = iconv_code(charset, code);
        if (character != 0) {
            const probed_glyph glyph = probe_glyph(font, character);
            if (!glyph.found || (advance != 0 && glyph.advance != advance)) {
                cr_assert_fail("%s %04X is missing or not full width", charset, code);
            }
            count++;
        }
    }
    return count;
}

Test(bundled, gb16_has_all_of_gb2312_within_its_budget)
{
    cr_assert_eq(count_covered(&st7920_font_gb16, 16, "GB2312", 0xA1A1, 0xFEFE), 7445);
    cr_assert_leq(probe_size(&st7920_font_gb16), 275000);
}

Test(bundled, gb12_and_gb24_have_all_of_gb2312)
{
    cr_assert_eq(count_covered(&st7920_font_gb24, 24, "GB2312", 0xA1A1, 0xFEFE), 7445);
    cr_assert_eq(count_covered(&st7920_font_gb12, 0, "GB2312", 0xA1A1, 0xFEFE), 7445);
    cr_assert_eq(count_covered(&st7920_font_gb12, 12, "GB2312", 0xB0A1, 0xFEFE), 6763);
}

Test(bundled, the_twelve_dot_fonts_each_leave_room_in_an_atmega2560)
{
    cr_assert_leq(probe_size(&st7920_font_cjk12), 192000);
    cr_assert_leq(probe_size(&st7920_font_gb12), 192000);
}

static bool covers(const char *name, const char *text)
{
    const st7920_text_style style = {.font = bundled_font_find(name)->font};
    return st7920_text_is_covered(&style, text, ST7920_UNTIL_NUL, NULL);
}

Test(bundled, small_fonts_have_latin_extended_a_and_ukrainian)
{
    static const char *const names[] = {"4x6", "5x7", "6x10"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        for (uint32_t code = 0x100; code <= 0x17F; code++) {
            cr_assert(probe_glyph(bundled_font_find(names[i])->font, code).found);
        }
        cr_expect(covers(names[i], "Ґанок Євген Їжак Ім’я імʼя їсти є ґ № Șț"), "%s", names[i]);
    }
}

Test(bundled, the_family_has_a_bold_and_equal_digits_at_each_size)
{
    static const int sizes[] = {8, 10, 12, 14, 18, 24};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        int ink[2] = {0};
        for (int bold = 0; bold < 2; bold++) {
            char name[32];
            snprintf(name, sizeof name, "sans%d%s", sizes[i], bold ? "_bold" : "");
            cr_expect(covers(name, "Prędkość głowicy, Příliš žluťoučký, Işık ğ"), "%s", name);
            const st7920_font *font = bundled_font_find(name)->font;
            for (uint32_t digit = '0'; digit <= '9'; digit++) {
                cr_expect_eq(probe_glyph(font, digit).advance, probe_glyph(font, '0').advance);
            }
            for (uint32_t letter = 'A'; letter <= 'Z'; letter++) {
                for (const char *dot = probe_art(font, letter); *dot != '\0'; dot++) {
                    ink[bold] += *dot == '#';
                }
            }
        }
        cr_expect_gt(ink[1], ink[0], "sans%d", sizes[i]);
    }
}

Test(bundled, each_latin_font_has_an_ascii_twin_of_the_direct_kind)
{
    size_t count = 0;
    for (const bundled_font *bundled = bundled_fonts; bundled->name != NULL; bundled++) {
        const st7920_font *font = bundled->font;
        if (probe_glyph(font, 0xB0).found && !probe_glyph(font, 0x4E2D).found) {
            char text[1024];
            snprintf(text, sizeof text, "%s_ascii", bundled->name);
            const st7920_font *twin = bundled_font_find(text)->font;
            const st7920_font direct = ST7920_FONT_V1_DIRECT(NULL, 0, 0);
            cr_expect_eq(twin->kind, direct.kind);
            cr_expect(twin->ascent == font->ascent && twin->descent == font->descent);
            cr_expect_eq(probe_count(twin), 95);
            for (uint32_t code = ' '; code <= '~'; code++) {
                snprintf(text, sizeof text, "%s", probe_art(font, code));
                cr_assert_str_eq(probe_art(twin, code), text);
            }
            count++;
        }
    }
    cr_assert_eq(count, 17);
}

Test(bundled, big5_16_has_all_hanzi_and_symbols)
{
    const st7920_font *font = &st7920_font_big5_16;
    cr_assert_eq(count_covered(font, 16, "CP950", 0xA440, 0xC67E) +
                     count_covered(font, 16, "CP950", 0xC940, 0xF9D5),
                 13053);
    cr_assert_eq(count_covered(font, 16, "CP950", 0xA140, 0xA3BF), 408);
    cr_assert_eq(count_covered(font, 16, "CP950", 0xF9D6, 0xF9FE), 41);
}

Test(bundled, cjk12_has_level_1_of_both_sets)
{
    cr_assert_eq(count_covered(&st7920_font_cjk12, 12, "GB2312", 0xB0A1, 0xD7FE), 3755);
    cr_assert_eq(count_covered(&st7920_font_cjk12, 12, "CP950", 0xA440, 0xC67E), 5401);
}

Test(bundled, fixed_fonts_have_ascii_in_their_cell)
{
    static const struct {
        const char *name;
        int width, height;
    } cells[] = {{"4x6", 4, 6},     {"5x7", 5, 7},    {"6x10", 6, 10}, {"8x16", 8, 16},
                 {"16x32", 16, 32}, {"cjk12", 6, 12}, {"gb16", 8, 16}, {"big5_16", 8, 16},
                 {"gb12", 6, 12},   {"gb24", 12, 24}};
    for (size_t i = 0; i < sizeof cells / sizeof *cells; i++) {
        const st7920_font *font = bundled_font_find(cells[i].name)->font;
        cr_expect_eq(font->ascent + font->descent, cells[i].height, "%s", cells[i].name);
        for (uint32_t code = ' '; code <= '~'; code++) {
            cr_assert_eq(probe_glyph(font, code).advance, cells[i].width, "%s", cells[i].name);
        }
    }
}

Test(bundled, the_proportional_font_is_proportional)
{
    cr_assert_lt(2 * probe_glyph(&st7920_font_sans10, 'i').advance,
                 probe_glyph(&st7920_font_sans10, 'W').advance);
}

Test(bundled, every_font_has_the_signs_of_units_and_stays_in_its_line)
{
    static const uint32_t signs[] = {0xA0, 0xA5, 0xB0, 0xB1, 0xB5, 0x3BC};
    for (const bundled_font *bundled = bundled_fonts; bundled->name != NULL; bundled++) {
        const st7920_font *font = bundled->font;
        const bool is_twin = strstr(bundled->name, "_ascii") != NULL;
        for (size_t i = 0; i < sizeof signs / sizeof *signs && !is_twin; i++) {
            cr_expect(probe_glyph(font, signs[i]).found, "%s U+%04X", bundled->name, signs[i]);
        }
        size_t outside = 0;
        /* The family's line is that of Latin-1; commas below letters hang out of it. */
        const uint32_t last = is_twin || strncmp(bundled->name, "sans", 4) == 0 ? 0xFF : 0xFFFF;
        for (uint32_t code = 0; code <= last; code++) {
            const probed_glyph glyph = probe_glyph(font, code);
            outside += glyph.top < -font->ascent || glyph.top + glyph.height > font->descent;
        }
        cr_expect_eq(outside, font == &st7920_font_gb12 ? 1 : 0, "%s", bundled->name); /* its ∏ */
    }
}

static void expect_twins(const st7920_font *font, const uint32_t (*twins)[2], size_t count)
{
    for (size_t i = 0; i < count; i++) {
        char art[512];
        snprintf(art, sizeof art, "%s", probe_art(font, twins[i][0]));
        cr_expect_str_neq(art, "missing", "U+%04X", twins[i][0]);
        cr_expect_str_eq(art, probe_art(font, twins[i][1]), "U+%04X", twins[i][0]);
    }
}

Test(bundled, chinese_fonts_accept_the_other_code_points)
{
    static const uint32_t both[][2] = {{0xB5, 0x3BC}, {0x2126, 0x3A9}, {0xA5, 0xFFE5}, {0xA0, ' '}};
    static const uint32_t gb[][2] = {{0x30FB, 0xB7}, {0x2015, 0x2014}};
    static const uint32_t big5[][2] = {{0x2022, 0x2027}, {0xFF64, 0xFE51}, {0x223C, 0xFF5E}};
    expect_twins(&st7920_font_gb16, both, 4);
    expect_twins(&st7920_font_big5_16, both, 4);
    expect_twins(&st7920_font_gb16, gb, 2);
    expect_twins(&st7920_font_big5_16, big5, 3);
}

Test(bundled, a_letter_looks_like_itself)
{
    cr_assert_str_eq(probe_art(&st7920_font_6x10, 'A'), "......|"
                                                        "..#...|"
                                                        ".#.#..|"
                                                        "#...#.|"
                                                        "#...#.|"
                                                        "#####.|"
                                                        "#...#.|"
                                                        "#...#.|"
                                                        "......|"
                                                        "......|");
}

Test(bundled, names_are_found_in_any_spelling)
{
    cr_assert_eq(bundled_font_find("BIG5-16")->font, &st7920_font_big5_16);
    cr_assert_eq(bundled_font_find("st7920_font_6x10")->font, &st7920_font_6x10);
    cr_assert_null(bundled_font_find("gb"));
}

Test(bundled, messages_name_every_font_but_the_twins)
{
    for (const bundled_font *bundled = bundled_fonts; bundled->name != NULL; bundled++) {
        cr_expect(strstr(bundled_font_names(), bundled->name) != NULL ||
                      strstr(bundled->name, "_ascii") != NULL,
                  "%s", bundled->name);
    }
}
