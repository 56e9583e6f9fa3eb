/* PBM, PGM, PPM and XBM, as people and their editors write them. */
#include "harness.h"

Test(pnm, blanks_comments_and_marks)
{
    expect_art(DECODE("P1 3 2 101010"), "#.#\n.#.\n");
    expect_art(DECODE("P1#a\n3#b\r2\t#c\n1 0 1#d\n0\n1\n0\n\n#e\x1a"), "#.#\n.#.\n");
    expect_art(DECODE("\xef\xbb\xbfP2\r\n2 1\r\n1\r\n0 1\r\n\x1a"), "#.\n");
    expect_art(DECODE("\xff\xfeP\0"
                      "1\0 \0"
                      "2\0 \0"
                      "1\0 \0"
                      "0\0"
                      "1\0"),
               ".#\n");
    expect_art(DECODE("P5 2 1 255#comment\n\0\xff"), "#.\n");
}

Test(pnm, raw_pixels_that_look_like_blanks_are_pixels)
{
    expect_art(DECODE("P4 8 2\n\n#"), "....#.#.\n..#...##\n");
    expect_art(DECODE("P4\r8 2\r\n#"), "....#.#.\n..#...##\n");
    expect_art(DECODE("P4\r\n8 2\r\n\n#"), "....#.#.\n..#...##\n");
}

Test(pnm, any_maxval_scales_to_the_nearest_grey)
{
    cr_assert_arr_eq(DECODE("P2 4 1 3 0 1 2 3").greys, "\0\x55\xaa\xff", 4);
    cr_assert_arr_eq(DECODE("P5 3 1 1000\n\0\1\1\xf4\3\xe8").greys, "\0\x80\xff", 3);
    cr_assert_arr_eq(DECODE("P5 2 1 65535\n\0\xff\xff\0").greys, "\1\xfe", 2);
}

Test(pnm, images_of_any_kinds_follow_each_other)
{
    expect_art(DECODE("P4 2 1\n\x80"
                      "P1 1 1 0\nP6 1 1 255\n\0\0\0\n"),
               "#.\n--\n.\n--\n#\n");
}

Test(pnm, mistakes_are_named)
{
    expect_refusal(DECODE("P1\n2 2\n1 0\n1 2"), "line 4: expected 0 or 1");
    expect_refusal(DECODE("P2\r\n2 1\r\n15\r\n3 16"), "line 4: a sample is above the maxval");
    expect_refusal(DECODE("P5 1 1 15\n\x10"), "above the maxval");
    expect_refusal(DECODE("P5 1 1 0\n\0"), "maxval must be 1 to 65535");
    expect_refusal(DECODE("P1 2 1 1 0 1"), "more data than its size accounts for");
    expect_refusal(DECODE("P4 0 5\n"), "its size is 0x5");
    expect_refusal(DECODE("P4 -8 5\n"), "expected a number");
    expect_refusal(DECODE("P4 99999999999999999999 5\n"), "too large");
    expect_refusal(DECODE("P4 8 1\n\0P4 8 2\n\0"), "truncated PBM file");
}

Test(pnm, too_many_frames_are_refused_before_any_is_decoded)
{
    static char bytes[20001 * 8];
    for (size_t i = 0; i < sizeof bytes; i += 8) {
        memcpy(bytes + i, "P4 1 1\n", 8);
    }
    decoded result = decode_bytes(bytes, sizeof bytes);
    expect_refusal(result, "too many frames: the limit is 20000");
    cr_assert_eq(result.frames, 0);
}

Test(pnm, a_pipe_longer_than_the_survey_is_read_to_its_end)
{
    expect_success("frame() { echo P5 1000 1000 65535; yes $1 | tr -d '\\n' | head -c 2000000; }; "
                   "{ for i in $(seq 14); do frame '!'; done; frame \"$(printf '\\377')\"; } | "
                   "bmp2gdram -d none --size 1x1 -f bin - >dots");
    size_t size = 0;
    const char *dots = read_whole_file(scratch_path("dots"), &size);
    cr_assert_eq(size, 15);
    cr_assert_arr_eq(dots + 12, "\x80\x80", 3);
}

#define SIZE_3X2 "#define a_width 3\n#define a_height 2\n"

Test(xbm, as_it_is_found_in_sketches)
{
    expect_art(DECODE("// logo {\n#pragma once\n#include <Arduino.h>\n#define LOGO_H\n"
                      "#define LOGO_HEIGHT 2 /* rows */\n#define LOGO_WIDTH 3\n#define x_hot -1\n"
                      "const uint8_t logo[] PROGMEM = { 0B101, /* 0xff, */ 2u, };"),
               "#.#\n.#.\n");
    expect_art(DECODE("#define my logo (1)_width 3\n#define my logo (1)_height 1\n"
                      "static char my logo (1)_bits[] = {0X06};"),
               ".##\n");
}

Test(xbm, a_second_array_gets_a_warning)
{
    decoded result = DECODE(SIZE_3X2 "char a[] = {1, 2};\nchar mask[] = {7, 7};");
    expect_art(result, "#..\n.#.\n");
    cr_assert(
        strstr(result.warning, "only the array a was read; --array NAME picks another: mask"));
}

Test(xbm, mistakes_are_named)
{
    expect_refusal(DECODE(SIZE_3X2 "char a_bits[] = {1};"), "line 3: the array is too short");
    expect_refusal(DECODE(SIZE_3X2 "char a_bits[] = {1, 2,\n3, 4};"),
                   "line 3: the array is too long");
    expect_refusal(DECODE(SIZE_3X2 "char a[] = {1, 0x100};"), "256 is too large");
    expect_refusal(DECODE(SIZE_3X2 "char a[] = {1, 0xzz};"), "expected a value");
    expect_refusal(DECODE(SIZE_3X2 SIZE_3X2), "no array of numbers");
}
