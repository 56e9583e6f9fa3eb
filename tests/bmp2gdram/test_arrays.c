/* Pictures as C arrays and raw dumps, in the styles of the programs that write them. */
#include <stdlib.h>

#include "harness.h"
#include "support/random.h"

enum {
    MOST_BYTES = 1024
};

typedef struct packed {
    uint8_t bytes[MOST_BYTES];
    size_t size;
} packed;

/* Rings and a slope, so that no wrong packing gives the same dots. */
static bool sample_dot(int x, int y)
{
    return (((x - 9) * (x - 9) + (y - 11) * (y - 11)) / (90 + 6 * x) % 2 == 0) != (x > 2 * y + 5);
}

static const char *sample_art(int width, int height)
{
    static char art[130 * 64];
    char *at = art;
    for (int y = 0; y < height; y++, *at++ = '\n') {
        for (int x = 0; x < width; x++) {
            *at++ = sample_dot(x, y) ? '#' : '.';
        }
    }
    *at = '\0';
    return art;
}

/* Walks the picture as a converter does, with bytes that run across or down. */
static packed pack(const char *layout, bool lsb, int width, int height)
{
    const bool down = !strcmp(layout, "vertical") || !strcmp(layout, "columns");
    const bool x_first = !strcmp(layout, "rows") || !strcmp(layout, "vertical");
    const int across = down ? width : (width + 7) / 8;
    const int high = down ? (height + 7) / 8 : height;
    packed result = {.size = (size_t)(across * high)};
    for (int i = 0; i < across * high; i++) {
        const int column = x_first ? i % across : i / high;
        const int row = x_first ? i / across : i % high;
        for (int bit = 0; bit < 8; bit++) {
            const int x = down ? column : 8 * column + bit;
            const int y = down ? 8 * row + bit : row;
            result.bytes[i] |= (x < width && y < height && sample_dot(x, y))
                               << (lsb ? bit : 7 - bit);
        }
    }
    return result;
}

static void write_array(const char *before, packed data, const char *after)
{
    FILE *file = fopen(scratch_path("in.c"), "wb");
    cr_assert_not_null(file);
    fputs(before, file);
    for (size_t i = 0; i < data.size; i++) {
        fprintf(file, "0x%02x,%s", data.bytes[i], i % 16 == 15 ? "\r\n" : "");
    }
    fputs(after, file);
    fclose(file);
}

static void expect_sample(const char *arguments, int width, int height)
{
    const char *got = convert_to_art(arguments);
    cr_expect_str_eq(got, sample_art(width, height), "%s gave\n%s", arguments, got);
}

static void expect_said(const char *command, const char *part)
{
    const char *said = expect_success(command).err;
    cr_expect(strstr(said, part), "%s said %s", command, said);
}

Test(arrays, every_layout_and_order_is_read_as_told_and_found_untold)
{
    static const char *const layouts[] = {"rows", "vertical", "columns", "strips"};
    for (size_t i = 0; i < 8; i++) {
        const packed data = pack(layouts[i / 2], i % 2, 45, 38);
        write_array("// 'a', 45x38px\nconst unsigned char a [] PROGMEM = {", data, "};");
        scratch_write("in.raw", data.bytes, data.size);
        expect_sample("--bitmap in.c", 45, 38);
        for (int is_raw = 0; is_raw < 2; is_raw++) {
            char arguments[100];
            snprintf(arguments, sizeof arguments,
                     "--bitmap --width 45 --height 38 --layout %s --bit-order %s in.%s",
                     layouts[i / 2], i % 2 ? "lsb" : "msb", is_raw ? "raw" : "c");
            expect_sample(arguments, 45, 38);
        }
    }
}

Test(arrays, the_size_is_found_wherever_converters_put_it)
{
    static const char *const styles[][2] = {
        {"#define SCREEN_WIDTH 128\n#define SCREEN_HEIGHT 64\n#define LOGO_HEIGHT 30\n"
         "#define LOGO_WIDTH (40)\nstatic const uint8_t PROGMEM logo_bmp[] = {",
         "};"},
        {"const int imageWidth = 40;\nbyte picture[] = {", "};"},
        {"enum { CAT_W = 40, CAT_H = 30 };\nchar cat[CAT_W / 8 * CAT_H] = {", "};"},
        {"#define X_BYTEWIDTH 5\nchar x[] = {", "};"},
        {"uchar code tab[]={\n/*--  \xbf\xed\xb6\xc8x\xb8\xdf\xb6\xc8=40x30  --*/\n", "};"},
        {"u8 code BMP1[] = {", "/*\"C:\\1.bmp\",0*/\n/* (40 X 30 )*/};"},
        {"// Width: 40\n// Height: 30\nchar a[] = {", "};"},
        {"char icon_40x30[] = {", "};"},
        {"const unsigned char gImage[150] = { /* 0X00,0X01,0X28,0X00,0X1E,0X00, */\n", "};"},
        {"const unsigned char gImage[156] = { 0X10,0X01,0X00,0X28,0X00,0X1E,\n", "};"},
        {"char sprite[] = {40, 30,", "};"},
        {"char rows[30][5] = {", "};"},
        {"// 'plain bytes', 40x30px\n", ""},
        {"char nothing_said[] = {", "};"},
    };
    for (size_t i = 0; i < sizeof styles / sizeof *styles; i++) {
        write_array(styles[i][0], pack("rows", false, 40, 30), styles[i][1]);
        cr_expect_str_eq(convert_to_art("--bitmap in.c"), sample_art(40, 30), "%s", styles[i][0]);
    }
    expect_said("bmp2gdram in.c", "read nothing_said as 40x30 (a guess), by rows");
}

Test(arrays, a_bare_screen_goes_by_rows_and_the_note_says_what_else_it_may_be)
{
    write_array("const unsigned char pic[1024] = {", pack("rows", false, 128, 64), "};");
    expect_sample("in.c", 128, 64);
    expect_said("bmp2gdram in.c", "128x64 (assumed from its 1024 bytes), by rows, bit 7 leftmost; "
                                  "--layout vertical, --bit-order lsb and --width change that\n");
    cr_expect_str_empty(expect_success("bmp2gdram -q in.c").err);
    write_array("const unsigned char pic [] = {", pack("vertical", true, 128, 64), "};");
    expect_said("bmp2gdram in.c", "it looks more like --layout vertical --bit-order lsb");
    expect_sample("--layout vertical in.c", 128, 64);
}

Test(arrays, two_defines_stay_xbm_unless_told_and_the_note_names_the_order)
{
    scratch_write_text("in.h", "#define WEDGE_WIDTH 16\n#define WEDGE_HEIGHT 2\n"
                               "static const unsigned char wedge[] = {0xF0,0x00, 0xFF,0xF0};");
    cr_expect_str_eq(convert_to_art("--bitmap in.h"), "....####........\n########....####\n");
    expect_said("bmp2gdram in.h", "bit 0 leftmost; --layout vertical, --bit-order msb");
    cr_expect_str_eq(convert_to_art("--bitmap --bit-order msb in.h"),
                     "####............\n############....\n");
}

Test(arrays, rows_that_are_drawn_in_binary_read_as_they_look)
{
    expect_art(
        DECODE("#define LOGO_HEIGHT 1\n#define LOGO_WIDTH 8\nchar logo_bmp[] = {0b11000010};"),
        "##....#.\n");
}

Test(arrays, noise_is_never_taken_for_another_packing)
{
    rng random = {5};
    for (int round = 0; round < 200; round++) {
        uint8_t bytes[32];
        rng_fill(&random, bytes, sizeof bytes);
        const packing wish = {.width = 16, .height = 16, .unit = 1};
        packing found;
        cr_assert(packing_guess(&wish, &(packing){.layout = PACKING_ROWS}, bytes, 32, &found));
        cr_assert(found.layout == PACKING_ROWS && found.order == PACKING_MSB);
    }
}

Test(arrays, words_are_rows_of_sixteen)
{
    expect_art(DECODE("// 12x2\nconst uint16_t a[] = {0xc010, 0x0180};"),
               "##.........#\n.......##...\n");
}

Test(dumps, are_gdram_unless_told_and_the_note_says_so)
{
    const packed rows = pack("rows", false, 128, 64);
    scratch_write("rows.bin", rows.bytes, rows.size);
    expect_said("bmp2gdram rows.bin", "in GDRAM order, bit 7 leftmost; ");
    expect_sample("--layout rows rows.bin", 128, 64);
    expect_success("bmp2gdram --layout rows rows.bin -o gdram.bin");
    expect_sample("gdram.bin", 128, 64);
    expect_said("bmp2gdram gdram.bin", "--layout rows, --bit-order lsb and --width change that");
    expect_success("od -An -v -tu1 gdram.bin | sed 's/[0-9]\\+/&,/g' >gdram.txt");
    expect_sample("--layout gdram gdram.txt", 128, 64);
    expect_success("bmp2gdram --crop 21x9 --bitmap gdram.bin -o part.bin");
    expect_failure("bmp2gdram part.bin", 1, "give --width");
    expect_sample("--bitmap --width 21 part.bin", 21, 9);
    expect_failure("bmp2gdram --width 32 part.bin", 1, "no multiple");
}

Test(marlin, boot_screens_in_every_notation)
{
    expect_art(DECODE("/** 128x64 */\n#pragma once\n#define CUSTOM_BOOTSCREEN_TIMEOUT 2500\n"
                      "#define CUSTOM_BOOTSCREEN_BMPWIDTH 10\n#define CUSTOM_BOOTSCREEN_INVERTED\n"
                      "const unsigned char custom_start_bmp[] PROGMEM = {\n"
                      "  B11000000,B01111111, // ##.......#\n  0b00000001,0x80,\n  3, 0 };"),
               "##.......#\n.......##.\n......##..\n");
#define BOOT_8X2 "#define CUSTOM_BOOTSCREEN_BMPWIDTH 8\n#define CUSTOM_BOOTSCREEN_BMPHEIGHT 2\n"
    decoded result = DECODE(BOOT_8X2 "char custom_start_bmp[] = {0x80, 0x03, 1, 1};");
    expect_art(result, "#.......\n......##\n");
    cr_expect(strstr(result.warning, "the last 2 bytes"));
    result = DECODE(BOOT_8X2 "char custom_start_bmp[] = {0x80};");
    expect_art(result, "#.......\n");
    cr_expect(strstr(result.warning, "only 1 of the 2 rows"));
}

Test(marlin, compact_boot_screens)
{
    expect_art(DECODE("#define CUSTOM_BOOTSCREEN_BMPWIDTH 8\n"
                      "char custom_start_bmp_rle[] = {0x12, 0xF0, 0x31, 0x00};"),
               "###.....\n........\n......##\n");
    const decoded result = DECODE("#define COMPACT_CUSTOM_BOOTSCREEN_EXT\n"
                                  "#define CUSTOM_BOOTSCREEN_BMPWIDTH 8\n"
                                  "char custom_start_bmp_rle[] = {0x1F, 0xF1, 0x25};");
    cr_expect_eq(count_dark(result.art), 256 + 16 + 2);
    cr_expect_eq(strlen(result.art), 35 * 9);
}

Test(marlin, each_array_of_a_status_screen_has_its_own_width)
{
    scratch_write_text("status.h",
                       "#define STATUS_BED_WIDTH 9\nchar status_bed_bmp[] = {0xff, 0x80};\n"
                       "#if HOTENDS > 1\n#define STATUS_LOGO_WIDTH 2\n"
                       "char status_logo_bmp[] = {0x40, 0x80};\n"
                       "#else\n#define STATUS_LOGO_WIDTH 3\n"
                       "char status_logo_bmp[] = {0xa0, 0x40};\n#endif\n"
                       "#define STATUS_HOTEND1_WIDTH 4\nchar status_hotend_a_bmp[] = {\n"
                       "#if HOTENDS > 1\n0x10\n#else\n0x90\n#endif\n};");
    cr_expect_str_eq(convert_to_art("--bitmap status.h"), "#.#\n.#.\n");
    expect_said("bmp2gdram status.h",
                "another: status_bed_bmp, status_logo_bmp:5, status_hotend_a_bmp");
    cr_expect_str_eq(convert_to_art("--bitmap --array status_logo_bmp:5 status.h"), ".#\n#.\n");
    cr_expect_str_eq(convert_to_art("--bitmap --array status_bed_bmp status.h"), "#########\n");
    cr_expect_str_eq(convert_to_art("--bitmap --array status_hotend_a_bmp status.h"), "#..#\n");
    expect_said("bmp2gdram --array status_hotend_a_bmp status.h", "has an #if within it");
    expect_failure("bmp2gdram --array fan status.h", 1,
                   "no array named fan, but has status_bed_bmp");
}

Test(arrays, the_picture_is_found_among_the_tables_of_a_program)
{
    expect_art(DECODE("const char title[] = \"Menu\"; uint8_t buffer[1024] = {0};\n"
                      "const int pins[] = {2, 3, A0, A1}; char digits[] = {1, 2, 3, 4, 5, 6, 7};\n"
                      "void setup() { buffer[3] = 1; }\n// 4x2\nchar art[] = {0x90, 0x60};"),
               "#..#\n.##.\n");
}

Test(arrays, mistakes_are_named)
{
    expect_refusal(DECODE("#include <a.h>\nint main(void) { return 0; }"), "no array of numbers");
    expect_refusal(DECODE("char a[] = {1, 2,\n0xg1, 4};"),
                   "cannot read a: line 2: expected a value");
    expect_refusal(DECODE("char a[] = {1, 2,"), "truncated");
    expect_refusal(
        DECODE("#define A_WIDTH 3\n#define A_HEIGHT 3\nshort a[] = {1,2,3,4,5,6,7,8,9};"),
        "a number for each pixel");
    expect_failure("echo P1 1 1 1 | bmp2gdram --width 64 -", 1, "To scale it, give --size");
    expect_failure("echo P1 1 1 1 | bmp2gdram --array a -", 1, "--array is for C source");
}

static void write_frames(void)
{
    scratch_write_text("two.pbm", "P1 10 2 1100000001 0010000000 P1 10 2 0000000011 1000000000");
}

Test(plain_c, an_array_needs_no_library_and_reads_back, .init = write_frames)
{
    scratch_write_text("main.c", "#include <stdio.h>\n#include \"art.h\"\nint main(void) {\n"
                                 "printf(\"%d %d \", ART_WIDTH, ART_HEIGHT);\n"
                                 "return !fwrite(art, sizeof art, 1, stdout); }\n");
    const run_result run =
        expect_success("bmp2gdram --bitmap -f array two.pbm -o art.h && test ! -e art.c && "
                       "cc -std=c89 -Wall -Wpedantic -Werror main.c && ./a.out");
    cr_assert_eq(run.out_size, 5 + 8);
    cr_assert_arr_eq(run.out, "10 2 \xc0\x40\x20\x00\x00\xc0\x80\x00", 13);
    expect_success("bmp2gdram --bitmap two.pbm -o a.pbm && bmp2gdram --bitmap art.h -o b.pbm && "
                   "bmp2gdram --bitmap two.pbm -o own.c && bmp2gdram --bitmap own.c -o c.pbm && "
                   "cmp a.pbm b.pbm && cmp a.pbm c.pbm");
    expect_failure("bmp2gdram -f array two.pbm -o main.c", 1, "has functions in it");
}

Test(plain_c, a_marlin_boot_screen_compiles_and_reads_back, .init = write_frames)
{
    scratch_write_text(
        "main.c", "#define PROGMEM\n"
                  "typedef struct { const unsigned char *bitmap; short duration; } boot_frame_t;\n"
                  "#include \"_Bootscreen.h\"\nint main(void) {\n"
                  "const boot_frame_t *last = &custom_bootscreen_animation[1];\n"
                  "return !(CUSTOM_BOOTSCREEN_BMPWIDTH == 10 && sizeof custom_start_bmp == 4 &&\n"
                  "last->bitmap[1] == 0xc0 && last->duration == 250); }\n");
    expect_success("bmp2gdram --bitmap --delay 250 -f marlin two.pbm -o _Bootscreen.h && "
                   "cc -Wall -Werror main.c && ./a.out");
    cr_expect_str_eq(convert_to_art("--bitmap _Bootscreen.h"), "##.......#\n..#.......\n");
    expect_said("bmp2gdram _Bootscreen.h", "custom_bootscreen_animation (an animation)");
    expect_success("bmp2gdram --bitmap --delay 250 two.pbm -o a.txt && bmp2gdram --bitmap "
                   "--array custom_bootscreen_animation _Bootscreen.h -o b.txt && cmp a.txt b.txt");
    expect_failure("bmp2gdram --panel 192x32 -f marlin two.pbm", 1, "too large for Marlin");
    expect_said("bmp2gdram two.pbm -o _Bootscreen.h", "add --format marlin");
}
