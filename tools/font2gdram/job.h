/* One run of font2gdram, as the command line describes it. */
#ifndef FONT2GDRAM_JOB_H
#define FONT2GDRAM_JOB_H

#include "merge.h"

typedef enum font_format {
    FONT_FORMAT_UNSET = 0,
    FONT_FORMAT_C,
    FONT_FORMAT_BINARY,
    FONT_FORMAT_HZK,
    FONT_FORMAT_ASC,
    FONT_FORMAT_PNG
} font_format;

typedef struct font_job {
    font_source *sources;
    size_t source_count;
    source_settings settings;

    bool has_choice; /* if not, every glyph of the sources is taken */
    code_set chosen;
    char **scanned;
    size_t scanned_count;
    const char *encoding;
    bool allow_missing;

    int ascent, descent; /* negative for those of the sources */
    bool equal_digits;
    native_charset native;
    font_format format;
    const char *output, *name;
    bool no_header, quiet;
} font_job;

/* Reports its failures. */
bool font_job_run(font_job *job);

#endif
