/* The planner: covers the changed words of one GDRAM row with the cheapest runs.
 *
 * A run takes 2 * switch_us, plus 2 * data_us a word. So each gap between changed words is a
 * choice of its own: bridge it if its words cost no more than a new run. A full row is a ring,
 * which must be cut once whatever the timing, and the widest gap is the best place for that. */
#ifndef ST7920I_RUNS_H
#define ST7920I_RUNS_H

#include "../canvas/lines.h"
#include "st7920gfx/update.h"

enum {
    ST7920I_ROW_WORDS = 16,
    ST7920I_GDRAM_ROWS = 64,
    ST7920I_DATASHEET_US = 72
};

#define ST7920I_ALL_WORDS UINT16_C(0xffff)

typedef struct st7920i_planner {
    uint8_t word, count; /* the current run */
    uint16_t rest;       /* the changed words after it, the nearest in bit 0 */
} st7920i_planner;

/* Bit n of `words` is word n of a line of `length` words, 1 to 16. */
void st7920i_planner_start(st7920i_planner *runs, uint16_t words, uint8_t length);

/* Moves to the next run, or returns false at the end. `timing` has its defaults filled in. */
bool st7920i_planner_next(st7920i_planner *runs, const st7920_timing *timing);

static inline uint16_t st7920i_run_us(uint8_t count, const st7920_timing *timing)
{
    return (uint16_t)(2 * (timing->switch_us + count * timing->data_us));
}

/* Fills in the defaults. */
static inline void st7920i_timing_resolve(st7920_timing *resolved, const st7920_timing *timing)
{
    resolved->data_us = timing->data_us != 0 ? timing->data_us : ST7920I_DATASHEET_US;
    resolved->switch_us = timing->switch_us != 0 ? timing->switch_us : ST7920I_DATASHEET_US;
    resolved->command_us = timing->command_us != 0 ? timing->command_us : ST7920I_DATASHEET_US;
}

/* Inside the library a row of the second chip is 64 + its row. This is a canvas line's. */
static inline uint8_t st7920i_row_of_line(uint8_t line)
{
    return (uint8_t)(line + (line & ST7920I_CHIP_ROWS));
}

#endif
