/* The planner: covers the changed words of one GDRAM row with the cheapest runs.
 *
 * A run takes 2 * switch_us, plus 2 * data_us a word. So each gap between changed words is a
 * choice of its own: bridge it if its words cost no more than a new run. A full row is a ring,
 * which must be cut once whatever the timing, and the widest gap is the best place for that.
 *
 * It is all inline so that its state stays in registers. */
#ifndef ST7920I_RUNS_H
#define ST7920I_RUNS_H

#include "../cpu/compiler.h"
#include "line_marks.h"
#include "st7920gfx/update.h"

enum {
    ST7920I_ROW_WORDS = 16,
    ST7920I_GDRAM_ROWS = 64,
    ST7920I_DATASHEET_US = 72
};

#define ST7920I_ALL_WORDS UINT16_C(0xffff)

typedef struct st7920i_runs {
    uint8_t word, count; /* the current run */
    uint16_t rest;       /* the changed words after it, the nearest in bit 0 */
} st7920i_runs;

/* Bit n of `words` is word n of a line of `length` words. */
ST7920I_INLINE st7920i_runs st7920i_runs_begin(uint16_t words, uint8_t length)
{
    st7920i_runs runs = {0, 0, words};
    /* Of all the turns of a ring, the least has the widest gap on top, so after the last run. */
    for (uint8_t turn = 1; turn < ST7920I_ROW_WORDS && length == ST7920I_ROW_WORDS; turn++) {
        words = (uint16_t)(words >> 1 | (unsigned)words << 15);
        if (words < runs.rest) {
            runs.rest = words;
            runs.word = turn;
        }
    }
    return runs;
}

/* Moves to the next run, or returns false at the end. `timing` has its defaults filled in. */
ST7920I_INLINE bool st7920i_runs_next(st7920i_runs *runs, const st7920_timing *timing)
{
    uint16_t rest = runs->rest;
    if (rest == 0) {
        return false;
    }
    uint8_t word = (uint8_t)(runs->word + runs->count);
    for (; (rest & 1) == 0; rest >>= 1) {
        word++;
    }
    runs->word = word % ST7920I_ROW_WORDS;

    uint8_t count = 0;
    unsigned gap_us = 0;
    do {
        count++;
        gap_us += timing->data_us;
        if ((rest & 1) != 0) {
            runs->count = count;
            runs->rest = rest >> 1;
            gap_us = 0;
        }
        rest >>= 1;
    } while (rest != 0 && gap_us <= timing->switch_us);
    return true;
}

ST7920I_INLINE uint16_t st7920i_run_us(uint8_t count, const st7920_timing *timing)
{
    return (uint16_t)(2 * (timing->switch_us + count * timing->data_us));
}

ST7920I_INLINE st7920_timing st7920i_timing_resolve(const st7920_timing *timing)
{
    const st7920_timing resolved = {
        timing->data_us != 0 ? timing->data_us : ST7920I_DATASHEET_US,
        timing->switch_us != 0 ? timing->switch_us : ST7920I_DATASHEET_US,
        timing->command_us != 0 ? timing->command_us : ST7920I_DATASHEET_US,
    };
    return resolved;
}

/* Inside the library a row of the second chip is 64 + its row. This is a canvas line's. */
ST7920I_INLINE uint8_t st7920i_row_of_line(uint8_t line)
{
    return (uint8_t)(line + (line & ST7920I_CHIP_ROWS));
}

#endif
