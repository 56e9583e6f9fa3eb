/* Makes one font out of several sources. */
#ifndef FONT2GDRAM_MERGE_H
#define FONT2GDRAM_MERGE_H

#include "adjust.h"
#include "read/readers.h"

/* One --font, with the options that apply to it alone. */
typedef struct font_source {
    const char *name;
    const char *array, *raw; /* as in source_settings */
    move_list moves;
    int shift;
} font_source;

/* Takes each wanted character, or all if that is NULL, from the first source that has it, or else
 * its twin. The line is high enough for every source. Returns NULL after reporting a failure. */
typeface *merge_sources(const font_source *sources, size_t count, const source_settings *settings,
                        const code_set *wanted);

typedef enum native_charset {
    NATIVE_NONE = 0,
    NATIVE_GB2312,
    NATIVE_BIG5
} native_charset;

/* A copy in which all but ASCII has the codes that the library's native encodings give.
 * Characters outside the set are added to `left_out`. */
typeface *merge_to_native(const typeface *face, native_charset charset, code_set *left_out);

#endif
