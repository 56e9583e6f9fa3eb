/* Glyphs at codes that are no characters, and the options that rearrange glyphs. */
#include "helpers.h"

#define ICONS                                                                                      \
    BDF_CORNER(0)                                                                                  \
    BDF_CORNER(1)                                                                                  \
    BDF_CORNER(10) BDF_DOT(65) BDF_CORNER(127) BDF_CORNER(128) BDF_CORNER(159) BDF_CORNER(173)

Test(icons, a_whole_font_keeps_every_code)
{
    static const uint32_t codes[] = {0, 1, 10, 0x7F, 0x80, 0x9F, 0xAD};
    write_bdf("a.bdf", BDF_UNICODE, ICONS);
    cr_assert_eq(run_shell("font2gdram --font a.bdf -o a.stgf").status, 0);
    const st7920_font font = convert_silently("--font a.stgf");
    cr_assert_eq(probe_count(&font), 8);
    for (size_t i = 0; i < sizeof codes / sizeof *codes; i++) {
        cr_expect_str_eq(probe_art(&font, codes[i]), CORNER_ART, "%02X", codes[i]);
    }
}

Test(icons, ranges_and_escapes_choose_them_and_need_not_find_them)
{
    write_bdf("a.bdf", BDF_UNICODE, ICONS);
    st7920_font font = convert_silently("--font a.bdf --range 1-9,7F-9F");
    cr_assert_str_eq(probe_characters(&font), "\x01\x7F\xC2\x80\xC2\x9F");
    scratch_write_text("a.c", "\"\\x01\" \"A\\2\\n\\0\", \"\\xC2\\xAD\\u009F\"");
    font = convert_silently("--font a.bdf a.c");
    cr_assert_str_eq(probe_characters(&font), "\001A\xC2\x9F\xC2\xAD");
    cr_assert_eq(probe_count(&font), 4);
}

Test(icons, zero_width_codes_stay_unseen_unless_asked_for)
{
    write_bdf("a.bdf", BDF_UNICODE, BDF_DOT(65) BDF_CORNER(8203));
    st7920_font font =
        convert_saying("--font a.bdf", "--range takes its glyphs for 1 character: U+200B");
    cr_assert_str_eq(probe_characters(&font), "A");
    font = convert_silently("--font a.bdf --range 200B");
    cr_assert_str_eq(probe_art(&font, 0x200B), CORNER_ART);
}

Test(icons, the_glyph_at_code_0_does_not_fill_the_empty_cells_of_an_hzk_file)
{
    write_bdf("a.bdf", BDF_UNICODE, BDF_CORNER(0) BDF_DOT(21834));
    const run_result result = run_shell("font2gdram --font a.bdf -f hzk | tr -d '\\0' | wc -c");
    cr_assert_str_eq(result.out, "1\n");
}

Test(move, applies_to_its_own_source_before_the_choice)
{
    write_bdf("a.bdf", BDF_UNICODE, BDF_CORNER(64) BDF_DOT(65));
    const st7920_font font =
        convert_silently("--font 4x6 --font a.bdf --move 40-41=E000 -t A -r E001");
    cr_assert_str_eq(probe_characters(&font), "A\uE001");
    cr_assert_eq(probe_glyph(&font, 'A').advance, 4);
    cr_assert_eq(probe_glyph(&font, 0xE001).advance, 2);
}

Test(move, swaps_and_replaces)
{
    write_bdf("a.bdf", BDF_UNICODE, BDF_CORNER(64) BDF_DOT(65));
    st7920_font font = convert_silently("--move 40=41,U+41=40 --font a.bdf");
    cr_assert_str_eq(probe_art(&font, '@'), DOT_ART);
    cr_assert_str_eq(probe_art(&font, 'A'), CORNER_ART);
    font = convert_silently("--font a.bdf --move 40=41");
    cr_assert_str_eq(probe_characters(&font), "A");
    cr_assert_str_eq(probe_art(&font, 'A'), CORNER_ART);
}

Test(move, mistakes_are_named)
{
    convert_saying("--font 6x10 --move E000=41", "--move finds no glyph");
    expect_refusal("--font 6x10 --move 41", "--move takes");
    expect_refusal("--font 6x10 --move 41-42=10FFFF", "--move takes");
}

Test(shift, moves_one_source_within_the_line)
{
    write_bdf("a.bdf", BDF_UNICODE, BDF_CORNER(65));
    write_bdf("b.bdf", BDF_UNICODE, BDF_CORNER(66));
    const st7920_font font = convert_silently("--font a.bdf --shift -1 --font b.bdf");
    cr_assert_str_eq(probe_art(&font, 'A'), "#...|###.|....|....|");
    cr_assert_str_eq(probe_art(&font, 'B'), CORNER_ART);
    expect_refusal("--font a.bdf --shift -127", "U+0041");
}

Test(equal_digits, centres_each_in_the_widest)
{
    write_bdf("a.bdf", BDF_UNICODE, BDF_CORNER(48) BDF_DOT(49) BDF_DOT(58));
    const st7920_font font = convert_silently("--font a.bdf --equal-digits");
    cr_assert_str_eq(probe_art(&font, '0'), CORNER_ART);
    cr_assert_str_eq(probe_art(&font, '1'), "....|....|....|..#.|");
    cr_assert_str_eq(probe_art(&font, ':'), DOT_ART);
}
