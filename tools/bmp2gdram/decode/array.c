/* Pictures in C source: XBM, Marlin's screens, and the arrays of any converter. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "array_choice.h"
#include "array_size.h"
#include "common/diag.h"
#include "formats.h"
#include "marlin_rle.h"

/* How one array is to be read. */
typedef struct reading {
    const c_array *array;
    array_size stated;
    const uint8_t *bytes; /* after any header */
    size_t size;
    packing packing;
    size_t frames;
} reading;

static const char *name_of(const c_array *array)
{
    return array->name[0] ? array->name : "the list of numbers";
}

static bool has_a_number_a_pixel(const reading *plan)
{
    const packing *how = &plan->packing;
    return plan->size / how->unit == (uint64_t)how->width * (uint64_t)how->height;
}

static bool refuse_length(image_decoder *decoder, const reading *plan)
{
    const packing *how = &plan->packing;
    const c_array *array = plan->array;
    const uint64_t needed = packing_size(how);
    if (has_a_number_a_pixel(plan)) {
        return image_fail(decoder,
                          "line %zu: %s has a number for each pixel, so it is in colour or grey; "
                          "only arrays of one bit a dot are read. If it is frames, give --height",
                          array->line, name_of(array));
    }
    return image_fail(decoder,
                      "line %zu: the array is too %s for %" PRId32 "x%" PRId32 ": %s has %zu "
                      "bytes, not %" PRIu64 "; --width, --height and --layout change the size",
                      array->line, plan->size < needed ? "short" : "long", how->width, how->height,
                      name_of(array), plan->size, needed);
}

/* Marlin draws what whole rows there are, up to the stated height, and so does a bare --width. */
static bool settle_for_whole_rows(image_decoder *decoder, reading *plan)
{
    packing *how = &plan->packing;
    const uint64_t rows = packing_rows_in(how, plan->size);
    const int32_t stated = how->height;
    if (rows == 0) {
        how->height = stated ? stated : 1;
        return refuse_length(decoder, plan);
    }
    if (stated == 0 || rows < (uint64_t)stated) {
        how->height = rows < INT32_MAX ? (int32_t)rows : INT32_MAX;
    }
    if (how->height < stated) {
        image_warn(decoder, "%s has only %" PRId32 " of the %" PRId32 " rows that are stated",
                   name_of(plan->array), how->height, stated);
    } else if (packing_size(how) < plan->size) {
        image_warn(decoder,
                   "the last %" PRIu64 " bytes of %s lie beyond %" PRId32 "x%" PRId32
                   ", and were left out; are --width and --height right?",
                   plan->size - packing_size(how), name_of(plan->array), how->width, how->height);
    }
    return true;
}

/* The width that the way it is written suggests: name[0], or a line, is one row. 0 for none. */
static int32_t written_width(const c_array *array)
{
    const size_t row = array->item_size ? array->item_size : array->line_size;
    return row <= IMAGE_MAX_SIDE / 8 ? 8 * (int32_t)row : 0;
}

/* Given that its length is that of several. */
static bool may_be_frames(const reading *plan)
{
    const array_dialect dialect = plan->stated.dialect;
    if (plan->array->item_size == packing_size(&plan->packing) || dialect == ARRAY_GENERATED ||
        plan->stated.is_assumed) {
        return true;
    }
    return dialect == ARRAY_UNKNOWN && !has_a_number_a_pixel(plan);
}

static bool plan_reading(image_decoder *decoder, const c_file *file, const packing *options,
                         reading *plan)
{
    const c_array *array = plan->array;
    plan->stated = array_find_size(file, array, options, &decoder->panel);
    plan->bytes = array->bytes + plan->stated.header_size;
    plan->size = array->size - plan->stated.header_size;
    plan->frames = 1;

    packing usual = plan->stated.packing;
    const array_dialect dialect = plan->stated.dialect;
    /* A bare screen is read by a plain rule, which scripts can rely on. */
    const bool is_fixed = dialect != ARRAY_UNKNOWN || plan->stated.is_assumed;
    packing wish = {.layout = options->layout ? options->layout
                              : is_fixed      ? usual.layout
                                              : PACKING_ANY_LAYOUT,
                    .order = options->order,
                    .width = options->width ? options->width : usual.width,
                    .height = options->height ? options->height : usual.height,
                    .unit = usual.unit};
    if (is_fixed && !wish.order && wish.layout == usual.layout) {
        wish.order = usual.order;
    }
    if (wish.width && !image_check_size(decoder, wish.width, wish.height ? wish.height : 1)) {
        return false;
    }
    usual.width = written_width(array);
    if (packing_guess(&wish, &usual, plan->bytes, plan->size, &plan->packing)) {
        plan->frames = plan->size / (size_t)packing_size(&plan->packing);
        if (plan->frames == 1 || options->height || may_be_frames(plan)) {
            return true;
        }
        plan->frames = 1;
    } else if (!wish.width) {
        return image_fail(decoder, "line %zu: nothing says how wide %s is; give --width",
                          array->line, name_of(array));
    } else {
        plan->packing = wish;
        plan->packing.layout = wish.layout ? wish.layout : usual.layout;
        plan->packing.order = wish.order ? wish.order : packing_usual_order(plan->packing.layout);
    }
    return dialect == ARRAY_MARLIN || !wish.height ? settle_for_whole_rows(decoder, plan)
                                                   : refuse_length(decoder, plan);
}

/* One line: what was taken for granted, and the options that say otherwise. */
static void note_assumptions(image_decoder *decoder, const reading *plan)
{
    const packing *options = &decoder->wish;
    const array_size *stated = &plan->stated;
    if (stated->dialect == ARRAY_XBM || (options->width && options->layout && options->order)) {
        return;
    }
    char *size = options->width       ? must_format("%s", "")
                 : stated->is_assumed ? must_format(" (assumed from its %zu bytes)", plan->size)
                 : stated->source     ? must_format(" (from %.60s)", stated->source)
                                      : must_format(" (a guess)");
    char *frames = plan->frames > 1 ? must_format("%zu frames of ", plan->frames) : NULL;
    char *how = packing_describe(&plan->packing);
    const size_t middle = plan->frames / 2 * (size_t)packing_size(&plan->packing);
    char *advice = packing_advise(stated->dialect ? &plan->packing : options, &plan->packing,
                                  plan->bytes + middle);
    image_note(decoder, "read %.60s as %s%" PRId32 "x%" PRId32 "%s, %s; %s", name_of(plan->array),
               frames ? frames : "", plan->packing.width, plan->packing.height, size, how, advice);
    free(advice);
    free(size);
    free(frames);
    free(how);
}

static bool check_contents(image_decoder *decoder, const c_array *array)
{
    if (array->is_cut_short) {
        return image_cut_short(decoder);
    }
    if (array->problem[0]) {
        return image_fail(decoder, "cannot read %.60s: %s", name_of(array), array->problem);
    }
    if (array->size >= 4 && memcmp(array->bytes, "S7AN", 4) == 0) {
        return image_fail(decoder, "it is an animation for the player; convert the pictures that "
                                   "it was made from");
    }
    return array->size > 0 ||
           image_fail(decoder, "line %zu: %.60s is empty", array->line, name_of(array));
}

static bool read_array(image_decoder *decoder, const c_file *file, const c_array *array)
{
    reading plan = {.array = array};
    if (!check_contents(decoder, array) || !plan_reading(decoder, file, &decoder->wish, &plan)) {
        return false;
    }
    note_assumptions(decoder, &plan);
    if (array->has_branches) {
        image_warn(decoder, "%.60s has an #if within it, for which unknown names were taken as 0",
                   name_of(array));
    }
    const size_t frame_size = (size_t)packing_size(&plan.packing);
    bool good = image_check_total(decoder, plan.frames, 0);
    for (size_t i = 0; good && i < plan.frames; i++) {
        good = image_take_packed(decoder, &plan.packing, plan.bytes + i * frame_size, 0);
    }
    return good;
}

static bool plan_listed_frame(image_decoder *decoder, const c_file *file, const c_reference *frame,
                              const packing *options, reading *plan)
{
    plan->array = c_file_array(file, frame->name);
    if (!plan->array) {
        image_fail(decoder, "the frame %.60s is not in this file", frame->name);
        return false;
    }
    return check_contents(decoder, plan->array) && plan_reading(decoder, file, options, plan);
}

/* All frames are packed as the middle one seems to be. */
static bool read_frame_list(image_decoder *decoder, const c_file *file, const c_array *list)
{
    reading plan;
    if (!image_check_total(decoder, list->reference_count, 0) ||
        !plan_listed_frame(decoder, file, &list->references[list->reference_count / 2],
                           &decoder->wish, &plan)) {
        return false;
    }
    note_assumptions(decoder, &plan);
    packing options = decoder->wish;
    options.layout = plan.packing.layout;
    options.order = plan.packing.order;
    options.width = plan.stated.source ? options.width : plan.packing.width;
    uint64_t dots = 0;
    bool good = true;
    for (size_t i = 0; good && i < list->reference_count; i++) {
        const c_reference *frame = &list->references[i];
        good = plan_listed_frame(decoder, file, frame, &options, &plan) &&
               image_check_total(decoder, i + 1, dots += 8 * plan.size) &&
               image_take_packed(decoder, &plan.packing, plan.bytes, frame->number);
    }
    return good;
}

static bool read_file(image_decoder *decoder, const c_file *file)
{
    const c_array *array = array_choose(decoder, file);
    if (!array) {
        return false;
    }
    if (array_is_frame_list(file, array)) {
        return read_frame_list(decoder, file, array);
    }
    if (array->problem[0] || !marlin_rle_is_compact(array)) {
        return read_array(decoder, file, array);
    }
    const c_array rows = marlin_rle_expand(file, array);
    const bool good = read_array(decoder, file, &rows);
    free(rows.bytes);
    return good;
}

bool image_read_array(image_decoder *decoder)
{
    const size_t limit = (size_t)C_ARRAY_MAX_FILE_MIB << 20;
    const size_t size = (size_t)stream_measure(&decoder->stream, limit + 1);
    if (size > limit) {
        return image_fail(decoder, "too large: the limit for source code is %d MiB",
                          C_ARRAY_MAX_FILE_MIB);
    }
    uint8_t *text = image_allocate(decoder, size + 1);
    if (!text) {
        return false;
    }
    c_file file = c_file_parse(text, stream_read_some(&decoder->stream, text, size));
    free(text);
    const bool good = read_file(decoder, &file);
    c_file_free(&file);
    return good;
}
