#include "helpers.h"

Test(bdf, glyphs_keep_their_place_and_advance)
{
    write_bdf("a.bdf", BDF_UNICODE, BDF_CORNER(76) BDF_DOT(131072) BDF_DOT(-1));
    const st7920_font font = convert("--font a.bdf");
    cr_assert_str_eq(probe_characters(&font), "L\U00020000");
    cr_assert_str_eq(probe_art(&font, 'L'), CORNER_ART);
    cr_assert_str_eq(probe_art(&font, 0x20000), DOT_ART);
}

Test(bdf, the_line_comes_from_the_properties_before_the_bounding_box)
{
    write_bdf("a.bdf", BDF_UNICODE "FONT_ASCENT 7\nFONT_DESCENT 2\n", BDF_CORNER(76));
    st7920_font font = convert("--font a.bdf");
    cr_assert(font.ascent == 7 && font.descent == 2);
    font = convert("--font a.bdf --ascent 2 --descent 0");
    cr_assert_str_eq(probe_art(&font, 'L'), "#...|###.|");
}

Test(bdf, each_order_becomes_unicode)
{
    static const char *const fonts[][3] = {
        {"CHARSET_REGISTRY \"GB2312.1980\"\nCHARSET_ENCODING \"0\"\n", BDF_DOT(12321), "啊"},
        {"CHARSET_REGISTRY \"gb2312.1980\"\nCHARSET_ENCODING \"1\"\n", BDF_DOT(45217), "啊"},
        {"CHARSET_REGISTRY \"GBK\"\nCHARSET_ENCODING \"0\"\n", BDF_DOT(33088), "丂"},
        {"FONT -ETen-Fixed-Medium-R-Normal--16-150-75-75-C-160-Big5.ETen-0\n", BDF_DOT(42332),
         "功"},
        {"CHARSET_REGISTRY \"JISX0208.1983\"\n", BDF_DOT(9250), "あ"},
        {"CHARSET_REGISTRY \"JISX0201.1976\"\n", BDF_DOT(177), "ｱ"},
        {"CHARSET_REGISTRY \"KSC5601.1987\"\nCHARSET_ENCODING \"0\"\n", BDF_DOT(12321), "가"},
        {"CHARSET_REGISTRY \"ISO8859\"\nCHARSET_ENCODING \"2\"\n", BDF_DOT(163), "Ł"},
        {"CHARSET_REGISTRY \"KOI8\"\nCHARSET_ENCODING \"R\"\n", BDF_DOT(246), "Ж"},
    };
    for (size_t i = 0; i < sizeof fonts / sizeof *fonts; i++) {
        write_bdf("a.bdf", fonts[i][0], fonts[i][1]);
        const st7920_font font = convert("--font a.bdf");
        cr_expect_str_eq(probe_characters(&font), fonts[i][2]);
    }
}

Test(bdf, big5_ten_comes_from_its_hanzi_code_and_gb_dot_has_both_code_points)
{
    write_bdf("big5.bdf", "", BDF_DOT(41676) BDF_CORNER(42065)); /* A2CC, A451 */
    st7920_font font = convert("--font big5.bdf --charset Big-5");
    cr_assert_str_eq(probe_art(&font, 0x5341), CORNER_ART);
    write_bdf("gb.bdf", "", BDF_DOT(8484)); /* A1A4 */
    font = convert("--font gb.bdf --charset GB2312");
    cr_assert_str_eq(probe_characters(&font), "·・");
}

Test(bdf, an_unnamed_order_is_not_guessed_past_ascii)
{
    write_bdf("ascii.bdf", "FONT mine\n", BDF_CORNER(76));
    const st7920_font font = convert("--font ascii.bdf");
    cr_assert_str_eq(probe_characters(&font), "L");
    write_bdf("more.bdf", "FONT mine\n", BDF_CORNER(12321));
    expect_refusal("--font more.bdf", "--charset");
    expect_refusal("--font more.bdf --charset klingon", "unknown --charset");
}

Test(bdf, a_file_as_editors_save_it_gives_the_same_font)
{
    static const char *const edits[] = {
        "sed 's/$/\\r/'",
        "tr '\\n' '\\r'",
        "sed '1s/^/\\xEF\\xBB\\xBF/'",
        "iconv -t UTF-16",
        "head -c -1",
        "sed 's/ /\\t/; s/$/  \\n/'",
        "sed 's/^E0$/e000/'",
        "sed '1a COMMENT caf\\xE9 \\x81'",
        "sed '1i COMMENT mine'",
    };
    write_bdf("a.bdf", BDF_UNICODE, BDF_CORNER(76) BDF_DOT(46));
    cr_assert_eq(run_shell("font2gdram --font a.bdf -o clean.bin").status, 0);
    for (size_t i = 0; i < sizeof edits / sizeof *edits; i++) {
        const run_result result =
            run_shell("%s <a.bdf | font2gdram --font - -f bin | cmp - clean.bin", edits[i]);
        cr_expect_eq(result.status, 0, "%s: %s", edits[i], result.err);
    }
}

Test(bdf, damage_is_named_with_its_line)
{
    static const char *const edits[][2] = {
        {"/ENDFONT/d", "cut short"},
        {"/^E0/d", "11: the bitmap has fewer rows"},
        {"/^E0/p", "12: the bitmap has more rows"},
        {"s/^E0/EG/", "11: expected a row of 2"},
        {"s/^BBX 3/BBX 9/", "10: expected a row of 4"},
        {"s/^BBX 3/BBX 99999999999/", "8: BBX needs a whole number"},
        {"s/^BBX 3 2 0 0/BBX 3 2 0 200/", "past the limits"},
        {"s/^DWIDTH 4/DWIDTH -4/", "past the limits"},
        {"/^BBX/d", "needs ENCODING, DWIDTH and BBX"},
        {"/^BITMAP/d", "no BITMAP"},
        {"1a SIZE 16 75 75 4", "grey levels"},
        {"/^FONTBOUND/d", "--ascent"},
    };
    write_bdf("a.bdf", BDF_UNICODE, BDF_CORNER(76));
    for (size_t i = 0; i < sizeof edits / sizeof *edits; i++) {
        cr_assert_eq(run_shell("sed '%s' a.bdf >bad.bdf", edits[i][0]).status, 0);
        expect_refusal("--font bad.bdf", edits[i][1]);
    }
}

#define EIGHT_ROWS "0000000000000000"

Test(hex, narrow_and_wide_glyphs)
{
    scratch_write_text("a.hex", "# a comment\r\n0041:81" EIGHT_ROWS "000000000000ff\r\n\r\n"
                                "20000:8001" EIGHT_ROWS EIGHT_ROWS EIGHT_ROWS "000000000000");
    const st7920_font font = convert("--font a.hex");
    const probed_glyph narrow = probe_glyph(&font, 'A');
    const probed_glyph wide = probe_glyph(&font, 0x20000);
    cr_assert(font.ascent == 14 && font.descent == 2 && narrow.advance == 8 && wide.advance == 16);
    cr_assert(probe_dot(&narrow, 7, -14) && !probe_dot(&narrow, 6, -14) &&
              probe_dot(&narrow, 6, 1));
    cr_assert(probe_dot(&wide, 0, -14) && probe_dot(&wide, 15, -14) && wide.height == 1);
}

Test(hex, damage_is_named_with_its_line)
{
    scratch_write_text("a.hex", "0041:" EIGHT_ROWS EIGHT_ROWS "\n0042:" EIGHT_ROWS "\n");
    expect_refusal("--font a.hex", "2: expected 32, 64");
    scratch_write_text("a.hex", "110000:" EIGHT_ROWS EIGHT_ROWS "\n");
    expect_refusal("--font a.hex", "1: expected a code");
}

Test(sources, other_kinds_of_file_get_advice)
{
    static const char *const files[][2] = {
        {"\1fcp....", "pcf2bdf"},
        {"\x1F\x8B\x08", "gunzip"},
        {"wOFF....", "ttLib"},
        {"wOF2....", "woff2_decompress"},
        {"", "empty"},
        {"hello", "not a font"},
    };
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        scratch_write_text("font.ttf", files[i][0]);
        expect_refusal("--font font.ttf", files[i][1]);
    }
    expect_refusal("--font gb48", "the bundled fonts are 4x6");
    expect_refusal("--font absent.bdf", "absent.bdf");
    cr_assert_eq(run_shell("truncate -s 300M huge.ttf").status, 0);
    expect_refusal("--font huge.ttf", "256");
}

Test(merge, the_first_source_wins_and_the_line_holds_all)
{
    write_bdf("a.bdf", BDF_UNICODE, BDF_CORNER(65));
    write_bdf("b.bdf", BDF_UNICODE "FONT_ASCENT 1\nFONT_DESCENT 2\n", BDF_DOT(65) BDF_DOT(66));
    const st7920_font font = convert("--font a.bdf --font b.bdf");
    cr_assert_str_eq(probe_art(&font, 'A'), CORNER_ART "....|");
    cr_assert_str_eq(probe_art(&font, 'B'), DOT_ART "..|");
}

Test(merge, a_twin_stands_in_only_when_no_source_has_the_character)
{
    write_bdf("mu.bdf", BDF_UNICODE, BDF_CORNER(956));
    write_bdf("micro.bdf", BDF_UNICODE, BDF_DOT(181));
    st7920_font font = convert("--font mu.bdf --range B5");
    cr_assert_str_eq(probe_characters(&font), "\u00B5");
    cr_assert_str_eq(probe_art(&font, 0xB5), CORNER_ART);
    font = convert("--font mu.bdf --font micro.bdf --range B5");
    cr_assert_str_eq(probe_art(&font, 0xB5), DOT_ART);
}
