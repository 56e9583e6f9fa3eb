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

typedef struct st7920i_runs {
    st7920_run run; /* the caller sets `row` and `chip` */
    uint16_t rest;  /* the changed words after that run, the nearest in bit 0 */
} st7920i_runs;

/* Bit n of `words` is word n of a line of `length` words. */
void st7920i_runs_begin(st7920i_runs *runs, uint16_t words, uint8_t length);

/* Moves `run` on, or returns false at the end. `timing` has its defaults filled in. */
bool st7920i_runs_next(st7920i_runs *runs, const st7920_timing *timing);

ST7920I_INLINE uint16_t st7920i_run_us(const st7920_run *run, const st7920_timing *timing)
{
    return (uint16_t)(2 * (timing->switch_us + run->count * timing->data_us));
}

ST7920I_INLINE void st7920i_timing_resolve(st7920_timing *to, const st7920_timing *from)
{
    to->data_us = from->data_us != 0 ? from->data_us : ST7920I_DATASHEET_US;
    to->switch_us = from->switch_us != 0 ? from->switch_us : ST7920I_DATASHEET_US;
    to->command_us = from->command_us != 0 ? from->command_us : ST7920I_DATASHEET_US;
}

ST7920I_INLINE uint16_t st7920i_low_bits(uint8_t count)
{
    return (uint16_t)(ST7920I_ALL_WORDS >> (ST7920I_ROW_WORDS - count));
}

/* Puts a run on a line of a whole canvas. */
ST7920I_INLINE void st7920i_run_set_line(st7920_run *run, uint8_t line)
{
    run->row = line % ST7920I_CHIP_ROWS;
    run->chip = line / ST7920I_CHIP_ROWS;
}

#endif
