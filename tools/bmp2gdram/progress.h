/* A line on the terminal that says how far long work has got. */
#ifndef BMP2GDRAM_PROGRESS_H
#define BMP2GDRAM_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct progress_line {
    bool enabled, shown;
    double next_time;
} progress_line;

/* Stays silent unless it is `wanted` and standard error is a terminal. */
progress_line progress_start(bool wanted);

/* Skips the silent first moment, in which most runs end. */
void progress_expect_long_work(progress_line *line);

/* Cheap enough to call often. `share` is 0 to 1, or negative if unknown. */
void progress_show(progress_line *line, double share, size_t frames);

/* Call it before any other message. */
void progress_hide(progress_line *line);

#endif
