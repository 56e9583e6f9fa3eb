/* The kinds of BMP that stb_image refuses or misreads. */
#include "harness.h"

typedef struct bmp_spec {
    uint32_t header_size; /* 0 for 40 */
    int32_t width, height;
    uint32_t depth, compression, masks[4];
    uint32_t colours; /* greys from black to white */
} bmp_spec;

static void put(uint8_t *bytes, uint32_t value)
{
    for (int i = 0; i < 4; i++) {
        bytes[i] = (uint8_t)(value >> 8 * i);
    }
}

static decoded decode_bmp(bmp_spec spec, const char *pixels, size_t size)
{
    uint8_t bytes[512] = "BM";
    uint32_t header_size = spec.header_size ? spec.header_size : 40;
    uint32_t at = 14 + header_size + (header_size == 40 && spec.masks[0] ? 12 : 0);
    const uint32_t fields[] = {header_size,
                               (uint32_t)spec.width,
                               (uint32_t)spec.height,
                               1 | spec.depth << 16,
                               spec.compression,
                               0,
                               0,
                               0,
                               spec.colours,
                               0,
                               spec.masks[0],
                               spec.masks[1],
                               spec.masks[2],
                               spec.masks[3]};
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
        put(bytes + 14 + 4 * i, fields[i]);
    }
    for (uint32_t i = 0; i < spec.colours; i++, at += 4) {
        put(bytes + at, 0x010101 * (255 * i / (spec.colours - 1)));
    }
    put(bytes + 10, at);
    memcpy(bytes + at, pixels, size);
    return decode_bytes(bytes, at + size);
}

#define BMP(pixels, ...) decode_bmp((bmp_spec){__VA_ARGS__}, pixels, sizeof(pixels) - 1)

Test(bmp, two_bits_a_pixel)
{
    cr_assert_arr_eq(BMP("\x1b\x80\0\0", .width = 5, 1, 2, .colours = 4).greys,
                     "\0\x55\xaa\xff\xaa", 5);
}

Test(bmp, rows_go_up_unless_the_height_is_negative)
{
    expect_art(BMP("\x80\0\0\0\x40\0\0\0", .width = 2, 2, 1, .colours = 2), "#.\n.#\n");
    expect_art(BMP("\x80\0\0\0\x40\0\0\0", .width = 2, -2, 1, .colours = 2), ".#\n#.\n");
}

Test(bmp, headers_of_every_length)
{
    expect_art(BMP("\x80\0\0\0", .header_size = 16, 2, 1, 1, .colours = 2), ".#\n");
    expect_art(BMP("\x80\0\0\0", .header_size = 64, 2, 1, 1, .colours = 2), ".#\n");
    expect_art(BMP("\0\xf8\xff\x07", .header_size = 40, 2, 1, 16, 3, {0xf800, 0x7e0, 0x1f}),
               ".#\n");
    expect_art(BMP("\x0f\0\xf0\xff", .header_size = 52, 2, 1, 16, 3, {0xf, 0xf0, 0xf00}), ".#\n");
    expect_art(BMP("\x0f\0\xf0\xff", .header_size = 56, 2, 1, 16, 3, {0xf, 0xf0, 0xf00, 0xf000}),
               "_#\n");
}

Test(bmp, a_palette_in_a_true_colour_file_is_passed_over)
{
    expect_art(BMP("\xff\xff\xff\0\0\0\0\0", .width = 2, 1, 24, .colours = 3), ".#\n");
}

Test(bmp, alpha_counts_unless_it_is_all_zero)
{
    expect_art(BMP("\0\0\0\0\xff\xff\xff\0", .width = 2, 1, 32), "#.\n");
    expect_art(BMP("\0\0\0\0\xff\xff\xff\xff", .width = 2, 1, 32), "_.\n");
}

Test(bmp, runs_literals_and_moves)
{
    expect_art(BMP("\1\1\0\3\0\1\0\0\0\0"
                   "\0\2\2\1"
                   "\1\0\0\1",
                   .width = 4, 3, 8, 1, .colours = 2),
               "__#_\n____\n.#.#\n");
    expect_art(BMP("\5\x10\0\0"
                   "\0\5\x01\x10\x10\0\0\1",
                   .width = 5, 2, 4, 2, .colours = 2),
               "#..#.\n.#.#.\n");
    expect_art(BMP("\2\xff\xff\xff\1\0\0\0\0\1", .header_size = 64, 3, 1, 24, 4), "..#\n");
}

Test(bmp, damage_and_rarities_are_named)
{
    expect_refusal(BMP("\x09\0\0\1", .width = 4, 1, 8, 1, .colours = 2), "past the end of its row");
    expect_refusal(BMP("\2\0\0\0", .width = 2, 2, 8, 1, .colours = 2), "truncated BMP");
    expect_refusal(BMP("\2\0\0\0", .width = 1, 1, 8, .colours = 2), "not in its palette");
    expect_refusal(BMP("\0\0\0\0", .width = 1, 1, 8), "no palette");
    expect_refusal(BMP("\0\0\0\0", .header_size = 52, 1, 1, 16, 3, {5, 2, 8}), "mask has gaps");
    expect_refusal(BMP("\0\0\0\0", .width = -1, 1, 24), "its size is -1x1");
    expect_refusal(BMP("\0\0\0\0", .width = 1, INT32_MIN, 24), "too large");
    expect_refusal(BMP("\0\0\0\0\0\0\0\0", .width = 1, 1, 64), "64 bits a pixel is not supported");
    expect_refusal(BMP("\0\0\0\0", .header_size = 64, 1, 1, 1, 3, .colours = 2), "Huffman");
}
