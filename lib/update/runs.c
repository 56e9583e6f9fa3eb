#include "runs.h"

/* The word after the widest gap of the ring. A tie goes to word 0, which needs no wrap. */
static uint8_t best_cut(uint16_t words)
{
    uint8_t cut = 0;
    uint8_t widest = 0;
    uint8_t gap = 0;
    uint8_t across_the_end = ST7920I_ROW_WORDS;
    for (uint8_t word = 0; words != 0; word++, words >>= 1) {
        if ((words & 1) == 0) {
            gap++;
            continue;
        }
        if (gap != word) {
            if (gap > widest) {
                widest = gap;
                cut = word;
            }
            across_the_end -= gap;
        }
        across_the_end--;
        gap = 0;
    }
    return widest > across_the_end ? cut : 0;
}

void st7920i_runs_begin(st7920i_runs *runs, uint16_t words, uint8_t length)
{
    uint8_t cut = 0;
    if (length == ST7920I_ROW_WORDS) {
        cut = best_cut(words);
    }
    runs->run.word = cut;
    runs->run.count = 0;
    for (; cut != 0; cut--) {
        words = (uint16_t)(words >> 1 | (unsigned)words << 15);
    }
    runs->rest = words;
}

bool st7920i_runs_next(st7920i_runs *runs, const st7920_timing *timing)
{
    uint16_t rest = runs->rest;
    if (rest == 0) {
        return false;
    }
    uint8_t word = (uint8_t)(runs->run.word + runs->run.count);
    for (; (rest & 1) == 0; rest >>= 1) {
        word++;
    }
    runs->run.word = word % ST7920I_ROW_WORDS;

    uint8_t count = 0;
    uint16_t gap_us = 0;
    while (rest != 0 && gap_us <= timing->switch_us) {
        const bool changed = rest & 1;
        rest >>= 1;
        count++;
        gap_us += timing->data_us;
        if (changed) {
            runs->run.count = count;
            runs->rest = rest;
            gap_us = 0;
        }
    }
    return true;
}
