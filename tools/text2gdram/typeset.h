/* Clean UTF-8 text into frames, with warnings of what does not show. */
#ifndef TOOLS_TEXT2GDRAM_TYPESET_H
#define TOOLS_TEXT2GDRAM_TYPESET_H

#include "screen/screen.h"
#include "st7920gfx/layout.h"

enum {
    TYPESET_MAX_PAGES = 1000
};

typedef struct typeset_job {
    const char *source; /* for messages; may be NULL */
    const char *text;
    st7920_text_style style;
    cli_size panel;
    int page; /* counted from 1; 0 for the first, with a warning if there are more */
    int delay_ms;
    bool all_pages, crop, invert;
    bool strict; /* what would be a warning is an error */
} typeset_job;

/* Fills `frames`, which the caller frees. On failure, reports why. */
bool typeset(const typeset_job *job, screen_frames *frames);

#endif
