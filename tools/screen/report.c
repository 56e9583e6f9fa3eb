#include <inttypes.h>
#include <stdio.h>

#include "common/diag.h"
#include "sender.h"

static double milliseconds(uint64_t us)
{
    return (double)us / 1000;
}

static void print_table(const screen_update *updates, size_t count, const screen_frames *frames)
{
    fprintf(stderr, "%6s %7s %10s %8s %9s\n", "frame", "bytes", "transfers", "bus ms", "delay ms");
    for (size_t i = 0; i < count; i++) {
        fprintf(stderr, "%6zu %7zu %10" PRIu32 " %8.2f %9u%s\n", i % frames->count,
                updates[i].bytes, updates[i].cost.transfers, milliseconds(updates[i].cost.us),
                frames->delays_ms[i % frames->count], i == frames->count ? "  on each repeat" : "");
    }
}

/* The first picture is written whole before anything shows, so only later updates count. */
static void print_summary(const screen_update *updates, size_t count, const screen_frames *frames,
                          const screen_options *options)
{
    size_t bytes = 0;
    uint64_t us = 0;
    uint32_t longest_us = 0;
    for (size_t i = 1; i < count; i++) {
        bytes += updates[i].bytes;
        us += updates[i].cost.us;
        longest_us = updates[i].cost.us > longest_us ? updates[i].cost.us : longest_us;
    }
    diag_note(NULL,
              "%zu frame%s in %zu bytes; an update averages %zu bytes and %.1f ms on the bus, and "
              "takes %.1f ms at most (%s timing)",
              frames->count, frames->count == 1 ? "" : "s", updates[0].bytes + bytes,
              bytes / (count - 1), milliseconds(us / (count - 1)), milliseconds(longest_us),
              screen_timings[options->timing].name);
}

static void warn_of_late_frames(const screen_update *updates, size_t count,
                                const screen_frames *frames, const screen_options *options)
{
    size_t late = 0;
    size_t worst = 0;
    int64_t worst_excess_us = 0;
    for (size_t i = 1; i < count; i++) {
        int64_t excess_us =
            updates[i].cost.us - INT64_C(1000) * frames->delays_ms[i % frames->count];
        late += excess_us > 0;
        if (excess_us > worst_excess_us) {
            worst_excess_us = excess_us;
            worst = i;
        }
    }
    if (late > 0) {
        diag_warning(NULL,
                     "sending takes longer than the delay for %zu of %zu frames; the worst is "
                     "frame %zu, at %.1f ms for a delay of %u ms; try %s%sa longer --delay",
                     late, frames->count, worst % frames->count,
                     milliseconds(updates[worst].cost.us), frames->delays_ms[worst % frames->count],
                     options->timing == SCREEN_TIMING_FAST ? "" : "--timing fast or ",
                     options->scroll ? "" : "--scroll or ");
    }
}

void screen_report(const screen_update *updates, const screen_frames *frames, bool loop,
                   const screen_options *options)
{
    size_t count = frames->count + loop;
    if (options->report) {
        print_table(updates, count, frames);
    }
    if (count > 1 && (options->report || (loop && frames->count > 1 && !options->quiet))) {
        print_summary(updates, count, frames, options);
    }
    warn_of_late_frames(updates, count, frames, options);
}
