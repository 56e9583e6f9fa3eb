/* Chooses the format, and puts the files in place. */
#include <stdlib.h>
#include <string.h>

#include "common/c_source.h"
#include "common/diag.h"
#include "common/output.h"
#include "common/users_files.h"
#include "writers.h"

/* The aliases are file extensions too. */
const cli_choice screen_formats[] = {{"c", SCREEN_FORMAT_C},
                                     {"h", SCREEN_FORMAT_HEADER},
                                     {"bin", SCREEN_FORMAT_BIN},
                                     {"pbm", SCREEN_FORMAT_PBM},
                                     {"png", SCREEN_FORMAT_PNG},
                                     {"serial", SCREEN_FORMAT_SERIAL},
                                     {"terminal", SCREEN_FORMAT_TERMINAL},
                                     {"xbm", SCREEN_FORMAT_XBM},
                                     {"anim", SCREEN_FORMAT_ANIMATION},
                                     {"array", SCREEN_FORMAT_ARRAY},
                                     {"marlin", SCREEN_FORMAT_MARLIN},
                                     {"cpp", SCREEN_FORMAT_C},
                                     {"cc", SCREEN_FORMAT_C},
                                     {"txt", SCREEN_FORMAT_TERMINAL},
                                     {0}};

const cli_choice screen_timings[] = {
    {"datasheet", SCREEN_TIMING_DATASHEET}, {"fast", SCREEN_TIMING_FAST}, {0}};

static screen_format format_by_path(const char *path)
{
    if (output_is_terminal(path)) {
        return SCREEN_FORMAT_TERMINAL;
    }
    int format = SCREEN_FORMAT_C;
    const char *extension = cli_extension(path);
    if (*extension && !cli_find_choice(screen_formats, extension, &format)) {
        diag_usage("no format has the extension .%s; give --format, or name the file .c, .bin, "
                   ".pbm, .png, .serial, .txt, .xbm or .anim",
                   extension);
    }
    return (screen_format)format;
}

screen_format screen_check_options(const screen_options *options)
{
    screen_format format = options->format ? options->format : format_by_path(options->path);
    bool is_text = format == SCREEN_FORMAT_C || format == SCREEN_FORMAT_HEADER ||
                   format == SCREEN_FORMAT_TERMINAL || format == SCREEN_FORMAT_XBM ||
                   format == SCREEN_FORMAT_ARRAY || format == SCREEN_FORMAT_MARLIN;
    if (!is_text && output_is_terminal(options->path)) {
        diag_usage("this format is binary, and the output is a terminal; give -o FILE");
    }
    if (options->name && !c_is_identifier(options->name)) {
        diag_usage("--name '%s' is not a free identifier in C and C++", options->name);
    }
    if (options->name && format == SCREEN_FORMAT_MARLIN) {
        diag_usage("Marlin fixes the names, so --name does not go with --format marlin");
    }
    return format;
}

/* The other half of a .c or .h file, or NULL if only the file that was named is wanted. */
static char *companion_of(const screen_options *options, screen_format format)
{
    const char *extension = cli_extension(options->path);
    int named = 0;
    if (!options->path || !cli_find_choice(screen_formats, extension, &named) ||
        named != (int)format || options->format == SCREEN_FORMAT_HEADER) {
        return NULL;
    }
    return must_format("%.*s%c", (int)(strlen(options->path) - strlen(extension)), options->path,
                       format == SCREEN_FORMAT_C ? 'h' : 'c');
}

/* The user did not name this file, so it is replaced only if it is one of ours. */
static bool may_replace(const char *path, const screen_options *options)
{
    return !users_file_exists(path) ||
           diag_error(path,
                      "%s did not generate this file and will not replace it; move it, or choose "
                      "another name for -o",
                      options->program);
}

static bool write_source_code(const screen_frames *frames, const screen_options *options,
                              screen_format format)
{
    char *companion = companion_of(options, format);
    bool good =
        users_file_spare_program(options->path) && (!companion || may_replace(companion, options));
    output_file files[2];
    FILE *named = output_open(&files[0], options->path);
    FILE *other = companion ? output_open(&files[1], companion) : NULL;
    size_t count = companion ? 2 : 1;
    good = good && (format == SCREEN_FORMAT_C ? screen_write_c(named, other, frames, options)
                                              : screen_write_c(other, named, frames, options));
    for (size_t i = 0; !good && i < count; i++) {
        output_discard(&files[i]);
    }
    good = good && output_commit_all(files, count);
    free(companion);
    return good;
}

static bool write_stream(FILE *stream, const screen_frames *frames, const screen_options *options,
                         screen_format format)
{
    switch (format) {
    case SCREEN_FORMAT_PNG:
        return screen_write_png(stream, frames, options);
    case SCREEN_FORMAT_SERIAL:
        return screen_write_serial(stream, frames, options);
    case SCREEN_FORMAT_ANIMATION:
        return screen_write_animation(stream, frames, options);
    case SCREEN_FORMAT_MARLIN:
        return users_file_spare_program(options->path) &&
               screen_write_marlin(stream, frames, options);
    case SCREEN_FORMAT_ARRAY:
        screen_write_array(stream, frames, options);
        return users_file_spare_program(options->path);
    case SCREEN_FORMAT_BIN:
        screen_write_bin(stream, frames);
        return true;
    case SCREEN_FORMAT_PBM:
        screen_write_pbm(stream, frames);
        return true;
    case SCREEN_FORMAT_XBM:
        screen_write_xbm(stream, frames, options);
        return true;
    default:
        screen_write_terminal(stream, frames);
        return true;
    }
}

/* Plain pictures have no updates of their own to report, so those of an animation stand in. */
static bool report_aside(const screen_frames *frames, const screen_options *options)
{
    os_buffer unwanted;
    bool good = screen_write_animation(must_open_buffer(&unwanted), frames, options);
    must_close_buffer(&unwanted);
    free(unwanted.bytes);
    return good;
}

bool screen_write(const screen_frames *frames, const screen_options *options)
{
    screen_format format = screen_check_options(options);
    bool is_source = format == SCREEN_FORMAT_C || format == SCREEN_FORMAT_HEADER;
    bool has_updates = format == SCREEN_FORMAT_SERIAL || format == SCREEN_FORMAT_ANIMATION ||
                       (is_source && screen_c_is_animation(frames, options));
    if (options->report && !has_updates && !report_aside(frames, options)) {
        return false;
    }
    if (!options->format && options->path && strstr(options->path, "_Bootscreen.h")) {
        diag_warning(options->path, "this is C for the library; for Marlin, add --format marlin");
    }
    if (is_source) {
        return write_source_code(frames, options, format);
    }
    output_file file;
    if (!write_stream(output_open(&file, options->path), frames, options, format)) {
        output_discard(&file);
        return false;
    }
    return output_commit(&file);
}
