/* u8g2's font arrays. `make conformance` also reads real ones. */
#include <stdio.h>

#include "helpers.h"

/* Every field has 4 bits, so that two make a byte, the first in its low half. The box is 4x4 and
 * starts 1 below the baseline. */
#define HEADER(wide_part)                                                                          \
    "\\3\\0\\4\\4\\4\\4\\4\\4\\4\\4\\4\\0\\377\\2\\0\\2\\0\\0\\0\\0\\0\\0" wide_part
/* 3x2 at 0, 0 with an advance of 4; then 0 off and 1 on, and 2 off and 3 on. */
#define CORNER "\\x23\\x88\\x0c\\x41\\x06"
/* 2x2 at 1, -1 with an advance of 4; then 1 off and 1 on, repeated. */
#define BAR "\\x22\\x79\\x1c\\x11"
#define NARROW "\\1\\7" CORNER "\\200\\6" BAR "\\0\\0"
#define WIDE "\\x6e\\x29\\10" CORNER "\\0"
#define FONT HEADER("\\17") NARROW "\\0\\4\\377\\377" WIDE
#define SOURCE(name, bytes)                                                                        \
    "const uint8_t " name "[] U8G2_FONT_SECTION(\"" name "\") =\n  \"" bytes "\";\n"

static void expect_glyphs(const char *arguments)
{
    const st7920_font font = convert_silently(arguments);
    cr_expect_eq(probe_count(&font), 3);
    cr_expect_str_eq(probe_art(&font, 1), CORNER_ART);
    cr_expect_str_eq(probe_art(&font, 0x80), "....|....|..#.|..#.|");
    cr_expect_str_eq(probe_art(&font, 0x6E29), CORNER_ART);
}

Test(u8g2, source_gives_its_glyphs_and_its_copyright)
{
    scratch_write_text("a.c", "/*\n  Fontname: x\n  Copyright: Public domain\n*/\n"
                              "#ifdef U8G2_USE_LARGE_FONTS\n" SOURCE("mine", FONT) "#endif\n");
    expect_glyphs("--font a.c");
    expect_words(run_shell("font2gdram --font a.c").out, " * Copyright: Public domain");
}

Test(u8g2, bare_bytes_and_fonts_without_an_index)
{
    cr_assert_eq(run_shell("env printf '%s' >a.bin", FONT "\\0").status, 0);
    expect_glyphs("--font a.bin");
    scratch_write_text("old.h", SOURCE("old", HEADER("\\17") NARROW WIDE));
    expect_glyphs("--font old.h");
}

Test(u8g2, one_of_several_is_picked_by_name)
{
    scratch_write_text("a.c",
                       "char logo[] = {1, 2};\n" SOURCE("u8g2_font_a", FONT) SOURCE("b", FONT));
    expect_refusal("--font a.c", "pick one with --array: u8g2_font_a, b");
    expect_glyphs("--font a.c --array u8g2_font_a");
    expect_glyphs("--array a --font a.c");
    expect_refusal("--font a.c --array c", "no --array 'c'");
    expect_refusal("--font a.c --array logo", "1: the array 'logo' is not a whole u8g2 font");
}

Test(u8g2, a_cut_font_is_refused)
{
    for (int size = 1; size < 51; size += 7) {
        cr_assert_eq(run_shell("env printf '%s' | head -c %d >a.bin", FONT, size).status, 0);
        expect_refusal("--font a.bin", "a.bin");
    }
}

Test(c_source, our_own_comes_back_the_same)
{
    const run_result result = run_shell(
        "font2gdram --font sans10 --format c -o a.h && font2gdram --font sans10 -o a.stgf && "
        "font2gdram --font a.h -f bin | cmp - a.stgf");
    cr_assert_eq(result.status, 0, "%s", result.err);
}
