/* The automatic choice on art of flat colours. */
#include <stb_image_write.h>
#include <stdlib.h>

#include "harness.h"
#include "support/random.h"

enum {
    WIDTH = 128,
    HEIGHT = 64,
    WHITE = 0xffffff,
    BLUE = 0x4a90e2
};

/* Colours as 0xRRGGBB, with a transparency above them. */
static uint32_t design[HEIGHT][WIDTH];

static void box(int x, int y, int width, int height, uint32_t colour)
{
    for (int i = 0; i < width * height; i++) {
        design[y + i / width][x + i % width] = colour;
    }
}

/* "EL", 9 strokes wide and 5 high. */
static void word(int x, int y, int stroke, uint32_t colour)
{
    static const char *const rows[] = {"####.#...", "#....#...", "###..#...", "#....#...",
                                       "####.####"};
    for (int i = 0; i < 45; i++) {
        if (rows[i / 9][i % 9] == '#') {
            box(x + i % 9 * stroke, y + i / 9 * stroke, stroke, stroke, colour);
        }
    }
}

static void save(const char *name, int scale)
{
    static uint8_t pixels[HEIGHT * WIDTH * 9][4];
    for (int i = 0; i < HEIGHT * WIDTH * scale * scale; i++) {
        const uint32_t colour = design[i / (WIDTH * scale) / scale][i % (WIDTH * scale) / scale];
        memcpy(pixels[i], (uint8_t[]){colour >> 16, colour >> 8, colour, ~colour >> 24}, 4);
    }
    const char *path = scratch_path(name);
    cr_assert(strstr(name, ".jpg")
                  ? stbi_write_jpg(path, WIDTH * scale, HEIGHT * scale, 4, pixels, 75)
                  : stbi_write_tga(path, WIDTH * scale, HEIGHT * scale, 4, pixels));
}

static bool is_on(const char *art, int x, int y)
{
    return art[y * (WIDTH + 1) + x] == '#';
}

/* The sides between two colours at which the dots change, there or one dot further. */
static void expect_every_border(const char *art, const char *what)
{
    int sides = 0;
    int lost = 0;
    for (int i = 0; i < 2 * WIDTH * HEIGHT; i++) {
        const int x = i / 2 % WIDTH, y = i / 2 / WIDTH, right = i % 2, down = !right;
        if (x < 2 || y < 2 || x > WIDTH - 4 || y > HEIGHT - 4 ||
            design[y][x] == design[y + down][x + right]) {
            continue;
        }
        int on = 0;
        for (int step = -1; step <= 2; step++) {
            on += is_on(art, x + step * right, y + step * down);
        }
        sides++;
        lost += on == 0 || on == 4;
    }
    cr_assert_leq(lost * 25, sides, "%s loses %d of %d sides:\n%s", what, lost, sides, art);
}

static void expect_exactly(const char *art, uint32_t ink, int x, int y, int width, int height)
{
    int wrong = 0;
    for (int i = 0; i < width * height; i++) {
        wrong += is_on(art, x + i % width, y + i / width) !=
                 (design[y + i / width][x + i % width] == ink);
    }
    cr_assert_eq(wrong, 0, "\n%s", art);
}

Test(logos, black_lettering_on_a_badge_is_on_and_the_badge_is_outlined)
{
    static const uint32_t badges[] = {BLUE, 0xd02020, 0x20a040, 0x102060, 0xffd000, 0xf0f0f0};
    for (int i = 0; i < 6; i++) {
        box(0, 0, WIDTH, HEIGHT, WHITE);
        box(10, 8, 108, 48, badges[i]);
        word(30, 20, 1 + i % 4, 0);
        save("badge.tga", 1 + i % 3);
        const char *art = convert_to_art(i % 2 ? "badge.tga" : "--threshold auto badge.tga");
        expect_exactly(art, 0, 12, 10, 104, 44);
        expect_every_border(art, "a badge");
    }
}

Test(logos, a_smoothed_word_on_a_badge_has_the_dots_of_the_word_alone)
{
    const size_t word_alone =
        count_dark(convert_to_art("--threshold 66 $ROOT/tests/bmp2gdram/logos/badge.png"));
    const char *art = convert_to_art("$ROOT/tests/bmp2gdram/logos/badge.png");
    size_t inside = 0;
    for (int i = 0; i < 80 * 30; i++) {
        inside += is_on(art, 24 + i % 80, 17 + i / 80);
    }
    cr_assert_gt(word_alone, 200);
    cr_assert(inside >= word_alone * 9 / 10 && inside <= word_alone * 11 / 10, "\n%s", art);
}

Test(logos, colours_of_one_grey_stay_apart_also_in_a_jpeg)
{
    box(0, 0, WIDTH, HEIGHT, 0xe03030);
    word(20, 12, 8, 0x209020);
    save("alike.tga", 1);
    save("alike.jpg", 3);
    expect_every_border(convert_to_art("alike.tga"), "alike.tga");
    expect_every_border(convert_to_art("alike.jpg"), "alike.jpg");
}

Test(logos, a_single_dot_survives)
{
    box(0, 0, WIDTH, HEIGHT, WHITE);
    box(0, 0, 60, HEIGHT, 0);
    box(90, 30, 1, 1, 0xffff00);
    box(30, 30, 1, 1, 0x0000c0);
    save("dots.tga", 1);
    const char *art = convert_to_art("dots.tga");
    cr_assert(is_on(art, 90, 30) && !is_on(art, 30, 30));
    cr_assert_eq(count_dark(art), 60 * HEIGHT);
}

/* Any two differ clearly. */
static uint32_t deal_colour(rng *random, bool dealt[64])
{
    uint32_t index = rng_below(random, 64);
    while (dealt[index]) {
        index = (index + 1) % 64;
    }
    dealt[index] = true;
    return 0x55 * (index >> 4 << 16 | (index >> 2 & 3) << 8 | (index & 3));
}

Test(logos, random_screens_of_panels_and_labels_keep_every_border)
{
    rng random = {7};
    for (int round = 0; round < 40; round++) {
        bool dealt[64] = {false};
        box(0, 0, WIDTH, HEIGHT, deal_colour(&random, dealt));
        for (int i = 0; i < 4; i++) {
            const int x = 6 + i % 2 * 58, y = 5 + i / 2 * 27;
            box(x, y, rng_one_in(&random, 2) ? 58 : 50, rng_one_in(&random, 2) ? 27 : 22,
                deal_colour(&random, dealt));
            if (!rng_one_in(&random, 3)) {
                word(x + 5, y + 3, rng_range(&random, 1, 3), deal_colour(&random, dealt));
            }
        }
        save("screen.tga", 1 + round % 2);
        expect_every_border(convert_to_art("screen.tga"), "a screen");
    }
}

Test(logos, two_tones_come_through_exactly_with_the_darker_on)
{
    static const uint32_t pairs[][2] = {{0, WHITE}, {BLUE, WHITE}, {0x800000, 0xffd000}};
    rng random = {3};
    for (int i = 0; i < 3; i++) {
        box(0, 0, WIDTH, HEIGHT, pairs[i][1]);
        for (int count = 0; count < 300; count++) {
            box(rng_range(&random, 0, 120), rng_range(&random, 0, 56), rng_range(&random, 1, 8),
                rng_range(&random, 1, 2), pairs[i][count % 5 == 0]);
        }
        save("two.tga", 1 + i);
        expect_exactly(convert_to_art("two.tga"), pairs[i][0], 0, 0, WIDTH, HEIGHT);
    }
}

Test(logos, a_gradient_is_dithered_and_pale_lettering_beside_it_is_solid)
{
    box(0, 0, WIDTH, HEIGHT, WHITE);
    for (int x = 0; x < 40; x++) {
        box(8 + x, 12, 1, 40, 0x010101 * (uint32_t)(48 + 4 * x));
    }
    word(64, 20, 5, 0xffe060);
    save("mixed.tga", 1);
    const char *art = convert_to_art("mixed.tga");
    expect_exactly(art, 0xffe060, 56, 0, 72, HEIGHT);
    int changes = 0;
    for (int y = 12; y < 52; y++) {
        changes += is_on(art, 28, y) != is_on(art, 28, y + 1);
    }
    cr_assert_gt(changes, 15);
}

Test(logos, a_colour_has_one_fill_in_all_frames)
{
    box(0, 0, WIDTH, HEIGHT, WHITE);
    box(10, 8, 108, 48, BLUE);
    save("a.tga", 1);
    word(30, 20, 3, 0);
    save("b.tga", 1);
    const char *first = convert_to_art("a.tga b.tga");
    const char *second = strstr(first, "--\n") + 3;
    cr_assert_arr_eq(first, second, 18 * (WIDTH + 1));
    expect_every_border(second, "the second frame");
}

Test(logos, white_on_transparent_is_never_lost_silently)
{
    box(0, 0, WIDTH, HEIGHT, 0xff000000);
    word(10, 10, 4, WHITE);
    save("icon.tga", 1);
    cr_expect(strstr(expect_success("bmp2gdram --mask icon.tga").err,
                     "every dot within the mask is off"));
    cr_expect_str_empty(expect_success("bmp2gdram --mask --invert icon.tga").err);
    word(70, 10, 4, 0);
    save("icon.tga", 1);
    cr_expect(strstr(expect_success("bmp2gdram icon.tga").err, "try --background grey"));
    cr_expect_str_empty(expect_success("bmp2gdram --background grey icon.tga").err);
    expect_every_border(convert_to_art("--background grey icon.tga"), "on grey");
}
