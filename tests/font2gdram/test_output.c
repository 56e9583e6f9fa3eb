#include <stb_image.h>
#include <string.h>

#include "helpers.h"
#include "st7920gfx/fonts.h"

Test(c_output, builds_as_c_and_cpp_and_holds_the_binary_font)
{
    scratch_write_text("main.c", "#include <stdio.h>\n#include \"ui-font.h\"\n"
                                 "const struct st7920i_font_kind { int unused; } st7920i_font_v1;\n"
                                 "int main(int argc, char **argv) {\n"
                                 "    size_t size = 0; sscanf(argv[argc - 1], \"%zu\", &size);\n"
                                 "    fwrite(ui_font.source, 1, size, stdout);\n"
                                 "    return ui_font.ascent != 14;\n}\n");
    const run_result result = run_shell(
        "set -e; flags=\"-Wall -Wextra -Wpedantic -Werror -I$ROOT/include\"\n"
        "for out in ui-font.c font.bin; do font2gdram --font gb16 -t 'A功数*/' -o $out; done\n"
        "cc -std=c99 $flags -c ui-font.c -o c.o; c++ $flags -x c++ -c ui-font.c -o cpp.o\n"
        "for object in c.o cpp.o; do\n"
        "    cc $flags main.c $object -o main; ./main $(wc -c <font.bin) >out; cmp out font.bin\n"
        "done");
    cr_assert_eq(result.status, 0, "%s", result.err);
    expect_words(read_whole_file(scratch_path("ui-font.c"), NULL), "Academia Sinica");
}

Test(c_output, a_font_with_no_hashed_glyph_links_no_hash_look_up)
{
    expect_words(run_shell("font2gdram --font 6x10 --set ascii").out, "ST7920_FONT_V1_DIRECT(");
    expect_words(run_shell("font2gdram --font gb16 --set ascii -t 温").out, "ST7920_FONT_V1(");
}

Test(c_output, no_tool_replaces_a_program)
{
    static const char *const commands[] = {"font2gdram --font 6x10", "text2gdram --text A",
                                           "bmp2gdram $ROOT/tests/bmp2gdram/images/expected.pbm"};
    static const char program[] = "int main(void)\r\n{\r\n}\r\n";
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        const char *path = scratch_write_text("menu.c", program);
        const run_result refused = run_shell("%s -o menu.c", commands[i]);
        cr_assert_eq(refused.status, 1, "%s", commands[i]);
        expect_words(refused.err, "menu.c: has functions");
        cr_assert_str_eq(read_whole_file(path, NULL), program);
        /* From the second tool on, menu.h is there too, as the one before left it. */
        scratch_write_text("menu.c", "const char old[] = {1, 2};\n");
        cr_assert_eq(run_shell("%s -o menu.c", commands[i]).status, 0, "%s", commands[i]);
    }
}

Test(c_output, a_size_that_cannot_apply_gets_a_warning)
{
    expect_words(run_shell("font2gdram --font gb16 --size 12 -t A").err, "--size cannot change");
}

Test(raw_output, a_name_that_belies_the_height_gets_a_warning)
{
    expect_words(run_shell("font2gdram --font cjk12 -t 温 -o HZK16").err, "12 dots high");
    cr_assert_str_empty(run_shell("font2gdram -q --font cjk12 -t 温 -o HZK12").err);
}

Test(c_output, a_notice_stays_a_comment)
{
    write_bdf("a.bdf", BDF_UNICODE "COPYRIGHT \"\"\"Me\"\" */ oops /* ?\?/\"\n", BDF_DOT(65));
    const run_result result = run_shell("font2gdram --font a.bdf --name mine >a.c && "
                                        "cc -Wall -Werror -I$ROOT/include -c a.c && cat a.c");
    cr_assert_eq(result.status, 0, "%s", result.err);
    expect_words(result.out, "\"Me\"");
    expect_words(result.out, "const st7920_font mine =");
    expect_refusal("--font a.bdf --name 'a;b'", "--name");
}

Test(c_output, a_wildcard_may_take_in_the_last_output)
{
    scratch_write_text("main.c", "show(\"温\");");
    const run_result result = run_shell("set -e; font2gdram --font gb16 -o font.c *.c\n"
                                        "cp font.c first; font2gdram --font gb16 -o font.c *.[ch]\n"
                                        "cmp first font.c");
    cr_assert_eq(result.status, 0, "%s", result.err);
    expect_words(result.err, "font.c: 1 glyph in ");
}

Test(output, no_file_of_the_user_is_lost)
{
    scratch_write_text("menu.c", "\"a\"");
    scratch_write_text("ui.h", "mine");
    scratch_write_text("old.bin", "old");
    write_bdf("a.bdf", BDF_UNICODE, BDF_DOT(97));
    expect_refusal("--font 6x10 -o menu.c menu.c", "menu.c");
    expect_refusal("--font 6x10 -o ui.c menu.c", "ui.h");
    expect_refusal("--font 6x10 --format c -o ui.h", "will not replace");
    expect_refusal("--font a.bdf -f bin -o ./a.bdf", "a.bdf");
    expect_refusal("--font 6x10 --text 温 -o old.bin", "U+6E29");
    expect_refusal("--font 6x10 --text a -f hzk -o old.bin", "only GB2312");
    cr_assert_str_eq(run_shell("cat menu.c ui.h old.bin; ls").out,
                     "\"a\"mineolda.bdf\nmenu.c\nold.bin\nui.h\n");
    cr_assert_eq(run_shell("font2gdram --font 6x10 -o ui.c --no-header menu.c").status, 0);
    cr_assert_str_eq(run_shell("cat ui.h").out, "mine");
}

static void expect_cell(const char *file, size_t index, const st7920_font *font, uint32_t code,
                        int width)
{
    const int stride = (width + 7) / 8;
    const int height = font->ascent + font->descent;
    const uint8_t *cell = (const uint8_t *)file + index * (size_t)(stride * height);
    const probed_glyph glyph = probe_glyph(font, code);
    cr_assert(glyph.found);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < 8 * stride; x++) {
            cr_assert_eq(cell[y * stride + x / 8] >> (7 - x % 8) & 1,
                         probe_dot(&glyph, x, y - font->ascent));
        }
    }
}

Test(raw_output, hzk16_hzk12_and_asc16)
{
    cr_assert_eq(run_shell("font2gdram --font gb16 -o HZK16 && font2gdram --font gb16 -o asc16 && "
                           "font2gdram --font cjk12 -s gb2312-level1 -o 12.hzk")
                     .status,
                 0);
    size_t size;
    const char *file = read_whole_file(scratch_path("HZK16"), &size);
    cr_assert_eq(size, 261696);
    expect_cell(file, (0xB0 - 0xA1) * 94, &st7920_font_gb16, 0x554A, 16);
    expect_cell(file, (0xF7 - 0xA1) * 94 + 93, &st7920_font_gb16, 0x9F44, 16);
    file = read_whole_file(scratch_path("12.hzk"), &size);
    cr_assert_eq(size, 196272);
    expect_cell(file, (0xD6 - 0xA1) * 94 + 0xD0 - 0xA1, &st7920_font_cjk12, 0x4E2D, 12);
    file = read_whole_file(scratch_path("asc16"), &size);
    cr_assert_eq(size, 4096);
    expect_cell(file, 'g', &st7920_font_8x16, 'g', 8);
}

Test(raw_output, what_does_not_fit_is_named)
{
    expect_words(run_shell("font2gdram --font big5_16 -t 中溫 -o a.hzk").err,
                 "leaves out 1 character: U+6EAB");
    expect_words(run_shell("font2gdram --font 16x32 -t W -o a.asc").err,
                 "cut the edges off 1 character");
}

Test(specimen, shows_the_dots)
{
    write_bdf("a.bdf", BDF_UNICODE, BDF_CORNER(76));
    cr_assert_eq(run_shell("font2gdram --font a.bdf -o a.PNG").status, 0);
    int width;
    int height;
    uint8_t *pixels = stbi_load(scratch_path("a.PNG"), &width, &height, NULL, 1);
    cr_assert_not_null(pixels);
    char art[32] = "";
    size_t length = 0;
    for (int y = 4; y < 8; y++) { /* behind a margin of 4 dots, at 4 pixels a dot */
        for (int x = 4; x < 8; x++) {
            art[length++] = pixels[4 * y * width + 4 * x] == 0 ? '#' : '.';
        }
        art[length++] = '|';
    }
    stbi_image_free(pixels);
    cr_assert_str_eq(art, CORNER_ART);
}

Test(command_line, mistakes_are_explained)
{
    expect_refusal("my.ttf", "--font");
    expect_refusal("--font gb16 --set runes", "gb2312-level1");
    expect_refusal("--font gb16 --range 7E-20", "hexadecimal");
    expect_refusal("--font gb16 --text \"$(printf '\\316\\302')\"", "not UTF-8");
    expect_refusal("--font gb16 --encoding morse a.c", "--encoding");
    expect_refusal("--font gb16 -o font.dat", "--format");
    expect_refusal("--font gb16 -o font.h", "beside it");
    expect_refusal("--font gb16 --native gb2312 -o HZK16", "--native");
    expect_refusal("--font gb16 absent.c", "absent.c");
}

Test(command_line, help_lists_every_font_and_set)
{
    const char *help = run_shell("font2gdram --help").out;
    const run_result lists = run_shell("{ font2gdram --font none; font2gdram -s none; } 2>&1 | "
                                       "sed -n 's/.* are //p'");
    size_t count = 0;
    for (char *name = strtok((char *)lists.out, ", \n"); name != NULL;
         name = strtok(NULL, ", \n")) {
        expect_words(help, name);
        count++;
    }
    cr_assert_geq(count, 9 + 19);
}
