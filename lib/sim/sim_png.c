/* A picture as the usual yellow-green glass. It has a file of its own so that only programs that
 * call it need stb. */
#include <stb_image_write.h>
#include <stdlib.h>
#include <string.h>

#include "st7920sim.h"

enum {
    DEFAULT_SCALE = 6,
    MAX_SCALE = 32,
    LEAST_SCALE_WITH_GAPS = 3,
    COMFORTABLE_PIXELS = 2048,
    MAX_PIXELS = 256000000,
    MARGIN_DOTS = 3,
    CHANNELS = 3
};

static const uint8_t backlight[CHANNELS] = {0xb4, 0xd0, 0x48};
static const uint8_t dot_off[CHANNELS] = {0xa8, 0xc4, 0x42};
static const uint8_t dot_on[CHANNELS] = {0x16, 0x26, 0x1c};

static const uint8_t *colour_at(const st7920sim_picture *picture, size_t scale, size_t x, size_t y)
{
    /* In the left and top margins these wrap round, and so fall outside too. */
    const size_t column = x / scale - MARGIN_DOTS;
    const size_t row = y / scale - MARGIN_DOTS;
    const bool in_gap =
        scale >= LEAST_SCALE_WITH_GAPS && (x % scale == scale - 1 || y % scale == scale - 1);
    if (in_gap || column >= picture->width || row >= picture->height) {
        return backlight;
    }
    return picture->dots[row * picture->width + column] != 0 ? dot_on : dot_off;
}

static unsigned choose_scale(const st7920sim_picture *picture)
{
    const unsigned longer = picture->width > picture->height ? picture->width : picture->height;
    unsigned scale = DEFAULT_SCALE;
    while (scale > 1 && longer * scale > COMFORTABLE_PIXELS) {
        scale--;
    }
    return scale;
}

static void append(void *stream, void *bytes, int size)
{
    fwrite(bytes, 1, (size_t)size, stream);
}

st7920_status st7920sim_picture_write_png(const st7920sim_picture *picture, FILE *stream,
                                          unsigned scale)
{
    if (scale > MAX_SCALE) {
        return ST7920_ERROR_ARGUMENT;
    }
    scale = scale != 0 ? scale : choose_scale(picture);
    const size_t width = (size_t)scale * (picture->width + 2u * MARGIN_DOTS);
    const size_t height = (size_t)scale * (picture->height + 2u * MARGIN_DOTS);
    uint8_t *pixels = width <= MAX_PIXELS / height ? malloc(width * height * CHANNELS) : NULL;
    if (pixels == NULL) {
        return ST7920_ERROR_SPACE;
    }
    for (size_t y = 0; y < height; y++) {
        for (size_t x = 0; x < width; x++) {
            memcpy(&pixels[(y * width + x) * CHANNELS], colour_at(picture, scale, x, y), CHANNELS);
        }
    }
    const int encoded =
        stbi_write_png_to_func(append, stream, (int)width, (int)height, CHANNELS, pixels, 0);
    free(pixels);
    if (!encoded) {
        return ST7920_ERROR_SPACE;
    }
    return fflush(stream) == 0 && !ferror(stream) ? ST7920_OK : ST7920_ERROR_IO;
}
