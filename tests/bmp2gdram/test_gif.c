#include "harness.h"

enum {
    KEEP = 1,
    BACKGROUND,
    PREVIOUS
};

/* A GIF of one row, in the colours black, white and a transparent one. */
typedef struct gif_builder {
    uint8_t bytes[1 << 19];
    size_t size;
} gif_builder;

static gif_builder gif;

static void put(const void *bytes, size_t size)
{
    memcpy(gif.bytes + gif.size, bytes, size);
    gif.size += size;
}

static void begin(uint16_t width, uint16_t height)
{
    const uint8_t screen[] = {width & 255, width >> 8, height & 255, height >> 8, 0x81, 1, 0};
    gif.size = 0;
    put("GIF89a", 6);
    put(screen, sizeof screen);
    put("\0\0\0\xff\xff\xff\0\0\0\0\0\0", 12);
}

/* With 7-bit indices every code is one byte, so short rows need no compression. */
static void add_frame(uint8_t x, const char *row, int disposal, uint8_t centiseconds)
{
    uint8_t width = (uint8_t)strlen(row);
    const uint8_t control[] = {0x21, 0xf9, 4, (uint8_t)(disposal << 2 | 1), centiseconds, 0, 2, 0};
    const uint8_t start[] = {0x2c, x, 0, 0, 0, width, 0, 1, 0, 0, 7, (uint8_t)(width + 2), 0x80};
    put(control, sizeof control);
    put(start, sizeof start);
    for (; *row; row++) {
        put(*row == '#' ? "\0" : *row == '.' ? "\1" : "\2", 1);
    }
    put("\x81", 2);
}

static decoded finish(void)
{
    put(";", 1);
    return decode_bytes(gif.bytes, gif.size);
}

Test(gif, every_disposal_mode)
{
    begin(6, 1);
    add_frame(0, "....", KEEP, 0);
    add_frame(1, "#_#", PREVIOUS, 0);
    add_frame(4, "##", PREVIOUS, 0);
    add_frame(2, "#_", BACKGROUND, 0);
    add_frame(0, "#", 0, 0);
    add_frame(5, ".", 0, 0);
    expect_art(finish(), "....__\n--\n"
                         ".#.#__\n--\n"
                         "....##\n--\n"
                         "..#.__\n--\n"
                         "#.____\n--\n"
                         "#.___.\n");
}

Test(gif, previous_on_the_first_frame_restores_nothing)
{
    begin(2, 1);
    add_frame(0, "##", PREVIOUS, 0);
    add_frame(1, ".", KEEP, 0);
    expect_art(finish(), "##\n--\n_.\n");
}

Test(gif, delays_are_those_that_browsers_use)
{
    begin(1, 1);
    for (uint8_t centiseconds = 0; centiseconds < 4; centiseconds++) {
        add_frame(0, "#", KEEP, centiseconds);
    }
    const uint32_t wanted[] = {100, 100, 20, 30};
    cr_assert_arr_eq(finish().delays_ms, wanted, sizeof wanted);
}

Test(gif, the_first_frame_enlarges_the_screen_and_later_ones_are_clipped)
{
    begin(0, 0);
    add_frame(0, "...", KEEP, 0);
    add_frame(2, "####", KEEP, 0);
    add_frame(9, "#", BACKGROUND, 0);
    expect_art(finish(), "...\n--\n..#\n--\n..#\n");
}

Test(gif, missing_parts_are_reported)
{
    begin(2, 1);
    expect_refusal(finish(), "no frames");

    begin(2, 1);
    add_frame(0, "#.", KEEP, 0);
    decoded unfinished = decode_bytes(gif.bytes, gif.size);
    expect_art(unfinished, "#.\n");
    cr_assert(strstr(unfinished.warning, "frames may be missing"));

    gif.bytes[gif.size - 3] = 0x81;
    expect_refusal(finish(), "too few pixels");
}

Test(gif, the_limits_apply_before_any_frame_is_decoded)
{
    begin(1, 1);
    for (int i = 0; i <= 20000; i++) {
        add_frame(0, "#", KEEP, 0);
    }
    expect_refusal(finish(), "too many frames");

    begin(10000, 10000);
    for (int i = 0; i <= 40; i++) {
        add_frame(0, "#", KEEP, 0);
    }
    expect_refusal(finish(), "4000 megapixels over all frames");
}

Test(gif, only_the_chosen_frames_count_toward_the_limit)
{
    begin(1, 1);
    for (int i = 0; i <= 20000; i++) {
        add_frame(0, i % 3 == 0 ? "#" : ".", KEEP, 5);
    }
    put(";", 1);
    scratch_write("long.gif", gif.bytes, gif.size);
    expect_success("yes 'P1 1 1 1' | head -n 20001 >long.pbm; head -c 20001 /dev/zero >long.bin");
    cr_expect_str_eq(convert_to_art("--bitmap --frames 0-1 long.gif"), "#\n--\n.\n");
    cr_expect_str_eq(convert_to_art("--bitmap --frames 19998- long.gif"), "#\n--\n.\n--\n.\n");
    cr_expect_str_eq(convert_to_art("--bitmap --frames 20000 long.pbm"), "#\n");
    cr_expect_str_eq(convert_to_art("--bitmap --width 2 --height 1 --frames 7 long.bin"), "..\n");
    expect_failure("bmp2gdram --frames 0-20000 long.gif", 1, "too many frames");
    expect_failure("bmp2gdram --width 2 --height 1 long.bin", 1, "too many frames");
}
