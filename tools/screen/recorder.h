/* A transport that writes down what a display does to GDRAM as the steps of an animation. Going
 * through a real display is what lets an animation use the scroll planner. */
#ifndef TOOLS_SCREEN_RECORDER_H
#define TOOLS_SCREEN_RECORDER_H

#include <stdio.h>

#include "screen.h"
#include "st7920gfx/transport.h"
#include "st7920gfx/update.h"

typedef struct recorder_memory {
    uint8_t words[2][64][16][2]; /* by chip, row and word */
    bool written[2][64][16];
    uint8_t scroll;
} recorder_memory;

typedef struct screen_recorder {
    FILE *stream;
    /* Private. */
    recorder_memory now, first;
    struct recorder_chip {
        bool extended, expects_word;
        uint8_t row, word;
    } chips[2];
    st7920_run run; /* not yet written down */
    size_t records;
} screen_recorder;

st7920_transport recorder_transport(screen_recorder *recorder);

void recorder_begin_record(screen_recorder *recorder, uint16_t delay_ms);
void recorder_end_record(screen_recorder *recorder);

/* Adds the steps that bring back what the first record left, hidden rows included. */
void recorder_return_to_first(screen_recorder *recorder, const st7920_timing *timing);

/* Writes a little-endian number. */
void recorder_put_number(FILE *stream, uint32_t value, size_t size);

#endif
