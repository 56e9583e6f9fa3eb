/* Whole files, as other programs wrote them. */
#include <glob.h>

#include "harness.h"

static glob_t find(const char *pattern, size_t at_least)
{
    glob_t found;
    cr_assert_eq(glob(pattern, 0, NULL, &found), 0);
    cr_assert_geq(found.gl_pathc, at_least);
    return found;
}

Test(files, every_way_of_saving_a_picture_gives_the_same_dots)
{
    glob_t found = find(IMAGES "*", 14);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *path = found.gl_pathv[i];
        run_result result = run_shell("f=\"$ROOT/%s\" e=\"$ROOT/" IMAGES "%sexpected.pbm\"; "
                                      "bmp2gdram --dither none -f pbm \"$f\" | cmp - \"$e\" && "
                                      "cat \"$f\" | bmp2gdram -f pbm - | cmp - \"$e\"",
                                      path, strstr(path, "dispose") ? "dispose_previous." : "");
        cr_expect(result.status == 0 && !*result.err, "%s: %s%s", path, result.out, result.err);
    }
    globfree(&found);
}

Test(files, an_odd_width_survives_every_format_and_no_cut_file_is_misread)
{
    glob_t found = find(SEEDS "flag.*", 25);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        size_t size = 0;
        const char *bytes = read_whole_file(found.gl_pathv[i], &size);
        expect_art(decode_bytes(bytes, size), FLAG);
        for (size_t cut = 1; cut < size; cut++) {
            decoded result = decode_bytes(bytes, cut);
            if (result.good ? strcmp(result.art, FLAG) != 0 : !result.error[0]) {
                cr_assert_fail("%s cut to %zu bytes:\n%s", found.gl_pathv[i], cut, result.art);
            }
        }
    }
    globfree(&found);
}

Test(files, other_formats_are_refused_by_name_with_a_hint)
{
    expect_refusal(DECODE("II*\0\x08\0\0\0"), "TIFF is not supported; save it as PNG");
    expect_refusal(DECODE("MM\0*\0\0\0\x08"), "TIFF is not supported");
    expect_refusal(DECODE("RIFF\x20\0\0\0WEBPVP8 "), "WebP is not supported; save it as PNG");
    expect_refusal(DECODE("\0\0\1\0\1\0\x10\x10\0\0\1\0\x20\0\x68\4\0\0\x16\0\0\0"), "ICO is not");
    expect_refusal(DECODE("\xef\xbb\xbf<?xml version='1.0'?>\n<svg/>"),
                   "SVG is not supported; render");
    expect_refusal(DECODE("\0\0\0\x18"
                          "ftypheic"),
                   "HEIC is not supported");
    expect_refusal(DECODE("BMW dealers near you, and their hours"), "not a picture");
}

/* Puts an EXIF segment behind the start mark of the JPEG. */
static decoded decode_with_orientation(uint8_t orientation, bool intel)
{
    uint8_t bytes[1024] = "\xff\xd8\xff\xe1\0\x1e"
                          "Exif\0\0";
    const uint8_t tiff[2][22] = {
        {'M', 'M', 0, 42, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation},
        {'I', 'I', 42, 0, 8, 0, 0, 0, 1, 0, 0x12, 1, 3, 0, 1, 0, 0, 0, orientation}};
    size_t size = 0;
    const char *jpeg = read_whole_file(SEEDS "flag.jpg", &size);
    memcpy(bytes + 12, tiff[intel], 22);
    memcpy(bytes + 34, jpeg + 2, size - 2);
    return decode_bytes(bytes, size + 32);
}

Test(files, all_eight_exif_orientations)
{
    /* From the EXIF standard: the sides on which the stored first row and first column show. */
    static const char *const sides[] = {"TL", "TL", "TR", "BR", "BL", "LT", "RT", "RB", "LB", "TL"};
    for (uint8_t orientation = 0; orientation <= 9; orientation++) {
        const char *side = sides[orientation];
        bool turned = side[0] == 'L' || side[0] == 'R';
        int width = turned ? 7 : 13;
        int height = turned ? 13 : 7;
        char wanted[128] = "";
        memset(wanted, '\n', (size_t)(width + 1) * (size_t)height);
        for (int i = 0; i < 7 * 13; i++) {
            int x = turned ? i / 13 : i % 13;
            int y = turned ? i % 13 : i / 13;
            x = strchr(side, 'R') ? width - 1 - x : x;
            y = strchr(side, 'B') ? height - 1 - y : y;
            wanted[y * (width + 1) + x] = FLAG[i / 13 * 14 + i % 13];
        }
        expect_art(decode_with_orientation(orientation, true), wanted);
        expect_art(decode_with_orientation(orientation, false), wanted);
    }
}

Test(files, a_png_with_a_changed_byte_is_refused)
{
    size_t size = 0;
    char bytes[256];
    const char *png = read_whole_file(SEEDS "flag.png", &size);
    memcpy(bytes, png, size);
    bytes[size - 24] ^= 1;
    expect_refusal(decode_bytes(bytes, size), "damaged PNG file: bad checksum");
}

Test(files, an_animated_png_gets_a_warning)
{
    size_t size = 0;
    char bytes[256];
    const char *png = read_whole_file(SEEDS "flag.png", &size);
    const char chunk[20] = "\0\0\0\x08"
                           "acTL\0\0\0\2";
    memcpy(bytes, png, 33);
    memcpy(bytes + 33, chunk, sizeof chunk);
    memcpy(bytes + 53, png + 33, size - 33);
    decoded result = decode_bytes(bytes, size + sizeof chunk);
    expect_art(result, FLAG);
    cr_assert(strstr(result.warning, "first frame"));
}

Test(files, tga_from_right_to_left_and_with_unused_alpha)
{
    expect_art(DECODE("\0\0\3\0\0\0\0\0\0\0\0\0\3\0\1\0\x08\x30"
                      "\0\xff\xff"),
               "..#\n");
    expect_art(DECODE("\0\0\2\0\0\0\0\0\0\0\0\0\2\0\1\0\x20\x28"
                      "\0\0\0\0\xff\xff\xff\0"),
               "#.\n");
}

Test(files, a_size_past_the_limit_is_refused_from_the_header_alone)
{
    const char *cause = "too large at 30000x30000: the limit is 250 megapixels";
    expect_refusal(DECODE("P4 30000 30000\n"), cause);
    expect_refusal(DECODE("GIF89a\x30\x75\x30\x75\0\0\0"), cause);
    expect_refusal(
        DECODE("\x89PNG\r\n\x1a\n\0\0\0\x0dIHDR\0\0\x75\x30\0\0\x75\x30\x08\0\0\0\0crc."), cause);
    expect_refusal(DECODE("\xff\xd8\xff\xc0\0\x0b\x08\x75\x30\x75\x30\1\1\x11\0"), cause);
    expect_refusal(DECODE("\0\0\2\0\0\0\0\0\0\0\0\0\x30\x75\x30\x75\x18\0"), cause);
    expect_refusal(DECODE("BM\0\0\0\0\0\0\0\0\x1a\0\0\0\x0c\0\0\0\x30\x75\x30\x75\1\0\x18\0"),
                   cause);
    expect_refusal(DECODE("#define a_width 30000\n#define a_height 30000\nchar a[] = {1};"), cause);
    expect_refusal(DECODE("P4 65536 1\n"), "65535 pixels a side");
    expect_failure("{ echo P5 30000 30000 255; cat /dev/zero; } | bmp2gdram -", 1, cause);
}

/* The sanitizer's cap stands in for ulimit -v, under which it cannot start. */
Test(files, a_lack_of_memory_is_not_called_damage)
{
    expect_success("echo P1 1 1 1 | bmp2gdram --size 1024x512 - -o large.png");
    expect_failure("ASAN_OPTIONS=allocator_may_return_null=1:max_allocation_size_mb=1:log_path=log "
                   "bmp2gdram large.png",
                   1, "large.png: out of memory for a PNG of");
}
