#include "resample.h"

#include <stdlib.h>

#include "common/diag.h"

typedef struct sum {
    uint64_t grey, alpha;
    uint64_t red, green, blue;
    /* The lightest grey, and how far the darkest lies below white, so that both start at 0. */
    unsigned lightness, darkness;
} sum;

/* The source pixels under a dot. Along an axis of `length` pixels and `scaled` dots, a pixel is
 * `scaled` units long and a dot `length`, so every overlap is a whole number. */
typedef struct cover {
    int64_t first, last;
    uint64_t first_weight, last_weight, inner_weight;
} cover;

static cover cover_of(const resample_axis *axis, int32_t length, int32_t dot)
{
    int64_t start = (axis->first + dot) * length;
    int64_t end = start + length;
    cover under = {.first = start / axis->scaled,
                   .last = (end - 1) / axis->scaled,
                   .first_weight = (uint64_t)length,
                   .inner_weight = (uint64_t)axis->scaled};
    if (under.last > under.first) {
        under.first_weight = (uint64_t)((under.first + 1) * axis->scaled - start);
        under.last_weight = (uint64_t)(end - under.last * axis->scaled);
    }
    return under;
}

static uint64_t weight_of(const cover *under, int64_t pixel)
{
    return pixel == under->first  ? under->first_weight
           : pixel == under->last ? under->last_weight
                                  : under->inner_weight;
}

static unsigned over_background(const resample_job *job, unsigned value, unsigned alpha)
{
    return alpha == 255 ? value : (value * alpha + job->background * (255 - alpha) + 127) / 255;
}

/* Adds what lies under one dot in one source row. */
static void add_span(const resample_job *job, const uint8_t *row, const cover *under,
                     uint64_t row_weight, sum *total)
{
    image_layout layout = job->source.layout;
    bool has_alpha = layout == IMAGE_GREY_ALPHA || layout == IMAGE_RGBA;
    sum span = *total;
    for (int64_t x = under->first; x <= under->last; x++) {
        const uint8_t *pixel = row + x * job->source.right;
        const bool has_colour = layout >= IMAGE_RGB;
        const unsigned alpha = has_alpha ? pixel[layout - 1] : 255;
        const unsigned grey = over_background(
            job, has_colour ? grey_of(pixel[0], pixel[1], pixel[2]) : pixel[0], alpha);
        const uint64_t weight = weight_of(under, x) * row_weight;
        job->histogram[grey]++;
        span.grey += grey * weight;
        span.alpha += alpha * weight;
        span.lightness = grey > span.lightness ? grey : span.lightness;
        span.darkness = 255 - grey > span.darkness ? 255 - grey : span.darkness;
        if (has_colour) {
            span.red += over_background(job, pixel[0], alpha) * weight;
            span.green += over_background(job, pixel[1], alpha) * weight;
            span.blue += over_background(job, pixel[2], alpha) * weight;
        }
    }
    *total = span;
}

static uint8_t mean_of(uint64_t total, uint64_t area)
{
    return (uint8_t)((total + area / 2) / area);
}

static void store(const resample_job *job, size_t dot, const sum *total)
{
    const uint64_t area = (uint64_t)job->source.width * (uint64_t)job->source.height;
    const uint8_t grey = mean_of(total->grey, area);
    job->grey[dot] = grey;
    job->alpha[dot] = mean_of(total->alpha, area);
    if (job->colours) {
        job->colours[dot].spread = (uint8_t)(total->lightness + total->darkness - 255);
        job->colours[dot].mean =
            job->source.layout < IMAGE_RGB
                ? (colour){grey, grey, grey}
                : (colour){mean_of(total->red, area), mean_of(total->green, area),
                           mean_of(total->blue, area)};
    }
}

/* Results are `right` and `down` bytes apart. */
static void resample_rows(const resample_job *job, size_t right, size_t down)
{
    const image_view *source = &job->source;
    size_t count = (size_t)job->x.count;
    sum *totals = must_allocate(count, sizeof *totals);
    cover *columns = must_allocate(count, sizeof *columns);
    for (size_t x = 0; x < count; x++) {
        columns[x] = cover_of(&job->x, source->width, (int32_t)x);
    }
    for (size_t y = 0; y < (size_t)job->y.count; y++) {
        cover rows = cover_of(&job->y, source->height, (int32_t)y);
        for (int64_t row = rows.first; row <= rows.last; row++) {
            for (size_t x = 0; x < count; x++) {
                add_span(job, source->origin + row * source->down, &columns[x],
                         weight_of(&rows, row), &totals[x]);
            }
        }
        for (size_t x = 0; x < count; x++) {
            store(job, y * down + x * right, &totals[x]);
            totals[x] = (sum){0};
        }
    }
    free(columns);
    free(totals);
}

void resample(const resample_job *job)
{
    size_t stride = (size_t)job->x.count;
    if (llabs(job->source.right) <= llabs(job->source.down)) {
        resample_rows(job, 1, stride);
        return;
    }
    /* A turned picture is still read in the order of memory. */
    resample_job turned = *job;
    turned.source = view_transpose(job->source);
    turned.x = job->y;
    turned.y = job->x;
    resample_rows(&turned, stride, 1);
}
