#include "convert.h"

#include <inttypes.h>
#include <stdlib.h>

#include "common/diag.h"

enum {
    /* A grey this close to the background does not show on it. */
    UNSEEN_GREY = 6,
    /* Fewer hidden dots than this are a fringe, and no part of the picture. */
    LEAST_HIDDEN_DOTS = 8
};

static bool make_view(const convert_options *options, const image *frame, const char *path,
                      image_view *view)
{
    *view = view_upright(frame);
    image_area crop = options->crop;
    if (crop.width > 0) {
        if (crop.x + crop.width > view->width || crop.y + crop.height > view->height) {
            return diag_error(path, "--crop %dx%d+%d+%d reaches outside the %dx%d picture",
                              crop.width, crop.height, crop.x, crop.y, view->width, view->height);
        }
        *view = view_crop(*view, crop);
    }
    for (int turn = 0; turn < options->quarter_turns; turn++) {
        *view = view_turn_clockwise(*view);
    }
    if (options->flip & CONVERT_FLIP_HORIZONTAL) {
        *view = view_mirror(*view);
    }
    if (options->flip & CONVERT_FLIP_VERTICAL) {
        *view = view_upend(*view);
    }
    return true;
}

static bool settle_size(conversion *work, layout_size size, const char *path)
{
    screen_frames *frames = &work->frames;
    if (size.width > INT16_MAX || size.height > INT16_MAX) {
        return diag_error(path,
                          "a bitmap of %" PRId64 "x%" PRId64 " is too large: the limit is %d dots "
                          "a side; give --size",
                          size.width, size.height, INT16_MAX);
    }
    if (frames->count > 0 && (size.width != frames->width || size.height != frames->height)) {
        return diag_error(path,
                          "it comes out at %" PRId64 "x%" PRId64 " and the first frame at %dx%d; "
                          "give --size WxH",
                          size.width, size.height, frames->width, frames->height);
    }
    if (frames->count == IMAGE_LIMITS.frames) {
        return diag_error(path, "too many frames: the limit is %zu", frames->count);
    }
    if (size.width * size.height * (int64_t)(frames->count + 1) > CONVERT_MAX_DOTS) {
        return diag_error(path, "the result is too large: the limit is %d million dots",
                          CONVERT_MAX_DOTS / 1000000);
    }
    frames->width = (int16_t)size.width;
    frames->height = (int16_t)size.height;
    frames->is_bitmap = work->options->bitmap;
    frames->masked = work->options->mask;
    return true;
}

static uint16_t delay_of(conversion *work, const image *frame)
{
    uint32_t delay_ms = work->options->delay_ms ? (uint32_t)work->options->delay_ms
                        : frame->delay_ms       ? frame->delay_ms
                                                : SCREEN_USUAL_DELAY_MS;
    work->delay_was_cut |= delay_ms > UINT16_MAX;
    return delay_ms > UINT16_MAX ? UINT16_MAX : (uint16_t)delay_ms;
}

static bool get_dot(const uint8_t *row, int32_t x)
{
    return row[x / 8] & 0x80 >> x % 8;
}

static void add_dot(uint8_t *row, int32_t x, bool on)
{
    row[x / 8] |= (uint8_t)(on << (7 - x % 8));
}

static void note_alpha(conversion *work, size_t number, image_area area, const uint8_t *alpha)
{
    screen_frames *frames = &work->frames;
    for (int32_t y = area.y; y < area.y + area.height; y++) {
        size_t row = number * screen_frame_size(frames) + (size_t)y * screen_stride(frames);
        for (int32_t x = area.x; x < area.x + area.width; x++, alpha++) {
            work->has_transparency |= *alpha < 255;
            if (frames->masked) {
                add_dot(frames->masks + row, x, *alpha >= 128);
            }
        }
    }
}

/* Whether nothing within two dots differs from the background, though some of it is clear. */
static bool is_hidden(const resample_job *job, int32_t x, int32_t y)
{
    bool borders_on_clear = false;
    for (int32_t v = y > 2 ? y - 2 : 0; v <= y + 2 && v < job->y.count; v++) {
        for (int32_t u = x > 2 ? x - 2 : 0; u <= x + 2 && u < job->x.count; u++) {
            const size_t dot = (size_t)v * (size_t)job->x.count + (size_t)u;
            if (abs(job->grey[dot] - job->background) > UNSEEN_GREY) {
                return false;
            }
            borders_on_clear |= job->alpha[dot] < 128;
        }
    }
    return borders_on_clear;
}

static void count_hidden_dots(conversion *work, const resample_job *job)
{
    const uint8_t *alpha = job->alpha;
    for (int32_t y = 0; y < job->y.count && work->hidden_dots < LEAST_HIDDEN_DOTS; y++) {
        for (int32_t x = 0; x < job->x.count; x++) {
            work->hidden_dots += *alpha++ >= 128 && is_hidden(job, x, y);
        }
    }
}

/* NULL once the work is too large to be examined as flat art. */
static colour_dot *allocate_colours(conversion *work, size_t dots)
{
    work->coloured_dots += dots <= FLAT_ART_MAX_FRAME_DOTS ? dots : FLAT_ART_MAX_DOTS + dots;
    return tone_wants_colours(&work->options->tone) && work->coloured_dots <= FLAT_ART_MAX_DOTS
               ? must_allocate(dots, sizeof(colour_dot))
               : NULL;
}

/* Fills in the job's colours alone, from the frame's own. Its greys are overwritten. */
static void resample_colours(const convert_options *options, const image *frame, resample_job job)
{
    image in_colour = *frame;
    in_colour.pixels = frame->colours;
    in_colour.layout = IMAGE_RGB;
    uint64_t histogram[256] = {0};
    job.histogram = histogram;
    make_view(options, &in_colour, NULL, &job.source);
    resample(&job);
}

bool convert_add(conversion *work, const image *frame, const char *path)
{
    const convert_options *options = work->options;
    image_view view;
    if (!make_view(options, frame, path, &view)) {
        return false;
    }
    layout_size own = {view.width, view.height};
    layout_size size = layout_complete(options->size, own);
    if (!settle_size(work, size, path)) {
        return false;
    }
    /* A side that was worked out has been rounded, which must not leave a margin. */
    bool exact = options->size.width && options->size.height;
    layout placed =
        layout_place(own, size, exact ? options->scale : LAYOUT_STRETCH, options->align);
    size_t dots = (size_t)placed.area.width * (size_t)placed.area.height;
    resample_job job = {.source = view,
                        .x = placed.x,
                        .y = placed.y,
                        .background = options->background,
                        .grey = must_allocate(dots, 1),
                        .alpha = must_allocate(dots, 1),
                        .histogram = work->source_histogram};
    colour_dot *colours = job.colours = allocate_colours(work, dots);
    if (colours && frame->colours) {
        resample_colours(options, frame, job);
        job.colours = NULL;
    }
    resample(&job);

    size_t number = screen_frames_add(&work->frames, delay_of(work, frame));
    work->pictures = must_reallocate(work->pictures, work->frames.capacity, sizeof(grey_picture));
    work->pictures[number] = (grey_picture){job.grey, colours, placed.area};
    note_alpha(work, number, placed.area, job.alpha);
    if (work->has_transparency) {
        count_hidden_dots(work, &job);
    }
    free(job.alpha);
    return true;
}

/* Returns how many dots of the picture itself are dark. */
static size_t dither_frame(conversion *work, size_t number, const tone_plan *plan)
{
    const screen_frames *frames = &work->frames;
    const grey_picture *picture = &work->pictures[number];
    image_area area = picture->area;
    st7920_dither_config config = {.method = plan->method,
                                   .width = (int16_t)area.width,
                                   .threshold = plan->threshold,
                                   .memory_words = ST7920_ATKINSON_WORDS(area.width)};
    config.memory = must_allocate(config.memory_words, sizeof *config.memory);
    st7920_dither dither;
    st7920_dither_init(&dither, &config);

    bool dark_margin = work->options->background < 128;
    size_t dark_dots = 0;
    uint8_t *row = frames->bits + number * screen_frame_size(frames);
    for (int32_t y = -area.y; y < frames->height - area.y; y++, row += screen_stride(frames)) {
        uint8_t *line = y >= 0 && y < area.height ? picture->grey + y * area.width : NULL;
        if (line) {
            st7920_dither_row(&dither, line, line);
        }
        for (int32_t x = -area.x; x < frames->width - area.x; x++) {
            bool inside = line && x >= 0 && x < area.width;
            bool dark = inside ? get_dot(line, x) : dark_margin;
            dark_dots += inside && dark;
            add_dot(row, x + area.x, dark != work->options->invert);
        }
    }
    free(config.memory);
    return dark_dots;
}

static const char *why_uniform(const conversion *work, const tone_plan *plan, bool dark)
{
    if (work->has_transparency && dark == (work->options->background < 128)) {
        return dark ? "the picture is dark on transparent; try --background white"
                    : "the picture is light on transparent; try --background black";
    }
    if (plan->darkest == plan->lightest) {
        return work->options->crop.width ? "the cropped area is one flat colour"
                                         : "the picture is one flat colour";
    }
    return dark ? "the picture is too dark or its lines too thin; try --threshold auto or --gamma 2"
                : "the picture is too pale or its lines too thin; try --threshold auto or "
                  "--gamma 0.5";
}

/* Whether any dot within a mask is on. */
static bool shows_through_masks(const screen_frames *frames)
{
    for (size_t i = 0; i < frames->count * screen_frame_size(frames); i++) {
        if (frames->bits[i] & frames->masks[i]) {
            return true;
        }
    }
    return false;
}

static void warn_of_blanks(const conversion *work, const tone_plan *plan, size_t dark_dots,
                           size_t dots, const char *path)
{
    const convert_options *options = work->options;
    if (options->mask && work->has_transparency) {
        if (!shows_through_masks(&work->frames)) {
            diag_warning(
                path,
                "every dot within the mask is off, so it is blank on a clear screen; %s --invert",
                options->invert ? "leave out" : "for a light icon, add");
        }
    } else if (dark_dots == 0 || dark_dots == dots) {
        diag_warning(path, "every dot is %s: %s", (dark_dots > 0) != options->invert ? "on" : "off",
                     why_uniform(work, plan, dark_dots > 0));
    } else if (work->hidden_dots >= LEAST_HIDDEN_DOTS) {
        diag_warning(path, "parts of the picture are the colour of the background behind its "
                           "transparency, and do not show; try --background grey");
    }
}

void convert_finish(conversion *work, const char *path)
{
    const convert_options *options = work->options;
    tone_plan plan =
        tone_choose(&options->tone, work->pictures, work->frames.count, work->source_histogram);
    size_t dots = 0;
    size_t dark_dots = 0;
    for (size_t i = 0; i < work->frames.count; i++) {
        dots += (size_t)work->pictures[i].area.width * (size_t)work->pictures[i].area.height;
        tone_apply(&plan, &work->pictures[i]);
        dark_dots += dither_frame(work, i, &plan);
    }
    warn_of_blanks(work, &plan, dark_dots, dots, path);
    if (options->mask && !work->has_transparency) {
        diag_warning(path, "the picture has no transparency, so its mask is solid");
    }
    if (work->delay_was_cut) {
        diag_warning(path, "a delay was cut to %d ms, the longest there is", UINT16_MAX);
    }
}

void convert_free(conversion *work)
{
    for (size_t i = 0; i < work->frames.count; i++) {
        free(work->pictures[i].grey);
        free(work->pictures[i].colours);
    }
    free(work->pictures);
    screen_frames_free(&work->frames);
}
