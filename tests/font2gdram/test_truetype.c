#include <string.h>

#include "helpers.h"
#include "support/random.h"
#include "tiny_truetype.h"

#define L_ART "#....|#....|#....|#....|#....|####.|.....|.....|"

static tiny_truetype write_tiny(bool as_collection)
{
    const tiny_truetype font = tiny_truetype_make(as_collection);
    scratch_write("tiny.ttf", font.bytes, font.size);
    return font;
}

Test(truetype, a_pixel_font_comes_dot_for_dot_at_its_own_size)
{
    write_tiny(false);
    const st7920_font font = convert("--font tiny.ttf");
    cr_assert_str_eq(probe_characters(&font), "2LTg一");
    cr_assert_str_eq(probe_art(&font, 'L'), L_ART);
    cr_assert_str_eq(probe_art(&font, 'g'), "....|....|....|###.|###.|###.|###.|###.|");
}

Test(truetype, size_counts_the_em)
{
    write_tiny(false);
    const st7920_font font = convert("--font tiny.ttf --size 24 --text L");
    const probed_glyph glyph = probe_glyph(&font, 'L');
    cr_assert(glyph.width == 12 && glyph.height == 18 && glyph.advance == 15);
    cr_assert_eq(font.ascent + font.descent, 24);
}

Test(truetype, a_hairline_survives_as_one_row)
{
    write_tiny(false);
    const st7920_font font = convert("--font tiny.ttf --size 9 --text 一");
    const probed_glyph glyph = probe_glyph(&font, 0x4E00);
    cr_assert(glyph.width == 9 && glyph.height == 1, "%dx%d", glyph.width, glyph.height);
}

Test(truetype, a_lower_threshold_is_bolder)
{
    write_tiny(false);
    const st7920_font plain = convert("--font tiny.ttf --size 10 --text g");
    const st7920_font bold = convert("--font tiny.ttf --size 10 --text g --threshold 20");
    const st7920_font light = convert("--font tiny.ttf --size 10 --text g --threshold 250");
    cr_assert_gt(probe_glyph(&bold, 'g').height, probe_glyph(&light, 'g').height);
    cr_assert_eq(probe_glyph(&plain, 'g').width, 4);
}

Test(truetype, kerning_is_kept_between_glyphs_of_one_source)
{
    write_tiny(false);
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
    write_tiny(true);
    const st7920_font font = convert("--font tiny.ttf --face 1");
    cr_assert_str_eq(probe_art(&font, 'L'), L_ART);
    expect_refusal("--font tiny.ttf", "no TrueType or CFF outlines");
    expect_refusal("--font tiny.ttf --face 2", "the collection has 2");
}

Test(truetype, a_glyph_that_contains_itself_is_an_error)
{
    static const uint8_t composite[] = {0xFF, 0xFF, 0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 0, 1, 0, 0};
    tiny_truetype font = tiny_truetype_make(false);
    memcpy(font.bytes + font.glyf, composite, sizeof composite);
    scratch_write("loop.ttf", font.bytes, font.size);
    expect_refusal("--font loop.ttf", "its 'glyf' table has a wrong checksum");
    expect_refusal("--font loop.ttf --ignore-checksums", "damaged: its outlines");
}

Test(truetype, a_cut_file_is_an_error)
{
    const tiny_truetype font = tiny_truetype_make(false);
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
        tiny_truetype font = tiny_truetype_make(false);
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
