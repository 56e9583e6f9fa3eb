/* What the firmware writes to GPIOR0 for the runner. */
#ifndef BENCH_FRAMES_MARKS_H
#define BENCH_FRAMES_MARKS_H

enum {
    MARK_START = 1, /* of what is timed */
    MARK_STOP = 2,
    MARK_EXIT = 5
};

#endif
