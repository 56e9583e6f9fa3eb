/* The output formats. */
#include <dlfcn.h>
#include <stb_image.h>

#include "harness.h"
#include "st7920gfx/animation.h"
#include "st7920gfx/bitmap.h"

static void copy_pictures(void)
{
    expect_success("cd \"$ROOT\" && cp " IMAGES "expected.pbm " IMAGES "dispose_previous.* " IMAGES
                   "black_on_transparent.png " SEEDS "flag.png \"$OLDPWD\"");
}

TestSuite(output, .init = copy_pictures);

static const char *expected_rows(void)
{
    return read_whole_file(IMAGES "expected.pbm", NULL) + strlen("P4\n128 64\n");
}

Test(output, bin_folds_the_lower_half_to_the_right)
{
    run_result result = expect_success("bmp2gdram --format bin expected.pbm");
    const char *rows = expected_rows();
    cr_assert_eq(result.out_size, 1024);
    for (size_t y = 0; y < 64; y++) {
        cr_assert_arr_eq(result.out + y % 32 * 32 + y / 32 * 16, rows + y * 16, 16);
    }
}

Test(output, bin_pads_rows_to_whole_words)
{
    run_result result =
        expect_success("bmp2gdram -f bin --panel 122x32 --align top-right flag.png");
    cr_assert_eq(result.out_size, 32 * 16);
    cr_assert_arr_eq(result.out + 12, "\0\x07\xfc\x40\0", 5);
}

Test(output, bin_reads_back_on_every_kind_of_panel)
{
    expect_success("for p in 128x64 122x32 256x32 192x64; do "
                   "bmp2gdram --panel $p dispose_previous.gif -o a.bin && "
                   "bmp2gdram --panel $p dispose_previous.gif -o a.pbm && "
                   "bmp2gdram --panel $p -f pbm a.bin | cmp - a.pbm && "
                   "bmp2gdram --panel $p -f pbm --from bin - <a.bin | cmp - a.pbm || exit; done");
    expect_failure("bmp2gdram a.bin", 1, "1024 bytes a screen; is --panel right?");
    expect_success("cp expected.pbm b.bin && bmp2gdram -f pbm b.bin | cmp - expected.pbm");
}

Test(output, serial_bytes_draw_the_last_frame)
{
    expect_success("for options in '' '--timing fast' --scroll '--panel 144x32 --scroll'; do "
                   "panel=$(echo \"$options\" | grep -o -e '--panel [^ ]*'); "
                   "for last in 0 2 4; do "
                   "bmp2gdram -d none $options --frames $last dispose_previous.gif -o a.pbm && "
                   "bmp2gdram -d none $options --frames 0-$last dispose_previous.gif -f serial | "
                   "st7920sim $panel --format pbm - | cmp - a.pbm || exit; done; done");
    expect_failure("bmp2gdram --panel 192x64 -f serial flag.png", 1, "two chips");
}

Test(output, serial_sends_only_what_changed)
{
    scratch_write_text("dot.pbm", "P1 1 1 0  P1 1 1 0  P1 1 1 1");
    size_t start = expect_success("bmp2gdram -f serial --frames 0 dot.pbm").out_size;
    run_result all = expect_success("bmp2gdram -f serial --align top-left dot.pbm");
    cr_assert_eq(all.out_size, start + 10);
    cr_assert_arr_eq(all.out + start, "\xf8\x80\0\x80\0\xfa\x80\0\0\0", 10);
}

Test(output, xbm_has_bit_0_leftmost_and_reads_back)
{
    run_result result = expect_success("bmp2gdram --bitmap flag.png -o f.xbm && cat f.xbm");
    cr_assert(strstr(result.out, "#define f_width 13\n#define f_height 7\n"));
    cr_assert(strstr(result.out, "0xff, 0x11, 0x01, 0x09,"));
    cr_assert_str_eq(convert_to_art("--bitmap f.xbm"), FLAG);
}

Test(output, png_shows_each_dot_enlarged)
{
    expect_success("bmp2gdram --bitmap flag.png -o a.png && bmp2gdram --bitmap flag.png flag.png "
                   "flag.png -o b.png");
    int width = 0;
    int height = 0;
    uint8_t *grey = stbi_load(scratch_path("a.png"), &width, &height, NULL, 1);
    cr_assert_not_null(grey);
    int scale = (width - height) / (13 - 7);
    int first = (width - 13 * scale) / 2 + scale / 2;
    cr_assert_gt(scale, 1);
    for (int i = 0; i < 13 * 7; i++) {
        uint8_t dot = grey[(first + i / 13 * scale) * width + first + i % 13 * scale];
        cr_assert_eq(dot < 110, FLAG[i / 13 * 14 + i % 13] == '#');
    }
    stbi_image_free(grey);
    int sheet_width = 0;
    cr_assert(stbi_info(scratch_path("b.png"), &sheet_width, &height, NULL));
    cr_assert_eq(sheet_width, width + (13 + 4) * scale);
}

Test(output, the_terminal_gets_two_rows_to_a_line)
{
    scratch_write_text("a.pbm", "P1 4 2  1100 1010");
    cr_assert(strstr(expect_success("bmp2gdram --bitmap -f terminal a.pbm").out, "█▀▄ "));
}

/* Builds generated source, with its header in front, and returns the object that it defines. */
static const void *build(const char *compiler, const char *stem, const char *name)
{
    static int builds;
    char library[32];
    snprintf(library, sizeof library, "%d.so", builds++);
    run_result result = run_shell("%s -Wall -Wextra -Wpedantic -Werror -shared -fPIC "
                                  "-I\"$ROOT/include\" -include %s.h %s.c -o %s",
                                  compiler, stem, stem, library);
    cr_assert_eq(result.status, 0, "%s", result.err);
    const void *object = dlsym(dlopen(scratch_path(library), RTLD_NOW), name);
    cr_assert_not_null(object, "no %s", name);
    return object;
}

static const char *const compilers[] = {"cc -std=c99", "c++ -x c++ -std=c++11"};

Test(output, c_builds_as_c_and_cpp_and_draws_the_picture)
{
    expect_success("bmp2gdram expected.pbm -o splash.c");
    const char *rows = expected_rows();
    for (size_t i = 0; i < 2; i++) {
        uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
        st7920_canvas canvas;
        st7920_canvas_init(
            &canvas, &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / 2});
        st7920_canvas_draw_bitmap(&canvas, 0, 0, build(compilers[i], "splash", "splash"),
                                  ST7920_OPAQUE);
        for (int dot = 0; dot < 128 * 64; dot++) {
            if (st7920_canvas_get_pixel(&canvas, dot % 128, dot / 128) !=
                (rows[dot / 8] >> (7 - dot % 8) & 1)) {
                cr_assert_fail("dot %d", dot);
            }
        }
    }
}

Test(output, c_has_the_mask_and_says_its_layout)
{
    scratch_write("a.tga", "\0\0\3\0\0\0\0\0\0\0\0\0\3\0\1\0\x10\x28\0\xff\xff\xff\0\0", 24);
    run_result result =
        expect_success("bmp2gdram --mask a.tga a.tga --name icon -o a.h && cat a.h");
    cr_assert(strstr(result.out, "3x1 dots in 1 byte and a mask of as many, with a stride of 1 "));
    cr_assert(strstr(result.out, "MSB first") && strstr(result.out, "icon_frames = 2"));
    const st7920_bitmap *icon = build(compilers[0], "a", "icon");
    cr_assert(icon->width == 3 && icon->height == 2 && icon->stride == 1);
    cr_assert_arr_eq(icon->bits, "\x80\x80", 2);
    cr_assert_arr_eq(icon->mask, "\xc0\xc0", 2);
}

Test(output, c_of_several_frames_is_the_animation)
{
    run_result bytes = expect_success("bmp2gdram dispose_previous.gif -o film.c && "
                                      "bmp2gdram dispose_previous.gif -f anim");
    for (size_t i = 0; i < 2; i++) {
        const st7920_animation *film = build(compilers[i], "film", "film");
        cr_assert_eq(film->size, bytes.out_size);
        cr_assert_arr_eq(film->bytes, bytes.out, bytes.out_size);
    }
}

Test(output, any_file_name_gives_c_that_builds)
{
    expect_success(
        "mkdir 'x*' && for name in '2 fast.png' int.png 'x*/#error.png' '*?\?' 图标.png .png "
        "'a\\\n#error b' 'a/*'; do mkdir -p a; cp flag.png \"$name\" && "
        "bmp2gdram \"$name\" >a.c && bmp2gdram -f h \"$name\" >a.h && "
        "c++ -x c++ -Wall -Werror -fsyntax-only -I\"$ROOT/include\" -include a.h a.c "
        "|| exit; done");
}

Test(output, animations_report_their_cost_and_warn_of_late_frames)
{
    scratch_write_text("dot.pbm", "P1 1 1 0  P1 1 1 1");
    const char *report = expect_success("bmp2gdram --report dot.pbm -o a.anim").err;
    cr_assert(strstr(report, "     1       7          4     0.29       100\n"), "%s", report);
    cr_assert(strstr(report, "2 frames in ") && !strstr(report, "warning"));
    report = expect_success("bmp2gdram --report --timing fast dot.pbm -o a.pbm").err;
    cr_assert(strstr(report, "     1       7          4     0.13       100\n"), "%s", report);
    cr_assert_str_empty(expect_success("bmp2gdram --quiet dot.pbm").err);

    report = expect_success("bmp2gdram --scale stretch --delay 70 dot.pbm").err;
    cr_assert(
        strstr(report, "for 2 of 2 frames; the worst is frame 1, at 78.3 ms for a delay of 70 ms"),
        "%s", report);
}
