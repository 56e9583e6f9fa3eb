#include "tone.h"

#include <math.h>
#include <stdlib.h>

#include "common/diag.h"

enum {
    MIDDLE = 128,
    /* Greys closer than this are one tone with some noise. */
    SAME_TONE = 20,
    /* Levels are stretched until one pixel in this many is black, and as many white, */
    CLIP_SHARE = 100,
    /* unless the greys span less than this. */
    LEAST_SPAN = 64,
    /* A picture is shaded if more than one in this many of its foreground dots are. */
    SHADED_SHARE = 10
};

static size_t dots_in(const grey_picture *picture)
{
    return (size_t)picture->area.width * (size_t)picture->area.height;
}

static uint64_t count_between(const uint64_t histogram[256], int from, int to)
{
    uint64_t count = 0;
    for (int grey = from < 0 ? 0 : from; grey < to && grey < 256; grey++) {
        count += histogram[grey];
    }
    return count;
}

static int commonest_between(const uint64_t histogram[256], int from, int to)
{
    int best = from;
    for (int grey = from; grey < to; grey++) {
        best = histogram[grey] > histogram[best] ? grey : best;
    }
    return best;
}

/* The grey of the pixel with this rank, counted from the darkest. */
static int grey_at_rank(const uint64_t histogram[256], uint64_t rank)
{
    int grey = 0;
    for (; grey < 255 && rank >= histogram[grey]; grey++) {
        rank -= histogram[grey];
    }
    return grey;
}

/* Otsu's method: the threshold that best parts dark from light. 0 if there is only one tone. */
static int otsu_threshold(const uint64_t histogram[256])
{
    double count = 0;
    double sum = 0;
    for (int grey = 0; grey < 256; grey++) {
        count += (double)histogram[grey];
        sum += (double)histogram[grey] * grey;
    }
    double dark_count = 0;
    double dark_sum = 0;
    double best = 0;
    int threshold = 0;
    for (int grey = 0; grey < 255; grey++) {
        dark_count += (double)histogram[grey];
        dark_sum += (double)histogram[grey] * grey;
        if (dark_count == 0 || dark_count == count) {
            continue;
        }
        double dark = dark_sum / dark_count;
        double light = (sum - dark_sum) / (count - dark_count);
        double spread = dark_count * (count - dark_count) * (light - dark) * (light - dark);
        if (spread > best) {
            best = spread;
            threshold = light - dark >= SAME_TONE ? (int)((dark + light) / 2) + 1 : 0;
        }
    }
    return threshold;
}

/* Counts the dots that are neither ink nor paper, and that no edge explains. */
static uint64_t count_shaded(const grey_picture *picture, int ink, int paper)
{
    size_t width = (size_t)picture->area.width;
    uint64_t count = 0;
    for (size_t i = 0; i + width + 1 < dots_in(picture); i++) {
        const uint8_t *dot = picture->grey + i;
        count += abs(*dot - ink) > SAME_TONE && abs(*dot - paper) > SAME_TONE &&
                 abs(*dot - dot[1]) < SAME_TONE && abs(*dot - dot[width]) < SAME_TONE &&
                 abs(*dot - dot[width + 1]) < SAME_TONE;
    }
    return count;
}

/* Logos, text and line drawings have two tones, of whatever colours, and others only at edges. */
static bool is_two_tone(const grey_picture *pictures, size_t count, const uint64_t histogram[256],
                        const uint64_t source_histogram[256])
{
    int split = otsu_threshold(source_histogram);
    int ink = split ? commonest_between(source_histogram, 0, split) : 0;
    int paper = split ? commonest_between(source_histogram, split, 256) : 255;
    uint64_t shaded = 0;
    for (size_t i = 0; i < count; i++) {
        shaded += count_shaded(&pictures[i], ink, paper);
    }
    uint64_t inked = count_between(histogram, ink - SAME_TONE, ink + SAME_TONE + 1);
    uint64_t blank = count_between(histogram, paper - SAME_TONE, paper + SAME_TONE + 1);
    uint64_t foreground = count_between(histogram, 0, 256) - (inked > blank ? inked : blank);
    return shaded * SHADED_SHARE <= foreground;
}

static void make_curve(uint8_t curve[256], const tone_options *options, int black, int white)
{
    for (int grey = 0; grey < 256; grey++) {
        double level = (double)(grey - black) / (white - black);
        level = pow(fmin(fmax(level, 0), 1), 1 / options->gamma);
        level = (level - 0.5) * options->contrast + 0.5;
        curve[grey] = (uint8_t)lround(255 * fmin(fmax(level, 0), 1));
    }
}

static uint8_t automatic_threshold(const uint64_t histogram[256], const uint8_t curve[256])
{
    uint64_t curved[256] = {0};
    for (int grey = 0; grey < 256; grey++) {
        curved[curve[grey]] += histogram[grey];
    }
    int threshold = otsu_threshold(curved);
    return (uint8_t)(threshold ? threshold : MIDDLE);
}

bool tone_wants_colours(const tone_options *options)
{
    const bool is_automatic = options->threshold == TONE_AUTO ||
                              (options->threshold == TONE_UNSET && options->dither == TONE_AUTO);
    return is_automatic && options->gamma == 1 && options->contrast == 1;
}

static colour_picture colours_of(const grey_picture *picture)
{
    return (colour_picture){picture->colours, picture->area.width, picture->area.height};
}

/* Flat art is painted by its regions, unless the threshold that it would get keeps them all. */
static bool needs_painting(tone_plan *plan, const grey_picture *pictures, size_t count,
                           bool has_two_tones, bool allows_patterns)
{
    const bool is_dithered = plan->method != ST7920_DITHER_NONE;
    plan->art = flat_art_start(!has_two_tones);
    for (size_t i = 0; i < count; i++) {
        const colour_picture picture = colours_of(&pictures[i]);
        flat_art_examine(&plan->art, &picture, pictures[i].grey, plan->threshold);
    }
    return flat_art_conclude(&plan->art, allows_patterns) &&
           (is_dithered || plan->art.threshold_loses);
}

tone_plan tone_choose(const tone_options *options, const grey_picture *pictures, size_t count,
                      const uint64_t source_histogram[256])
{
    uint64_t histogram[256] = {0};
    for (size_t i = 0; i < count; i++) {
        for (size_t dot = 0; dot < dots_in(&pictures[i]); dot++) {
            histogram[pictures[i].grey[dot]]++;
        }
    }
    uint64_t last = count_between(histogram, 0, 256) - 1;
    tone_plan plan = {.method = ST7920_DITHER_NONE,
                      .threshold = MIDDLE,
                      .darkest = (uint8_t)grey_at_rank(histogram, 0),
                      .lightest = (uint8_t)grey_at_rank(histogram, last)};
    make_curve(plan.curve, options, 0, 255);

    const bool has_two_tones = is_two_tone(pictures, count, histogram, source_histogram);
    int threshold = options->threshold;
    if (options->dither != TONE_AUTO) {
        plan.method = (st7920_dither_method)options->dither;
    } else if (threshold == TONE_UNSET && has_two_tones) {
        threshold = TONE_AUTO;
    } else if (threshold == TONE_UNSET) {
        plan.method = count > 1 ? ST7920_DITHER_BAYER : ST7920_DITHER_FLOYD_STEINBERG;
        plan.sharpen = true;
        uint64_t source_last = count_between(source_histogram, 0, 256) - 1;
        int black = grey_at_rank(source_histogram, source_last / CLIP_SHARE);
        int white = grey_at_rank(source_histogram, source_last - source_last / CLIP_SHARE);
        if (white - black >= LEAST_SPAN) {
            make_curve(plan.curve, options, black, white);
        }
    }
    if (threshold != TONE_UNSET) {
        plan.threshold = threshold == TONE_AUTO ? automatic_threshold(histogram, plan.curve)
                                                : (uint8_t)threshold;
    }
    const bool has_greys = count_between(histogram, 1, 255) > 0;
    plan.paints_flat_art =
        pictures[count - 1].colours && has_greys &&
        needs_painting(&plan, pictures, count, has_two_tones, options->threshold == TONE_UNSET);
    return plan;
}

/* Dithering hides fine detail, so each dot is pushed away from the mean of its four neighbours.
 * Even areas keep their grey. */
static void sharpen(grey_picture *picture)
{
    int32_t width = picture->area.width;
    int32_t height = picture->area.height;
    uint8_t *sharp = must_allocate(dots_in(picture), 1);
    for (int32_t y = 0; y < height; y++) {
        for (int32_t x = 0; x < width; x++) {
            const uint8_t *dot = picture->grey + y * width + x;
            int around = dot[x > 0 ? -1 : 0] + dot[x + 1 < width ? 1 : 0] +
                         dot[y > 0 ? -width : 0] + dot[y + 1 < height ? width : 0];
            int grey = *dot + (4 * *dot - around) / 4;
            sharp[y * width + x] = (uint8_t)(grey < 0 ? 0 : grey > 255 ? 255 : grey);
        }
    }
    free(picture->grey);
    picture->grey = sharp;
}

void tone_apply(const tone_plan *plan, grey_picture *picture)
{
    for (size_t i = 0; i < dots_in(picture); i++) {
        picture->grey[i] = plan->curve[picture->grey[i]];
    }
    if (plan->sharpen) {
        sharpen(picture);
    }
    if (plan->paints_flat_art) {
        const colour_picture colours = colours_of(picture);
        flat_art_paint(&plan->art, &colours, picture->grey);
    }
}
