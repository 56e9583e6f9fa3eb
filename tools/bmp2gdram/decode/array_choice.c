#include "array_choice.h"

#include <stdlib.h>
#include <string.h>

#include "array_size.h"
#include "formats.h"

enum {
    NAMES_SIZE = 200,
    NAMES_LISTED = 5,
    /* No more arrays than this are searched for a size, or for being lists. */
    MOST_SEARCHED = 64
};

typedef enum rank {
    RANK_NUMBERS,
    RANK_SIZED,
    RANK_MARLIN
} rank;

bool array_is_frame_list(const c_file *file, const c_array *array)
{
    return array->reference_count > 0 && !array->is_cut_short &&
           c_file_array(file, array->references[0].name) != NULL;
}

static bool has_control_bytes(const c_array *array)
{
    for (size_t i = 0; i < array->written_size; i++) {
        if (array->bytes[i] < '\t') {
            return true;
        }
    }
    return false;
}

/* Not text, not a table of names, and not a buffer that starts as `{0}`. */
static bool may_be_picture(const c_array *array)
{
    if (array->is_string) {
        return !array->problem[0] && has_control_bytes(array);
    }
    return array->written_size > array->reference_count &&
           (array->written_size > array->element_size || array->size == array->written_size);
}

static rank rank_of(const image_decoder *decoder, const c_file *file, const c_array *array,
                    bool may_search)
{
    if (strcmp(array->name, "custom_start_bmp") == 0 ||
        strcmp(array->name, "status_logo_bmp") == 0) {
        return RANK_MARLIN;
    }
    const bool is_sized = may_search && !array->problem[0] &&
                          array_find_size(file, array, &decoder->wish, &decoder->panel).source;
    return is_sized ? RANK_SIZED : RANK_NUMBERS;
}

/* The first of the highest rank, but among those without a size, the longest. */
static const c_array *likeliest(const image_decoder *decoder, const c_file *file)
{
    const c_array *best = NULL;
    rank best_rank = RANK_NUMBERS;
    size_t searched = 0;
    for (const c_array *array = file->arrays; array < file->arrays + file->array_count; array++) {
        if (!may_be_picture(array)) {
            continue;
        }
        const rank own = rank_of(decoder, file, array, searched++ < MOST_SEARCHED);
        const bool wins_tie =
            best && (array->is_active != best->is_active
                         ? array->is_active
                         : own == RANK_NUMBERS && array->written_size > best->written_size);
        if (!best || own > best_rank || (own == best_rank && wins_tie)) {
            best = array;
            best_rank = own;
        }
    }
    for (size_t i = 0; !best && i < file->array_count; i++) {
        best = file->arrays[i].problem[0] && !file->arrays[i].is_string ? &file->arrays[i] : NULL;
    }
    return best;
}

/* `wanted` is NAME, or NAME:LINE for one of several of that name. */
static const c_array *named(const c_file *file, const char *wanted)
{
    const char *colon = strchr(wanted, ':');
    if (!colon) {
        return c_file_array(file, wanted);
    }
    const size_t length = (size_t)(colon - wanted);
    for (const c_array *array = file->arrays; array < file->arrays + file->array_count; array++) {
        if (strncmp(array->name, wanted, length) == 0 && array->name[length] == '\0' &&
            array->line == strtoul(colon + 1, NULL, 10)) {
            return array;
        }
    }
    return NULL;
}

static void add_name(char names[NAMES_SIZE], const c_file *file, const c_array *array,
                     const char *remark)
{
    char line[24] = "";
    if (c_file_array(file, array->name) != array) {
        snprintf(line, sizeof line, ":%zu", array->line);
    }
    const size_t used = strlen(names);
    snprintf(names + used, NAMES_SIZE - used, "%s%s%s%s", used ? ", " : "", array->name, line,
             remark);
}

/* Names what could be chosen but `chosen`, an animation first. Returns how many there are. */
static size_t list_others(const c_file *file, const c_array *chosen, char names[NAMES_SIZE])
{
    const c_array *end = file->arrays + file->array_count;
    size_t count = 0;
    size_t searched = 0;
    for (const c_array *array = file->arrays; array < end && count == 0; array++) {
        if (array->reference_count > 1 && searched++ < MOST_SEARCHED &&
            array_is_frame_list(file, array)) {
            add_name(names, file, array, " (an animation)");
            count++;
        }
    }
    for (const c_array *array = file->arrays; array < end; array++) {
        if (array != chosen && may_be_picture(array) && count++ < NAMES_LISTED) {
            add_name(names, file, array, array->problem[0] ? " (damaged)" : "");
        }
    }
    if (count > NAMES_LISTED) {
        const size_t used = strlen(names);
        snprintf(names + used, NAMES_SIZE - used, " and %zu more", count - NAMES_LISTED);
    }
    return count;
}

const c_array *array_choose(image_decoder *decoder, const c_file *file)
{
    const char *wanted = decoder->array_name;
    const c_array *chosen = file->array_count == 0 ? NULL
                            : wanted               ? named(file, wanted)
                                                   : likeliest(decoder, file);
    if (chosen && wanted) {
        return chosen;
    }
    char names[NAMES_SIZE] = "";
    const size_t others = file->array_count > 0 ? list_others(file, chosen, names) : 0;
    if (chosen && others > 0) {
        image_warn(decoder, "only the array %s was read; --array NAME picks another: %s",
                   chosen->name, names);
    } else if (others > 0) {
        image_fail(decoder, "it has no array named %s, but has %s", wanted ? wanted : "so", names);
    } else if (!chosen) {
        image_fail(decoder,
                   "not a picture: it looks like source code, but has no array of numbers");
    }
    return chosen;
}
