#include "bmp2gdram/resample.h"
#include "harness.h"
#include "support/random.h"

enum {
    MOST = 9
};

static const uint8_t *pixel_of(const image_view *view, int64_t x, int64_t y)
{
    return view->origin + y * view->down + x * view->right;
}

/* Enlarges to a size that both divide, and averages each dot's square of that. */
static uint8_t slow_average(const resample_job *job, int64_t x, int64_t y)
{
    const image_view *view = &job->source;
    int64_t area = view->width * view->height;
    int64_t sum = 0;
    for (int64_t i = 0; i < area; i++) {
        sum += *pixel_of(view, ((job->x.first + x) * view->width + i % view->width) / job->x.scaled,
                         ((job->y.first + y) * view->height + i / view->width) / job->y.scaled);
    }
    return (uint8_t)((sum + area / 2) / area);
}

static resample_axis random_axis(rng *random)
{
    int32_t scaled = rng_range(random, 1, MOST);
    int32_t first = rng_range(random, 0, scaled - 1);
    return (resample_axis){scaled, first, rng_range(random, 1, scaled - first)};
}

Test(resample, is_the_exact_area_average_at_any_ratio_and_orientation)
{
    rng random = {1};
    for (int round = 0; round < 3000; round++) {
        uint8_t pixels[MOST * MOST];
        uint8_t grey[MOST * MOST];
        uint8_t alpha[MOST * MOST];
        uint64_t histogram[256] = {0};
        rng_fill(&random, pixels, sizeof pixels);
        image frame = {.pixels = pixels, .layout = IMAGE_GREY, .orientation = round % 9};
        frame.width = rng_range(&random, 1, MOST);
        frame.height = rng_range(&random, 1, MOST);
        resample_job job = {
            .source = view_upright(&frame), .grey = grey, .alpha = alpha, .histogram = histogram};
        job.x = random_axis(&random);
        job.y = random_axis(&random);
        resample(&job);
        for (int32_t i = 0; i < job.x.count * job.y.count; i++) {
            if (grey[i] != slow_average(&job, i % job.x.count, i / job.x.count) ||
                alpha[i] != 255) {
                cr_assert_fail("round %d, dot %d", round, i);
            }
        }
    }
}

Test(resample, the_colour_of_a_transparent_pixel_does_not_bleed)
{
    uint8_t pixels[] = {255, 255, 255, 0, 0, 255, 0, 255};
    image frame = {.pixels = pixels, .width = 2, .height = 1, .layout = IMAGE_RGBA};
    uint8_t grey = 0;
    uint8_t alpha = 0;
    uint64_t histogram[256] = {0};
    resample(&(resample_job){
        view_upright(&frame), {1, 0, 1}, {1, 0, 1}, 21, &grey, &alpha, histogram, NULL});
    cr_assert_eq(grey, (21 + 149) / 2);
    cr_assert_eq(alpha, 128);
}
