#include "progress.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

static const double quiet_seconds = 0.5;
static const double refresh_seconds = 0.1;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

progress_line progress_start(bool wanted)
{
    return (progress_line){.enabled = wanted && isatty(STDERR_FILENO),
                           .next_time = now() + quiet_seconds};
}

void progress_expect_long_work(progress_line *line)
{
    if (!line->shown) {
        line->next_time = 0;
    }
}

void progress_show(progress_line *line, double share, size_t frames)
{
    if (!line->enabled || now() < line->next_time) {
        return;
    }
    line->next_time = now() + refresh_seconds;
    line->shown = true;
    /* The cursor goes back to the margin, so that an error overwrites the line. */
    if (share < 0) {
        fprintf(stderr, "\033[Kreading frame %zu\r", frames);
    } else {
        fprintf(stderr, "\033[Kreading frame %zu: %.0f%%\r", frames, 100 * share);
    }
}

void progress_hide(progress_line *line)
{
    if (line->shown) {
        fputs("\033[K", stderr);
        line->shown = false;
    }
}
