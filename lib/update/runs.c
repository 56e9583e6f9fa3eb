#include "runs.h"

void st7920i_planner_start(st7920i_planner *runs, uint16_t words, uint8_t length)
{
    runs->word = runs->count = 0;
    runs->rest = words;
    /* A full ring has no gap, and words within one half have the widest around the ends. */
    if (length == ST7920I_ROW_WORDS && (uint8_t)words != 0 && words >> 8 != 0 &&
        words != ST7920I_ALL_WORDS) {
        /* Of all the turns, the least has the widest gap on top, so after the last run. */
        for (st7920i_u8 turn = 1; turn != ST7920I_ROW_WORDS; turn++) {
            words = (uint16_t)(words >> 1 | (unsigned)words << 15);
            if (words < runs->rest) {
                runs->rest = words;
                runs->word = (uint8_t)turn;
            }
        }
    }
}

bool st7920i_planner_next(st7920i_planner *runs, const st7920_timing *timing)
{
    unsigned rest = runs->rest;
    if (rest == 0) {
        return false;
    }
    st7920i_u8 word = (st7920i_u8)(runs->word + runs->count);
    for (; (rest & 1) == 0; rest >>= 1) {
        word++;
    }
    runs->word = word % ST7920I_ROW_WORDS;

    st7920i_u8 count = 0;
    unsigned gap_us = 0;
    do {
        count++;
        gap_us += timing->data_us;
        if ((rest & 1) != 0) {
            runs->count = (uint8_t)count;
            runs->rest = (uint16_t)(rest >> 1);
            gap_us = 0;
        }
        rest >>= 1;
    } while (rest != 0 && gap_us <= timing->switch_us);
    return true;
}
