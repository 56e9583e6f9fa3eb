#include "st7920gfx/dither.h"

#include <stdbool.h>
#include <string.h>

enum {
    MIDDLE = 128,
    WHITE = 255
};

/* What error diffusion carries along a row: the errors of the last two pixels, and one that a
 * pixel of the row above left behind. */
typedef struct carry {
    int16_t left, far_left, above_left;
} carry;

st7920_status st7920_dither_init(st7920_dither *dither, const st7920_dither_config *config)
{
    if ((unsigned)config->method > ST7920_DITHER_ATKINSON || config->width < 1) {
        return ST7920_ERROR_ARGUMENT;
    }
    if (config->method >= ST7920_DITHER_FLOYD_STEINBERG) {
        size_t words = config->method == ST7920_DITHER_ATKINSON
                           ? ST7920_ATKINSON_WORDS(config->width)
                           : ST7920_FLOYD_STEINBERG_WORDS(config->width);
        if (!config->memory || config->memory_words < words) {
            return ST7920_ERROR_SPACE;
        }
        memset(config->memory, 0, words * sizeof *config->memory);
    }
    dither->errors = config->memory;
    dither->width = (uint16_t)config->width;
    dither->method = (uint8_t)config->method;
    dither->threshold = config->threshold ? config->threshold : MIDDLE;
    dither->row = 0;
    return ST7920_OK;
}

/* The 8x8 Bayer matrix is the bits of x ^ y and y, interleaved and reversed. Its 64 ranks become
 * the thresholds 2, 6, ... 254. */
static uint8_t bayer_threshold(uint8_t x, uint8_t y)
{
    uint8_t mixed = x ^ y;
    return (uint8_t)((mixed & 1) << 7 | (y & 1) << 6 | (mixed & 2) << 4 | (y & 2) << 3 |
                     (mixed & 4) << 1 | (y & 4) | 2);
}

/* Each pixel gathers its neighbours' errors, so a row of them is all there is to keep, and the
 * sum is rounded once. */
static int16_t error_above_right(const st7920_dither *dither, uint16_t x)
{
    return x + 1U < dither->width ? dither->errors[x + 1] : 0;
}

static int16_t gather_floyd_steinberg(const st7920_dither *dither, uint16_t x, const carry *nearby)
{
    int sum = 7 * nearby->left + nearby->above_left + 5 * dither->errors[x] +
              3 * error_above_right(dither, x);
    return (int16_t)((sum + (sum < 0 ? -8 : 8)) / 16);
}

static int16_t gather_atkinson(const st7920_dither *dither, uint16_t x, const carry *nearby)
{
    int16_t *two_above = dither->errors + dither->width + x;
    int sum = nearby->far_left + nearby->left + nearby->above_left + dither->errors[x] +
              error_above_right(dither, x) + *two_above;
    *two_above = dither->errors[x];
    return (int16_t)((sum + (sum < 0 ? -4 : 4)) / 8);
}

static bool diffuse(const st7920_dither *dither, uint16_t x, uint8_t grey, carry *nearby)
{
    int16_t value = (int16_t)(grey + (dither->method == ST7920_DITHER_ATKINSON
                                          ? gather_atkinson(dither, x, nearby)
                                          : gather_floyd_steinberg(dither, x, nearby)));
    bool dark = value < MIDDLE;
    nearby->far_left = nearby->left;
    nearby->left = (int16_t)(dark ? value : value - WHITE);
    nearby->above_left = dither->errors[x];
    dither->errors[x] = nearby->left;
    return dark;
}

void st7920_dither_row(st7920_dither *dither, const uint8_t *grey, uint8_t *bits)
{
    carry nearby = {0, 0, 0};
    uint8_t byte = 0;
    for (uint16_t x = 0; x < dither->width; x++) {
        bool dark;
        if (dither->method == ST7920_DITHER_NONE) {
            dark = grey[x] < dither->threshold;
        } else if (dither->method == ST7920_DITHER_BAYER) {
            dark = grey[x] < bayer_threshold((uint8_t)x, dither->row);
        } else {
            dark = diffuse(dither, x, grey[x], &nearby);
        }
        byte = (uint8_t)(byte << 1 | dark);
        if (x % 8 == 7) {
            *bits++ = byte;
        }
    }
    if (dither->width % 8) {
        *bits = (uint8_t)(byte << (8 - dither->width % 8));
    }
    dither->row++;
}
