#include "progress.h"

#include <stdio.h>

#include "os/os.h"

enum {
    LINE_WIDTH = 40
};

static const double quiet_seconds = 0.5;
static const double refresh_seconds = 0.1;

/* The cursor goes back to the margin, so that an error overwrites the line. Old Windows consoles
 * have no code to erase one. */
static void put_line(const char *text)
{
    fprintf(stderr, "%-*s\r", LINE_WIDTH, text);
}

progress_line progress_start(bool wanted)
{
    return (progress_line){.enabled = wanted && os_is_terminal(stderr),
                           .next_time = os_seconds() + quiet_seconds};
}

void progress_expect_long_work(progress_line *line)
{
    if (!line->shown) {
        line->next_time = 0;
    }
}

void progress_show(progress_line *line, double share, size_t frames)
{
    if (!line->enabled || os_seconds() < line->next_time) {
        return;
    }
    line->next_time = os_seconds() + refresh_seconds;
    line->shown = true;
    char text[LINE_WIDTH + 1];
    if (share < 0) {
        snprintf(text, sizeof text, "reading frame %zu", frames);
    } else {
        snprintf(text, sizeof text, "reading frame %zu: %.0f%%", frames, 100 * share);
    }
    put_line(text);
}

void progress_hide(progress_line *line)
{
    if (line->shown) {
        put_line("");
        line->shown = false;
    }
}
