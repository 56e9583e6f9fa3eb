#include <string.h>

#include "helpers.h"
#include "support/random.h"
#include "tiny_truetype.h"

#define L_ART "#....|#....|#....|#....|#....|####.|.....|.....|"

static tiny_truetype write_tiny(tiny_options options)
{
    const tiny_truetype font = tiny_truetype_make(options);
    scratch_write("tiny.ttf", font.bytes, font.size);
    return font;
}

Test(truetype, a_pixel_font_comes_dot_for_dot_at_its_own_size)
{
    write_tiny((tiny_options){0});
    const st7920_font font = convert("--font tiny.ttf");
    cr_assert_str_eq(probe_characters(&font), "2LTg一");
    cr_assert_str_eq(probe_art(&font, 'L'), L_ART);
    cr_assert_str_eq(probe_art(&font, 'g'), "....|....|....|###.|###.|###.|###.|###.|");
}

Test(truetype, size_counts_the_em)
{
    write_tiny((tiny_options){0});
    const st7920_font font = convert("--font tiny.ttf --size 24 --text L");
    const probed_glyph glyph = probe_glyph(&font, 'L');
    cr_assert(glyph.width == 12 && glyph.height == 18 && glyph.advance == 15);
    cr_assert_eq(font.ascent + font.descent, 24);
}

Test(truetype, a_hairline_survives_as_one_row)
{
    write_tiny((tiny_options){0});
    const st7920_font font = convert("--font tiny.ttf --size 9 --text 一");
    const probed_glyph glyph = probe_glyph(&font, 0x4E00);
    cr_assert(glyph.width == 9 && glyph.height == 1, "%dx%d", glyph.width, glyph.height);
}

Test(truetype, a_lower_threshold_is_bolder)
{
    write_tiny((tiny_options){0});
    const st7920_font plain = convert("--font tiny.ttf --size 10 --text g");
    const st7920_font bold = convert("--font tiny.ttf --size 10 --text g --threshold 20");
    const st7920_font light = convert("--font tiny.ttf --size 10 --text g --threshold 250");
    cr_assert_gt(probe_glyph(&bold, 'g').height, probe_glyph(&light, 'g').height);
    cr_assert_eq(probe_glyph(&plain, 'g').width, 4);
}

Test(truetype, kerning_is_kept_between_glyphs_of_one_source)
{
    write_tiny((tiny_options){0});
    st7920_font font = convert("--font tiny.ttf --text LT");
    cr_assert(probe_kerning(&font, 'L', 'T') == -1 && probe_kerning(&font, 'T', 'L') == 0);
    font = convert("--font tiny.ttf --text LT --no-kerning");
    cr_assert_eq(probe_kerning(&font, 'L', 'T'), 0);
    write_bdf("l.bdf", BDF_UNICODE, BDF_CORNER(76));
    font = convert("--font l.bdf --font tiny.ttf --text LT");
    cr_assert_eq(probe_kerning(&font, 'L', 'T'), 0);

    const run_result result = run_shell("font2gdram --font tiny.ttf");
    expect_words(result.out, "ST7920_FONT_V1_KERNED(font_table, 6, 2)");
    expect_words(result.out, "© Tiny");
}

Test(truetype, a_collection_has_faces)
{
    write_tiny((tiny_options){.as_collection = true});
    const st7920_font font = convert("--font tiny.ttf --face 1");
    cr_assert_str_eq(probe_art(&font, 'L'), L_ART);
    expect_refusal("--font tiny.ttf", "no TrueType or CFF outlines");
    expect_refusal("--font tiny.ttf --face 2", "the collection has 2");
}

Test(truetype, a_glyph_that_contains_itself_is_an_error)
{
    static const uint8_t composite[] = {0xFF, 0xFF, 0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 0, 1, 0, 0};
    tiny_truetype font = tiny_truetype_make((tiny_options){0});
    memcpy(font.bytes + font.glyf, composite, sizeof composite);
    scratch_write("loop.ttf", font.bytes, font.size);
    expect_refusal("--font loop.ttf", "its 'glyf' table has a wrong checksum");
    expect_refusal("--font loop.ttf --ignore-checksums", "damaged: its outlines");
}

Test(truetype, a_failure_names_the_character)
{
    static const uint8_t composite[] = {0xFF, 0xFF, 0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 0, 2, 0, 0};
    tiny_truetype font = write_tiny((tiny_options){0});
    memcpy(font.bytes + font.glyf + 56, composite, sizeof composite);
    scratch_write("loop.ttf", font.bytes, font.size);
    expect_refusal("--font loop.ttf --text LTg", "it failed at U+0054");
}

Test(truetype, a_stale_checksum_is_a_warning)
{
    tiny_truetype file = tiny_truetype_make((tiny_options){0});
    file.bytes[16]++;
    scratch_write("a.ttf", file.bytes, file.size);
    const st7920_font font = convert_saying("--font a.ttf", "warning: its 'cmap' table");
    cr_assert_str_eq(probe_art(&font, 'L'), L_ART);
    convert_silently("--font a.ttf --ignore-checksums");
}

Test(truetype, a_variable_font_names_its_weight_and_has_no_faces)
{
    write_tiny((tiny_options){.default_weight = 100});
    convert_saying("--font tiny.ttf", "Thin (100)");
    convert_saying("--font tiny.ttf", "varLib.instancer font.ttf wght=400");
    expect_refusal("--font tiny.ttf --face 2", "tiny.ttf: there is no --face 2");
}

Test(truetype, face_is_for_the_collection_among_several_sources)
{
    const tiny_truetype single = tiny_truetype_make((tiny_options){0});
    scratch_write("single.ttf", single.bytes, single.size);
    write_tiny((tiny_options){.as_collection = true});
    convert_silently("--font single.ttf --font tiny.ttf --face 1");
}

Test(truetype, a_symbol_font_keeps_its_codes_and_they_can_move)
{
    write_tiny((tiny_options){.is_symbolic = true});
    const st7920_font font =
        convert_saying("--font tiny.ttf --move 4C=E000 -r E000", "symbol font");
    cr_assert_str_eq(probe_characters(&font), "\uE000");
    cr_assert_str_eq(probe_art(&font, 0xE000), L_ART);
}

Test(truetype, equal_digits_lose_their_kerning)
{
    write_tiny((tiny_options){0});
    st7920_font font = convert("--font tiny.ttf");
    cr_assert_eq(probe_kerning(&font, '2', 'T'), -1);
    font = convert("--font tiny.ttf --equal-digits");
    cr_assert(probe_kerning(&font, '2', 'T') == 0 && probe_kerning(&font, 'L', 'T') == -1);
}

Test(bitmaps, every_format_is_read)
{
    for (const int(*formats)[2] = tiny_bitmap_formats; (*formats)[0] != 0; formats++) {
        write_tiny((tiny_options){.index_format = (*formats)[0],
                                  .image_format = (*formats)[1],
                                  .without_outlines = true});
        const st7920_font font = convert("--font tiny.ttf --text LTg");
        cr_expect_str_eq(probe_art(&font, 'L'), TINY_BITMAP_L, "%d %d", (*formats)[0],
                         (*formats)[1]);
        cr_expect_str_eq(probe_art(&font, 'T'), TINY_BITMAP_T);
        cr_expect_str_eq(probe_art(&font, 'g'), TINY_BITMAP_G);
    }
    convert_saying("--font tiny.ttf", "no bitmap of this size for 1 character: U+4E00");
    expect_refusal("--font tiny.ttf --size 9", "the nearest is 8");
}

Test(bitmaps, outlines_serve_other_glyphs_and_other_sizes)
{
    write_tiny((tiny_options){.index_format = 1, .image_format = 2});
    st7920_font font = convert_saying("--font tiny.ttf --size 8", "bitmaps of 8 dots are used");
    cr_assert_str_eq(probe_characters(&font), "2LTg一");
    cr_assert_str_eq(probe_art(&font, 'L'), TINY_BITMAP_L);
    font = convert_silently("--font tiny.ttf --size 8 --no-bitmaps");
    cr_assert_str_eq(probe_art(&font, 'L'), L_ART);
    font = convert_silently("--font tiny.ttf --size 16");
    cr_assert_eq(probe_glyph(&font, 'L').height, 12);
}

Test(truetype, a_cut_file_is_an_error)
{
    const tiny_truetype font = tiny_truetype_make((tiny_options){0});
    for (size_t size = 4; size < font.size - 4; size += 61) {
        scratch_write("cut.ttf", font.bytes, size);
        expect_refusal("--font cut.ttf", "cut short");
    }
}

Test(truetype, random_damage_never_ends_in_a_crash)
{
    rng random = {1};
    int refused = 0;
    for (int run = 0; run < 40; run++) {
        tiny_truetype font = tiny_truetype_make((tiny_options){0});
        for (int i = 0; i < 8; i++) {
            font.bytes[4 + rng_below(&random, (uint32_t)font.size - 4)] =
                (uint8_t)rng_next(&random);
        }
        scratch_write("bad.ttf", font.bytes, font.size);
        const run_result result =
            run_shell("font2gdram -q --ignore-checksums --font bad.ttf --text LTg -o out.bin");
        cr_assert_leq(result.status, 1, "run %d: %s", run, result.err);
        cr_assert(result.status == 0 || *result.err != '\0', "run %d", run);
        refused += result.status;
    }
    cr_assert(refused > 10 && refused < 40);
}
