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
        {"CHARSET_REGISTRY \"TIS620.2529\"\nCHARSET_ENCODING \"1\"\n", BDF_DOT(161), "ก"},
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

Test(bdf, codes_of_an_unknown_set_are_taken_as_they_are)
{
    static const char *const headers[] = {
        "FONT mine\n", "CHARSET_REGISTRY \"RAWIN\"\nCHARSET_ENCODING \"R\"\n",
        "CHARSET_REGISTRY \"Adobe\"\nCHARSET_ENCODING \"FontSpecific\"\n"};
    for (size_t i = 0; i < sizeof headers / sizeof *headers; i++) {
        write_bdf("a.bdf", headers[i], BDF_CORNER(76));
        convert_silently("--font a.bdf");
        write_bdf("a.bdf", headers[i], BDF_CORNER(76) BDF_DOT(176));
        const st7920_font font = convert_saying("--font a.bdf", "as they are; --charset");
        cr_expect_str_eq(probe_characters(&font), "L°");
    }
    expect_refusal("--font a.bdf --charset klingon", "unknown --charset");
}

Test(bdf, codes_past_a_small_set_are_unicode_and_past_a_wide_one_are_named)
{
    write_bdf("a.bdf", "CHARSET_REGISTRY \"ISO8859\"\nCHARSET_ENCODING \"1\"\n",
              BDF_DOT(176) BDF_CORNER(322));
    st7920_font font = convert_saying("--font a.bdf", "taken as Unicode");
    cr_assert_str_eq(probe_characters(&font), "°ł");
    write_bdf("a.bdf", "CHARSET_REGISTRY \"GB2312.1980\"\n", BDF_DOT(12321) BDF_DOT(10785));
    font = convert_saying("--font a.bdf", "at code 2A21");
    cr_assert_str_eq(probe_characters(&font), "啊");
    convert_silently("--font a.bdf --text 啊");
}

static st7920_font convert_edited(const char *edit, const char *words)
{
    write_bdf("a.bdf", BDF_UNICODE, BDF_CORNER(76) BDF_CORNER(77));
    cr_assert_eq(run_shell("sed '%s' a.bdf >edited.bdf", edit).status, 0);
    return convert_saying("--font edited.bdf", words);
}

Test(bdf, what_u8g2s_converter_does_without_may_be_missing)
{
    static const char *const edits[] = {
        "/ENDFONT/d",
        "/STARTFONT/d",
        "/STARTCHAR/d",
        "12d",    /* the first ENDCHAR */
        "15,16d", /* the second DWIDTH and BBX */
        "12a ENDFONT",
        "s/^BBX 3 2 0 0/BBX 3 2/",
        "s/^DWIDTH 4 0/DWIDTH 4.00/",
        "s/^E0/E/",
        "s/^E0/E0 ; a remark/",
        "/^E0/a 00",
        "2a STARTPROPERTIES 2\\nFONTBOUNDINGBOX \"8 8 0 0\"\\nSIZE 1 2 3 4\\nENDPROPERTIES",
        "2a FONT_ASCENT \"3\"",
        "$s/$/\\x00\\x00/",
    };
    for (size_t i = 0; i < sizeof edits / sizeof *edits; i++) {
        const st7920_font font = convert_edited(edits[i], NULL);
        cr_expect_str_eq(probe_art(&font, 'L'), CORNER_ART, "%s", edits[i]);
        cr_expect_str_eq(probe_art(&font, 'M'), CORNER_ART, "%s", edits[i]);
    }
}

Test(bdf, whatever_is_assumed_or_lost_is_named)
{
    static const char *const edits[][3] = {
        {"2a FONT_ASCENT 0\\nFONT_DESCENT 0", "as high as its glyphs", "#...|###.|"},
        {"/^FONTBOUND/d", "as high as its glyphs", "#...|###.|"},
        {"s/^E0/F0/", "beyond the BBX is cut off (2 glyphs, the first at code 4C on line 5)",
         CORNER_ART},
        {"/^E0/p", "beyond the BBX", CORNER_ART},
        {"/^E0/d", "rows are missing", "....|#...|....|....|"},
        {"s/^E0/G0/", "not hexadecimal", "....|#...|....|....|"},
        {"s/^DWIDTH 4/DWIDTH -4/", "negative advance", "||||"},
        {"16s/0 0/0 200/", "past the limits", CORNER_ART},
        {"s/ 77/ -1/", "no code", CORNER_ART},
        {"s/ 77/ 76/; 18s/80/40/", "the first is kept", CORNER_ART},
        {"/ENDFONT/d; 4a CHARS 3", "after 2 of its 3 glyphs", CORNER_ART},
    };
    for (size_t i = 0; i < sizeof edits / sizeof *edits; i++) {
        const st7920_font font = convert_edited(edits[i][0], edits[i][1]);
        cr_expect_str_eq(probe_art(&font, 'L'), edits[i][2], "%s", edits[i][0]);
    }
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
        {"/^END/d", "11: the file ends inside a glyph"},
        {"/^STARTCHAR/,$d", "no glyphs"},
        {"s/^BBX 3/BBX 99999999999/", "8: BBX needs a whole number"},
        {"s/^ENCODING 76/ENCODING L/", "6: ENCODING needs a whole number"},
        {"s/^BBX 3 2 0 0/BBX 3 2 0 200/", "past the limits"},
        {"/^BITMAP/d", "no BITMAP"},
        {"1a SIZE 16 75 75 4", "grey levels"},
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

Test(hex, a_combining_mark_lies_over_the_letter_before_it)
{
    scratch_write_text("a.hex", "0301:0C" EIGHT_ROWS "00000000000000\n"
                                "02CA:0C" EIGHT_ROWS "00000000000000\n");
    const st7920_font font = convert("--font a.hex");
    const probed_glyph mark = probe_glyph(&font, 0x301);
    cr_assert(mark.advance == 0 && probe_dot(&mark, -4, -14) && !probe_dot(&mark, 4, -14));
    cr_assert_eq(probe_glyph(&font, 0x2CA).advance, 8);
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
        {"MZ....", "Windows FON"},
        {"\x36\x04\x02\x10", "PSF"},
        {"\x72\xB5\x4A\x86", "monobit-convert font.psf"},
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

Test(merge, cjk12_goes_on_into_gb12_after_every_other_source)
{
    st7920_font font = convert_saying("--font cjk12 --text 锂电池阈值", "come from gb12");
    cr_assert_str_eq(probe_characters(&font), "值池电锂阈");
    write_bdf("a.bdf", BDF_UNICODE, BDF_DOT(38146));
    font = convert_silently("--font cjk12 --font a.bdf --text 锂电");
    cr_assert_eq(probe_glyph(&font, 0x9502).advance, 2);
}
