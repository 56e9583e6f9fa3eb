#include <criterion/criterion.h>
#include <stb_image.h>
#include <string.h>

#include "support/run.h"
#include "support/scratch.h"

/* 0C 34 36, then the word C001 at row 1. */
static const char capture[] = "\xf8\x00\xc0\x30\x40\x30\x60\x80\x10\x80\x00\xfa\xc0\x00\x00\x10";

static void write_captures(void)
{
    scratch_write("whole.bin", capture, sizeof capture - 1);
    scratch_write("tail.bin", "\xf8\x80\x10\x80\x00\xfa\xc0\x00\x00\x10", 10);
}

TestSuite(tool, .init = write_captures);

Test(tool, text_formats)
{
    run_result result = run_shell("st7920sim --running --panel 3x32 -f ASCII tail.bin | head -3");
    cr_expect_str_eq(result.out, "...\n##.\n...\n");
    cr_expect_str_empty(result.err);
    result = run_shell("st7920sim --running --panel 3x32 -f terminal - <tail.bin | head -2");
    cr_expect_str_eq(result.out, "┌───┐\n│▄▄ │\n");
}

Test(tool, pbm_is_the_default_and_pads_rows)
{
    const run_result result = run_shell("st7920sim --running --panel 9x32 tail.bin");
    cr_assert_eq(result.out_size, 8 + 2 * 32);
    cr_expect_arr_eq(result.out, "P4\n9 32\n\0\0\xc0\0", 12);
}

Test(tool, a_png_follows_the_extension_and_shows_the_dots)
{
    cr_assert_eq(run_shell("st7920sim --running --scale 4 -o a.PNG tail.bin").status, 0);
    int width = 0;
    int height = 0;
    stbi_uc *grey = stbi_load(scratch_path("a.PNG"), &width, &height, NULL, 1);
    cr_assert(grey != NULL && width == 4 * (128 + 6) && height == 4 * (64 + 6));
    for (int x = 0; x < 16; x++) {
        cr_expect_eq(grey[4 * (3 + 1) * width + 4 * (3 + x)] < 128, 0xc001 >> (15 - x) & 1);
    }
    stbi_image_free(grey);
}

Test(tool, a_stacked_panel_takes_a_capture_for_each_chip)
{
    cr_expect_eq(run_shell("st7920sim --panel 192x64 tail.bin").status, 2);
    const run_result result = run_shell("st7920sim --running --panel 192x64 -f ascii tail.bin "
                                        "tail.bin | grep -n '#' | cut -d: -f1");
    cr_expect_str_eq(result.out, "2\n34\n");
}

Test(tool, oddities_warn_unless_strict)
{
    run_result result = run_shell("st7920sim whole.bin");
    cr_expect_eq(result.status, 0);
    cr_expect_not_null(strstr(result.err, "whole.bin: warning: byte 6: command 36 shows"));
    result = run_shell("st7920sim --strict whole.bin");
    cr_expect(result.status == 1 && result.out_size == 0);
    cr_expect_eq(run_shell("st7920sim --strict --running --spi-hz 222222 tail.bin").status, 0);
    cr_expect_eq(run_shell("st7920sim --strict --running --spi-hz 500000 tail.bin").status, 1);
    cr_expect_eq(
        run_shell("st7920sim --strict --running --spi-hz 500000 --timing fast tail.bin").status, 0);
}

Test(tool, other_files_are_refused_and_the_output_stays)
{
    scratch_write_text("empty", "");
    scratch_write_text("hex", "F8 00 C0\n");
    static const char *const inputs[] = {"empty", "hex", "absent", "a.png", "kept"};
    cr_assert_eq(run_shell("st7920sim -o a.png whole.bin && cp whole.bin kept").status, 0);
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        const run_result result = run_shell("st7920sim -o kept %s", inputs[i]);
        cr_expect(result.status == 1 && strstr(result.err, inputs[i]) != NULL, "%s", inputs[i]);
        cr_expect_eq(run_shell("cmp kept whole.bin").status, 0);
    }
}

Test(tool, a_full_disk_is_an_error)
{
    cr_expect_eq(run_shell("st7920sim whole.bin >/dev/full").status, 1);
    cr_expect_eq(run_shell("st7920sim --help >/dev/full").status, 1);
}
