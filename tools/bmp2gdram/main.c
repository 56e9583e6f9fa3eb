/* bmp2gdram: picture files to screens, bitmaps and animations. */
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "common/diag.h"
#include "common/output.h"
#include "options.h"
#include "os/os.h"
#include "progress.h"

enum {
    SLOW_PIXELS = 20000000
};

typedef struct run {
    const bmp2gdram_options *options;
    conversion work;
    progress_line progress;
    size_t input;      /* the one being read */
    int64_t file_size; /* its size, or -1 if unknown */
    long frames_seen;
} run;

static bool has_enough(const run *state)
{
    return state->frames_seen > state->options->range.last;
}

static bool take_frame(void *context, const image *frame)
{
    run *state = context;
    if (state->frames_seen >= state->options->range.first &&
        !convert_add(&state->work, frame, state->options->inputs[state->input])) {
        return false;
    }
    state->frames_seen++;
    return !has_enough(state);
}

static void show_progress(void *context, uint64_t offset, uint64_t frame_pixels)
{
    run *state = context;
    /* stb takes in a whole PNG at once, and is then silent while it works. */
    if (frame_pixels >= SLOW_PIXELS) {
        progress_expect_long_work(&state->progress);
    }
    double share = -1;
    if (state->file_size > 0) {
        share = ((double)state->input + (double)offset / (double)state->file_size) /
                (double)state->options->input_count;
    }
    progress_show(&state->progress, share, (size_t)state->frames_seen);
}

static struct image_chosen chosen_in_next_file(const run *state)
{
    const struct frame_range *range = &state->options->range;
    const long first = range->first > state->frames_seen ? range->first : state->frames_seen;
    return (struct image_chosen){
        .skipped = (uint64_t)(first - state->frames_seen),
        .count = range->last == LONG_MAX ? 0 : (uint64_t)(range->last - first + 1)};
}

static enum image_dump may_be_dump(const bmp2gdram_options *options, const char *path)
{
    if (options->inputs_are_dumps) {
        return IMAGE_DUMP_ALWAYS;
    }
    const bool is_described = options->packing.layout || options->packing.width;
    return is_described || cli_same_name(cli_extension(path), "bin") ? IMAGE_DUMP_UNLESS_SIGNED
                                                                     : IMAGE_DUMP_NEVER;
}

static bool read_input(run *state)
{
    const bmp2gdram_options *options = state->options;
    const char *path = options->inputs[state->input];
    FILE *file = strcmp(path, "-") == 0 ? stdin : os_open(path);
    if (!file) {
        return diag_error(path, "cannot read: %s", strerror(errno));
    }
    state->file_size = os_file_size(file);

    image_decoder decoder = {
        .limits = IMAGE_LIMITS,
        .take = take_frame,
        .progress = show_progress,
        .context = state,
        .chosen = chosen_in_next_file(state),
        .dump = may_be_dump(options, path),
        .wish = options->packing,
        .panel = {.width = options->panel.width, .height = options->panel.height},
        .array_name = options->array_name};
    bool decoded = image_decode(&decoder, file);
    if (file != stdin) {
        fclose(file);
    }
    if (decoder.error[0] || decoder.note[0] || decoder.warning[0]) {
        progress_hide(&state->progress);
    }
    if (decoder.error[0]) {
        return diag_error(path, "%s", decoder.error);
    }
    if (decoder.note[0] && !options->output.quiet) {
        diag_note(path, "%s", decoder.note);
    }
    if (decoder.warning[0]) {
        diag_warning(path, "%s", decoder.warning);
    }
    return decoded || has_enough(state);
}

static bool read_inputs(run *state)
{
    const bmp2gdram_options *options = state->options;
    for (size_t i = 0; i < options->input_count; i++) {
        if (!output_spares_input(options->output.path, options->inputs[i])) {
            return false;
        }
    }
    for (; state->input < options->input_count && !has_enough(state); state->input++) {
        if (!read_input(state)) {
            return false;
        }
    }
    long needed = options->range.last == LONG_MAX ? options->range.first : options->range.last;
    return state->frames_seen > needed ||
           diag_error(options->inputs[options->input_count - 1],
                      "--frames asks for frame %ld, but the last is frame %ld", needed,
                      state->frames_seen - 1);
}

int main(int argc, char **argv)
{
    const bmp2gdram_options options = bmp2gdram_parse(argc, argv);
    run state = {.options = &options,
                 .work = {.options = &options.convert},
                 .progress = progress_start(!options.output.quiet)};
    bool good = read_inputs(&state);
    progress_hide(&state.progress);
    if (good) {
        convert_finish(&state.work, options.input_count == 1 ? options.inputs[0] : NULL);
        good = screen_write(&state.work.frames, &options.output);
    }
    convert_free(&state.work);
    return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
