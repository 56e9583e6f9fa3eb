#include "job.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "code_list.h"
#include "common/c_source.h"
#include "common/cli.h"
#include "common/diag.h"
#include "common/output.h"
#include "common/users_files.h"
#include "select/select.h"
#include "write/table_encode.h"
#include "write/writers.h"

/* NULL if there is to be none. */
static char *header_path(const font_job *job)
{
    const char *extension = cli_extension(job->output);
    if (job->format != FONT_FORMAT_C || job->no_header || *extension == '\0' ||
        cli_same_name(extension, "h")) {
        return NULL;
    }
    return must_format("%.*sh", (int)(strlen(job->output) - strlen(extension)), job->output);
}

static bool spares_users_files(const font_job *job, const char *header)
{
    if (header != NULL && users_file_exists(header)) {
        return diag_error(header, "font2gdram did not write this header and will not replace it; "
                                  "choose another -o, or give --no-header");
    }
    if (cli_same_name(cli_extension(job->output), "h") && users_file_exists(job->output)) {
        return diag_error(job->output,
                          "font2gdram did not write this header and will not replace it");
    }
    for (size_t i = 0; i < job->source_count; i++) {
        if (!output_spares_input(job->output, job->sources[i].name)) {
            return false;
        }
    }
    /* A wildcard may take in the last run's output, which holds no text. */
    for (size_t i = 0; i < job->scanned_count; i++) {
        if (users_file_exists(job->scanned[i]) &&
            !output_spares_input(job->output, job->scanned[i])) {
            return false;
        }
    }
    return job->format != FONT_FORMAT_C || users_file_spare_program(job->output);
}

static bool scan_files(font_job *job)
{
    for (size_t i = 0; i < job->scanned_count; i++) {
        if (!select_from_file(&job->chosen, job->scanned[i], job->encoding)) {
            return false;
        }
    }
    if (job->has_choice && code_set_count(&job->chosen) == 0) {
        return diag_error(NULL, "no printable characters were chosen or found");
    }
    return true;
}

static bool accept_missing(const font_job *job, const code_set *missing, const char *who)
{
    if (code_set_count(missing) == 0) {
        return true;
    }
    char *list = code_list_describe(missing);
    if (job->allow_missing) {
        diag_warning(NULL, "%s %s", who, list);
    } else {
        diag_error(NULL, "%s %s", who, list);
        diag_note(NULL, "give --allow-missing to leave them out; they will show as boxes");
    }
    free(list);
    return job->allow_missing;
}

/* Most fonts have nothing at the controls that a range takes in, and need not. */
static bool check_coverage(const font_job *job, const typeface *face)
{
    code_set *missing = must_allocate(1, sizeof *missing);
    for (uint32_t code = 0; code_set_seek(&job->chosen, &code); code++) {
        if (typeface_find(face, code) == NULL && code_is_printable(code)) {
            code_set_add(missing, code);
        }
    }
    const bool accepted = accept_missing(job, missing, "no --font has");
    free(missing);
    return accepted;
}

static bool key_by_native_code(const font_job *job, typeface **face)
{
    if (job->native == NATIVE_NONE) {
        return true;
    }
    code_set *left_out = must_allocate(1, sizeof *left_out);
    typeface *native = merge_to_native(*face, job->native, left_out);
    typeface_free(*face);
    *face = native;
    const bool accepted = accept_missing(job, left_out, "the --native set has no code for");
    free(left_out);
    return accepted;
}

static bool settle_line(const font_job *job, typeface *face)
{
    face->ascent = job->ascent >= 0 ? job->ascent : face->ascent;
    face->descent = job->descent >= 0 ? job->descent : face->descent;
    const int height = face->ascent + face->descent;
    if (height < 1 || height > GLYPH_MAX_SIDE) {
        return diag_error(NULL,
                          "a line must be 1 to 255 dots high, not %d; set --ascent and "
                          "--descent",
                          height);
    }
    size_t outside = 0;
    for (uint32_t code = 0; code_set_seek(&face->codes, &code); code++) {
        const glyph_box box = typeface_find(face, code)->box;
        outside += -box.top > face->ascent || box.top + box.height > face->descent;
    }
    if (outside != 0 && !job->quiet) {
        int above;
        int below;
        typeface_reach(face, &above, &below);
        diag_note(NULL, "%zu of the glyphs reach past the line; --ascent %d --descent %d holds all",
                  outside, above > face->ascent ? above : face->ascent,
                  below > face->descent ? below : face->descent);
    }
    return true;
}

/* What a font takes in flash or storage. */
typedef struct font_totals {
    size_t glyphs, pairs, bytes;
} font_totals;

/* These files have no header, so a reader believes the number in the name. */
static void check_raw_name(const char *path, int height)
{
    const char *digits = path + strlen(path);
    while (digits != path && isdigit((unsigned char)digits[-1])) {
        digits--;
    }
    if (*digits != '\0' && strtol(digits, NULL, 10) != height) {
        diag_warning(path, "the cells are %d dots high, which is not what the name says", height);
    }
}

static bool write_raw(const font_job *job, const typeface *face, FILE *stream, font_totals *totals)
{
    if (!output_is_standard(job->output)) {
        check_raw_name(job->output, face->ascent + face->descent);
    }
    totals->glyphs = job->format == FONT_FORMAT_HZK ? font_write_hzk(stream, face)
                                                    : font_write_asc(stream, face);
    totals->bytes = (size_t)ftell(stream);
    return totals->glyphs != 0;
}

/* `header` may be NULL. */
static bool write_font(const font_job *job, const typeface *face, FILE *stream, FILE *header,
                       font_totals *totals)
{
    if (job->format == FONT_FORMAT_HZK || job->format == FONT_FORMAT_ASC) {
        return write_raw(job, face, stream, totals);
    }
    size_t size;
    uint8_t *table = table_encode(face, &size);
    if (table == NULL) {
        return false;
    }
    *totals = (font_totals){code_set_count(&face->codes), face->pair_count, size};
    bool written = true;
    if (job->format == FONT_FORMAT_PNG) {
        written = font_write_specimen(stream, face);
    } else if (job->format == FONT_FORMAT_BINARY) {
        fwrite(table, 1, size, stream);
    } else {
        char *name = job->name != NULL ? must_format("%s", job->name)
                                       : c_identifier_from_path(job->output, "font");
        font_write_c(stream, name, face, table, size);
        if (header != NULL) {
            font_write_header(header, name, face, size);
        }
        free(name);
    }
    free(table);
    return written;
}

static void report(const font_job *job, const typeface *face, font_totals totals)
{
    char pairs[48] = "";
    if (totals.pairs != 0) {
        snprintf(pairs, sizeof pairs, " and %zu kerning pair%s", totals.pairs,
                 totals.pairs == 1 ? "" : "s");
    }
    diag_note(output_is_standard(job->output) ? NULL : job->output,
              "%zu glyph%s%s in %zu bytes; lines of %d dots, %d above the baseline", totals.glyphs,
              totals.glyphs == 1 ? "" : "s", pairs, totals.bytes, face->ascent + face->descent,
              face->ascent);
}

static bool write_files(const font_job *job, const typeface *face, const char *header)
{
    if (code_set_count(&face->codes) == 0) {
        return diag_error(NULL, "the font would have no glyphs");
    }
    output_file files[2];
    const size_t count = header != NULL ? 2 : 1;
    FILE *stream = output_open(&files[0], job->output);
    FILE *header_stream = header != NULL ? output_open(&files[1], header) : NULL;
    font_totals totals = {0};
    if (!write_font(job, face, stream, header_stream, &totals)) {
        for (size_t i = 0; i < count; i++) {
            output_discard(&files[i]);
        }
        return false;
    }
    const bool committed = output_commit_all(files, count);
    if (committed && !job->quiet) {
        report(job, face, totals);
    }
    return committed;
}

bool font_job_run(font_job *job)
{
    char *header = header_path(job);
    typeface *face = NULL;
    if (spares_users_files(job, header) && scan_files(job)) {
        face = merge_sources(job->sources, job->source_count, &job->settings,
                             job->has_choice ? &job->chosen : NULL);
    }
    if (face != NULL && job->equal_digits) {
        adjust_equal_digits(face);
    }
    const bool done = face != NULL && check_coverage(job, face) && key_by_native_code(job, &face) &&
                      settle_line(job, face) && write_files(job, face, header);
    typeface_free(face);
    free(header);
    return done;
}
