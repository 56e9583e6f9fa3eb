/* The options for size, place and tone, through the command line. */
#include <stdlib.h>

#include "harness.h"

static void write_corner(void)
{
    scratch_write_text("corner.pbm", "P1 4 2  1110 1000");
}

static void expect_dots(const char *arguments, const char *art)
{
    const char *got = convert_to_art(arguments);
    cr_expect_str_eq(got, art, "%s gave\n%swanted\n%s", arguments, got, art);
}

Test(place, turns_and_flips, .init = write_corner)
{
    expect_dots("--bitmap corner.pbm", "###.\n#...\n");
    expect_dots("--bitmap --rotate 90 corner.pbm", "##\n.#\n.#\n..\n");
    expect_dots("--bitmap --rotate 180 corner.pbm", "...#\n.###\n");
    expect_dots("--bitmap --rotate 270 corner.pbm", "..\n#.\n#.\n##\n");
    expect_dots("--bitmap --flip horizontal corner.pbm", ".###\n...#\n");
    expect_dots("--bitmap --flip vertical corner.pbm", "#...\n###.\n");
    expect_dots("--bitmap --flip h --rotate 90 --crop 3x2+1+0 corner.pbm", "#.\n#.\n..\n");
    expect_failure("bmp2gdram --crop 4x2+1+0 corner.pbm", 1, "outside the 4x2 picture");
}

Test(place, margins, .init = write_corner)
{
    expect_dots("--size 6x4 corner.pbm", "......\n.###..\n.#....\n......\n");
    expect_dots("--size 5x3 --align top-left corner.pbm", "###..\n#....\n.....\n");
    expect_dots("--size 5x3 --align bottom-right corner.pbm", ".....\n.###.\n.#...\n");
    expect_dots("--size 4x3 --background black corner.pbm", "###.\n#...\n####\n");
    expect_dots("--size 4x3 --invert corner.pbm", "...#\n.###\n####\n");
}

Test(place, ways_to_scale, .init = write_corner)
{
    expect_dots("--size 10x4 --scale fit corner.pbm",
                ".######...\n.######...\n.##.......\n.##.......\n");
    expect_dots("--size 4x4 --scale fill corner.pbm", "####\n####\n....\n....\n");
    expect_dots("--size 4x4 --scale fill --align right corner.pbm", "##..\n##..\n....\n....\n");
    expect_dots("--size 8x2 --scale stretch corner.pbm", "######..\n##......\n");
    expect_dots("--size 2x2 --scale none --align left corner.pbm", "##\n#.\n");
    expect_dots("--size 2x3 --dither none corner.pbm", "..\n#.\n..\n");
    expect_dots("--size x4 corner.pbm", "######..\n######..\n##......\n##......\n");
}

static uint8_t black(int x, int y)
{
    return (uint8_t)(0 * x * y);
}

Test(place, a_large_picture_shrinks_with_its_aspect_kept)
{
    write_greys("square.pgm", 300, 300, black);
    write_greys("line.pgm", 5000, 1, black);
    const char *art = convert_to_art("square.pgm");
    cr_assert_eq(count_dark(art), 64 * 64);
    cr_assert_eq(strchr(art, '#') - art, 32);
    cr_assert_eq(count_dark(convert_to_art("line.pgm")), 128);
    cr_assert_eq(count_dark(convert_to_art("--panel 122x32 square.pgm")), 32 * 32);
}

Test(tone, thresholds_gamma_and_contrast)
{
    scratch_write_text("steps.pgm", "P2 6 1 255  0 60 127 128 190 255");
    scratch_write_text("pale.pgm", "P2 4 1 255  200 205 250 245");
    expect_dots("--bitmap --dither none steps.pgm", "###...\n");
    expect_dots("--bitmap --threshold 61 steps.pgm", "##....\n");
    expect_dots("--bitmap --threshold auto pale.pgm", "##..\n");
    expect_dots("--bitmap --dither none --gamma 2.2 steps.pgm", "#.....\n");
    expect_dots("--bitmap --dither none --gamma 0.4 steps.pgm", "#####.\n");
    expect_dots("--bitmap --threshold 250 --contrast 2 steps.pgm", "####..\n");
}

static uint8_t ramp(int x, int y)
{
    return (uint8_t)(x * 255 / 127 + 0 * y);
}

static uint8_t ramp_with_spot(int x, int y)
{
    return x >= 60 && x < 64 && y >= 2 && y < 5 ? 0 : ramp(x, y);
}

static uint8_t dull_logo(int x, int y)
{
    return (uint8_t)((x / 16 % 2 ? 150 : 200) + (x * 7 + y * 3) % 9);
}

static uint8_t fine_checks_beside_white(int x, int y)
{
    return x < 128 && (x + y) % 2 ? 0 : 255;
}

Test(tone, the_default_keeps_the_greys_of_a_photograph)
{
    write_greys("ramp.pgm", 128, 64, ramp);
    const char *art = convert_to_art("ramp.pgm");
    for (int band = 0; band < 8; band++) {
        int dark = 0;
        for (int i = 0; i < 16 * 64; i++) {
            dark += art[i / 16 * 129 + band * 16 + i % 16] == '#';
        }
        cr_expect_leq(abs(dark - (15 - 2 * band) * 64), 24, "band %d has %d dots", band, dark);
    }
}

Test(tone, the_default_makes_a_logo_solid_whatever_its_colours)
{
    write_greys("logo.pgm", 128, 64, dull_logo);
    const char *art = convert_to_art("logo.pgm");
    for (int i = 0; i < 128 * 64; i++) {
        cr_assert_eq(art[i / 128 * 129 + i % 128], i / 16 % 2 ? '#' : '.');
    }
}

Test(tone, the_default_turns_a_fine_pattern_into_its_grey)
{
    write_greys("checks.pgm", 256, 128, fine_checks_beside_white);
    cr_assert_leq(labs((long)count_dark(convert_to_art("checks.pgm")) - 64 * 64 / 2), 64);
}

static size_t dots_that_change(const char *arguments)
{
    const char *first = convert_to_art(arguments);
    const char *second = strstr(first, "--\n") + 3;
    size_t count = 0;
    for (size_t i = 0; second[i]; i++) {
        count += first[i] != second[i];
    }
    return count;
}

Test(tone, the_default_for_animations_stays_still)
{
    write_greys("a.pgm", 128, 64, ramp);
    write_greys("b.pgm", 128, 64, ramp_with_spot);
    cr_assert_leq(dots_that_change("a.pgm b.pgm"), 6 * 5);
    cr_assert_gt(dots_that_change("--dither floyd-steinberg a.pgm b.pgm"), 300);
}

Test(tone, a_blank_result_gets_a_warning_with_the_likely_cause)
{
    static const char white_on_clear[] =
        "\0\0\2\0\0\0\0\0\0\0\0\0\2\0\1\0\x20\x28\xff\xff\xff\xff\0\0\0";
    scratch_write("white.tga", white_on_clear, sizeof white_on_clear);
    scratch_write_text("pale.pgm", "P2 2 1 255  200 250");
    scratch_write_text("flat.pbm", "P1 2 1 11");
    cr_expect(strstr(expect_success("bmp2gdram white.tga").err,
                     "white.tga: warning: every dot is off: the picture is light on transparent"));
    cr_expect(strstr(expect_success("bmp2gdram -d none pale.pgm").err, "try --threshold auto"));
    cr_expect(strstr(expect_success("bmp2gdram --bitmap flat.pbm").err,
                     "every dot is on: the picture is one flat"));
    cr_expect_str_empty(expect_success("bmp2gdram --background '#000' white.tga").err);
    expect_dots("--bitmap --background 000000 white.tga", ".#\n");
}

Test(frames, are_chosen_across_files)
{
    scratch_write_text("a.pbm", "P1 2 1 10 P1 2 1 01");
    scratch_write_text("b.pbm", "P1 2 1 11 P1 1 1 1");
    expect_dots("--bitmap --frames 1-2 a.pbm b.pbm", ".#\n--\n##\n");
    expect_dots("--bitmap --frames 3- a.pbm b.pbm", "#\n");
    expect_failure("bmp2gdram --frames 2 a.pbm", 1, "the last is frame 1");
    expect_failure("bmp2gdram --bitmap a.pbm b.pbm", 1, "b.pbm: it comes out at 1x1");
}
