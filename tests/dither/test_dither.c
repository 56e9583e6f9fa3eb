#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "st7920gfx/dither.h"
#include "support/random.h"

enum {
    SIDE = 64
};

typedef struct picture {
    int width;
    uint8_t grey[SIDE][SIDE];
    bool dots[SIDE][SIDE];
} picture;

/* The buffers are exactly as large as the header asks, and rows are dithered in place. */
static void dither(picture *image, st7920_dither_method method, uint8_t threshold)
{
    st7920_dither_config config = {
        .method = method, .width = (int16_t)image->width, .threshold = threshold};
    if (method >= ST7920_DITHER_FLOYD_STEINBERG) {
        config.memory_words = method == ST7920_DITHER_ATKINSON
                                  ? ST7920_ATKINSON_WORDS(image->width)
                                  : ST7920_FLOYD_STEINBERG_WORDS(image->width);
        config.memory = malloc(config.memory_words * sizeof *config.memory);
        memset(config.memory, 0x55, config.memory_words * sizeof *config.memory);
    }
    uint8_t *row = malloc((size_t)image->width);
    st7920_dither state;
    cr_assert_eq(st7920_dither_init(&state, &config), ST7920_OK);
    memset(image->dots, 0, sizeof image->dots);
    for (int y = 0; y < SIDE; y++) {
        memcpy(row, image->grey[y], (size_t)image->width);
        st7920_dither_row(&state, row, row);
        for (int x = 0; x < (image->width + 7) / 8 * 8; x++) {
            image->dots[y][x] = row[x / 8] >> (7 - x % 8) & 1;
        }
    }
    free(row);
    free(config.memory);
}

static picture random_picture(rng *random)
{
    picture image = {.width = rng_range(random, 1, SIDE)};
    rng_fill(random, image.grey, sizeof image.grey);
    return image;
}

/* The textbook form: each pixel hands its error on, over a whole picture of sums. */
static void diffuse(picture *image, const int weights[3][4], int divisor)
{
    int sums[SIDE + 2][SIDE + 3] = {{0}};
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < image->width; x++) {
            int sum = sums[y][x + 1];
            int value = image->grey[y][x] + (abs(sum) + divisor / 2) / divisor * (sum < 0 ? -1 : 1);
            image->dots[y][x] = value < 128;
            for (int i = 0; i < 12; i++) {
                sums[y + i / 4][x + i % 4] +=
                    weights[i / 4][i % 4] * (value < 128 ? value : value - 255);
            }
        }
    }
}

Test(dither, error_diffusion_matches_the_textbook)
{
    static const int floyd_steinberg[3][4] = {{0, 0, 7, 0}, {3, 5, 1, 0}, {0, 0, 0, 0}};
    static const int atkinson[3][4] = {{0, 0, 1, 1}, {1, 1, 1, 0}, {0, 1, 0, 0}};
    rng random = {1};
    for (int round = 0; round < 200; round++) {
        picture got = random_picture(&random);
        picture wanted = got;
        dither(&got, round % 2 ? ST7920_DITHER_ATKINSON : ST7920_DITHER_FLOYD_STEINBERG, 0);
        diffuse(&wanted, round % 2 ? atkinson : floyd_steinberg, round % 2 ? 8 : 16);
        cr_assert_arr_eq(got.dots, wanted.dots, sizeof got.dots, "round %d", round);
    }
}

Test(dither, bayer_and_thresholds_match_their_definitions)
{
    static const uint8_t ranks[8][8] = {
        {0, 32, 8, 40, 2, 34, 10, 42},  {48, 16, 56, 24, 50, 18, 58, 26},
        {12, 44, 4, 36, 14, 46, 6, 38}, {60, 28, 52, 20, 62, 30, 54, 22},
        {3, 35, 11, 43, 1, 33, 9, 41},  {51, 19, 59, 27, 49, 17, 57, 25},
        {15, 47, 7, 39, 13, 45, 5, 37}, {63, 31, 55, 23, 61, 29, 53, 21}};
    rng random = {2};
    for (int threshold = 0; threshold < 256; threshold++) {
        picture plain = random_picture(&random);
        picture bayer = plain;
        dither(&plain, ST7920_DITHER_NONE, (uint8_t)threshold);
        dither(&bayer, ST7920_DITHER_BAYER, 0);
        int wrong = 0;
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < plain.width; x++) {
                wrong += plain.dots[y][x] != (plain.grey[y][x] < (threshold ? threshold : 128));
                wrong += bayer.dots[y][x] != (bayer.grey[y][x] < 4 * ranks[y % 8][x % 8] + 2);
            }
        }
        cr_assert_eq(wrong, 0);
    }
}

Test(dither, black_and_white_come_through_dot_for_dot)
{
    rng random = {3};
    for (st7920_dither_method method = 0; method <= ST7920_DITHER_ATKINSON; method++) {
        picture wanted = {.width = SIDE - 3};
        for (int i = 0; i < SIDE * wanted.width; i++) {
            bool dark = rng_one_in(&random, 2);
            wanted.dots[i % SIDE][i / SIDE] = dark;
            wanted.grey[i % SIDE][i / SIDE] = dark ? 0 : 255;
        }
        picture got = wanted;
        dither(&got, method, 0);
        cr_assert_arr_eq(got.dots, wanted.dots, sizeof got.dots);
    }
}

Test(dither, a_flat_grey_keeps_its_darkness)
{
    for (int grey = 0; grey < 256; grey++) {
        for (st7920_dither_method method = ST7920_DITHER_BAYER;
             method <= ST7920_DITHER_FLOYD_STEINBERG; method++) {
            picture image = {.width = SIDE};
            memset(image.grey, grey, sizeof image.grey);
            dither(&image, method, 0);
            int dark = 0;
            for (int i = 0; i < SIDE * SIDE; i++) {
                dark += image.dots[i / SIDE][i % SIDE];
            }
            cr_assert_leq(abs(255 - grey - dark * 255 / (SIDE * SIDE)), 3, "grey %d", grey);
        }
    }
}

Test(dither, a_bad_config_is_refused)
{
    int16_t memory[19];
    st7920_dither state;
    const st7920_dither_config no_width = {0};
    const st7920_dither_config no_method = {.method = ST7920_DITHER_ATKINSON + 1, .width = 1};
    const st7920_dither_config no_memory = {ST7920_DITHER_FLOYD_STEINBERG, 10, .memory_words = 10};
    const st7920_dither_config too_little = {ST7920_DITHER_ATKINSON, 10, 0, memory, 19};
    cr_assert_eq(st7920_dither_init(&state, &no_width), ST7920_ERROR_ARGUMENT);
    cr_assert_eq(st7920_dither_init(&state, &no_method), ST7920_ERROR_ARGUMENT);
    cr_assert_eq(st7920_dither_init(&state, &no_memory), ST7920_ERROR_SPACE);
    cr_assert_eq(st7920_dither_init(&state, &too_little), ST7920_ERROR_SPACE);
}
