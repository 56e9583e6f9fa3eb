#include "harness.h"

static void write_picture(void)
{
    scratch_write_text("a.pbm", "P1 2 1 10");
}

TestSuite(manners, .init = write_picture);

Test(manners, help_and_version)
{
    cr_assert(strstr(expect_success("bmp2gdram --help").out, "Examples:"));
    cr_assert(strstr(expect_success("bmp2gdram --version").out, "bmp2gdram"));
}

Test(manners, a_wrong_command_line_is_explained)
{
    static const char *const cases[][2] = {
        {"", "no image"},
        {"--size 0x5 a.pbm", "--size takes"},
        {"--size 16 a.pbm", "--size takes"},
        {"--size x a.pbm", "--size takes"},
        {"--size 40000x a.pbm", "--size takes"},
        {"--crop 5x5+1 a.pbm", "--crop takes"},
        {"--frames 3-1 a.pbm", "--frames takes"},
        {"--threshold 256 a.pbm", "--threshold takes"},
        {"--background pink a.pbm", "--background takes"},
        {"--threshold 9 --dither bayer a.pbm", "use --gamma"},
        {"--name 2x a.pbm", "not a free identifier"},
        {"--bitmap -f serial a.pbm", "whole screens"},
        {"--mask -f xbm a.pbm", "no place for a mask"},
        {"a.pbm -o a.jpg", "no format has the extension .jpg"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char command[80];
        snprintf(command, sizeof command, "bmp2gdram %s", cases[i][0]);
        expect_failure(command, 2, cases[i][1]);
    }
}

Test(manners, unreadable_input_is_named)
{
    expect_failure("bmp2gdram a.pbm missing.png", 1, "missing.png: cannot read: No such file");
    expect_failure("mkdir folder; bmp2gdram folder", 1, "folder: cannot read: Is a directory");
    expect_failure("bmp2gdram -", 1, "standard input: the file is empty");
    expect_failure("yes | bmp2gdram -", 1, "not a picture");
}

Test(manners, the_extension_picks_the_format_unless_one_is_given)
{
    expect_success(
        "bmp2gdram a.pbm -o B.PBM && bmp2gdram a.pbm -f pbm -o b.png && cmp B.PBM b.png");
    expect_success("bmp2gdram a.pbm -f c -o all.h && grep -q TABLE_BEGIN all.h && test ! -e all.c");
    expect_success("bmp2gdram a.pbm -f h -o one.h && ! grep TABLE_BEGIN one.h && test ! -e one.c");
}

Test(manners, a_failure_leaves_every_file_as_it_was)
{
    expect_success("bmp2gdram a.pbm -o out.c && echo mine >own.h && echo P1 2 2 1 >cut.pbm");
    const char *before = expect_success("ls -A; cat *").out;
    expect_failure("bmp2gdram a.pbm cut.pbm -o out.c", 1, "cut.pbm: truncated PBM");
    expect_failure("bmp2gdram a.pbm -o own.c", 1, "own.h: bmp2gdram did not generate this file");
    expect_failure("bmp2gdram a.pbm -o a.pbm", 1, "a.pbm");
    expect_failure("bmp2gdram --size 8x20000 a.pbm a.pbm -o out.c", 1, "too tall");
    expect_failure("bmp2gdram --size 30000x30000 a.pbm -o out.c", 1, "400 million dots");
    cr_assert_str_eq(expect_success("ls -A; cat *").out, before);
    expect_success("bmp2gdram --bitmap a.pbm -o out.c && grep -q 'out_width = 2' out.h");
}

Test(manners, a_full_disk_is_an_error)
{
    expect_failure("bmp2gdram a.pbm >/dev/full", 1, "No space left");
}
