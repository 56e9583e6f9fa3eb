/* BMP pixels: plain rows of any depth, and RLE4, RLE8 and RLE24. */
#include <stdlib.h>
#include <string.h>

#include "bmp.h"
#include "common/byte_order.h"

typedef struct channel {
    unsigned shift;
    uint32_t maximum;
} channel;

uint64_t bmp_row_size(const bmp *file)
{
    return ((uint64_t)file->frame.width * file->depth + 31) / 32 * 4;
}

/* Rows are numbered in the order of the file. */
static uint8_t *pixel_at(const bmp *file, size_t x, size_t row)
{
    size_t y = file->top_down ? row : (size_t)file->frame.height - 1 - row;
    return file->frame.pixels + 4 * (y * (size_t)file->frame.width + x);
}

/* Pixel `n` of packed palette indices, or of blue, green and red bytes. */
static bool look_up(const bmp *file, const uint8_t *bytes, size_t n, uint8_t *rgba)
{
    if (file->depth == 24) {
        const uint8_t colour[4] = {bytes[3 * n + 2], bytes[3 * n + 1], bytes[3 * n], 255};
        memcpy(rgba, colour, 4);
        return true;
    }
    size_t bit = n * file->depth;
    unsigned index =
        (unsigned)bytes[bit / 8] >> (8 - file->depth - bit % 8) & ((1U << file->depth) - 1);
    memcpy(rgba, file->palette[index], 4);
    return index < file->colours || image_damaged(file->decoder, "a pixel is not in its palette");
}

static channel channel_of(uint32_t mask)
{
    channel result = {0, mask};
    for (; result.maximum && !(result.maximum & 1); result.maximum >>= 1) {
        result.shift++;
    }
    return result;
}

static void unmask_row(const bmp *file, const uint8_t *bytes, uint8_t *rgba)
{
    size_t size = file->depth / 8;
    for (size_t c = 0; c < 4; c++) {
        channel part = channel_of(file->masks[c]);
        uint8_t absent = c == 3 ? 255 : 0;
        for (size_t x = 0; x < (size_t)file->frame.width; x++) {
            uint32_t value = little_endian(bytes + x * size, size) >> part.shift & part.maximum;
            rgba[4 * x + c] = part.maximum ? image_sample(value, part.maximum) : absent;
        }
    }
}

static bool convert_row(const bmp *file, const uint8_t *bytes, uint8_t *rgba)
{
    if (file->depth > 8 && (file->depth != 24 || file->masks[0] != 0xff0000)) {
        unmask_row(file, bytes, rgba);
        return true;
    }
    for (size_t x = 0; x < (size_t)file->frame.width; x++) {
        if (!look_up(file, bytes, x, rgba + 4 * x)) {
            return false;
        }
    }
    return true;
}

bool bmp_read_rows(bmp *file)
{
    size_t size = (size_t)bmp_row_size(file);
    size_t needed = ((size_t)file->frame.width * file->depth + 7) / 8;
    uint8_t *bytes = image_allocate(file->decoder, size);
    bool good = bytes != NULL;
    for (size_t row = 0; good && row < (size_t)file->frame.height; row++) {
        good = (stream_read_some(&file->decoder->stream, bytes, size) >= needed ||
                image_cut_short(file->decoder)) &&
               convert_row(file, bytes, pixel_at(file, 0, row));
        image_report_progress(file->decoder);
    }
    free(bytes);
    image_ignore_empty_alpha(&file->frame);
    return good;
}

typedef struct pen {
    size_t x, row;
} pen;

/* Draws `count` pixels that repeat with the given period. */
static bool draw_run(const bmp *file, pen *at, const uint8_t *bytes, size_t count, size_t period)
{
    /* ImageMagick codes the padding of each row too. */
    size_t padded_width = (size_t)bmp_row_size(file) * 8 / file->depth;
    if (at->x + count > padded_width) {
        return image_damaged(file->decoder, "a run goes past the end of its row");
    }
    for (size_t i = 0; i < count; i++, at->x++) {
        if (at->x < (size_t)file->frame.width &&
            !look_up(file, bytes, i % period, pixel_at(file, at->x, at->row))) {
            return false;
        }
    }
    return true;
}

/* Pixels that the runs skip stay transparent. */
bool bmp_read_runs(bmp *file)
{
    enum {
        END_OF_ROW,
        END_OF_PICTURE,
        MOVE
    };
    image_stream *stream = &file->decoder->stream;
    size_t height = (size_t)file->frame.height;
    uint8_t bytes[3 * 256];
    pen at = {0, 0};
    bool good = true;
    while (good && at.row < height && stream_read(stream, bytes, 2)) {
        size_t count = bytes[0];
        size_t escape = bytes[1];
        if (count > 0) {
            if (file->depth == 24 && !stream_read(stream, bytes + 2, 2)) {
                break;
            }
            good = draw_run(file, &at, bytes + 1, count, file->depth == 4 ? 2 : 1);
        } else if (escape == END_OF_ROW) {
            at = (pen){0, at.row + 1};
            image_report_progress(file->decoder);
        } else if (escape == END_OF_PICTURE) {
            return true;
        } else if (!stream_read(stream, bytes,
                                escape == MOVE ? 2 : (escape * file->depth + 15) / 16 * 2)) {
            break;
        } else if (escape == MOVE) {
            at = (pen){at.x + bytes[0], at.row + bytes[1]};
        } else {
            good = draw_run(file, &at, bytes, escape, escape);
        }
    }
    bool complete = at.row >= height || (at.row + 1 == height && at.x >= (size_t)file->frame.width);
    return good && (complete || image_cut_short(file->decoder));
}
