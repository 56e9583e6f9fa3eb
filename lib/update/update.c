#include "line_marks.h"
#include "shadow.h"

#include <string.h>

static uint8_t line_of(const st7920_run *run)
{
    return (uint8_t)(run->chip * ST7920I_CHIP_ROWS + run->row);
}

static uint8_t word_of(const st7920_run *run, uint8_t index)
{
    return (uint8_t)(run->word + index) % ST7920I_ROW_WORDS;
}

static bool lies_within(const st7920_run *run, const st7920_canvas *canvas)
{
    const uint8_t length = st7920i_line_words(canvas);
    const bool wraps = length == ST7920I_ROW_WORDS;
    return !canvas->banded && run->chip < st7920i_line_count(canvas) / ST7920I_CHIP_ROWS &&
           run->row < ST7920I_CHIP_ROWS && run->word < length && run->count != 0 &&
           run->count <= (wraps ? length : length - run->word);
}

static st7920_timing timing_or_default(const st7920_timing *timing)
{
    st7920_timing resolved = ST7920_TIMING_DATASHEET;
    if (timing != NULL) {
        st7920i_timing_resolve(&resolved, timing);
    }
    return resolved;
}

st7920_status st7920_update_plan(st7920_update *update, const st7920_canvas *canvas,
                                 const st7920_shadow *shadow, const st7920_timing *timing)
{
    update->count = 0;
    update->partial = false;
    if (canvas->banded) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    if (update->runs == NULL || update->capacity == 0) {
        return ST7920_ERROR_ARGUMENT;
    }
    const st7920_timing resolved = timing_or_default(timing);
    for (uint8_t line = 0; line < st7920i_line_count(canvas); line++) {
        const uint16_t words = shadow != NULL && st7920i_shadow_knows(shadow, line)
                                   ? st7920i_shadow_changes(shadow, line, canvas, line)
                                   : st7920i_line_marks(canvas, line);
        st7920i_planner runs;
        st7920i_planner_start(&runs, words, st7920i_line_words(canvas));
        while (st7920i_planner_next(&runs, &resolved)) {
            if (update->count == update->capacity) {
                update->partial = true;
                return ST7920_OK;
            }
            const st7920_run run = {line % ST7920I_CHIP_ROWS, runs.word, runs.count,
                                    line / ST7920I_CHIP_ROWS};
            update->runs[update->count++] = run;
        }
    }
    return ST7920_OK;
}

st7920_cost st7920_update_get_cost(const st7920_update *update, const st7920_timing *timing)
{
    const st7920_timing resolved = timing_or_default(timing);
    st7920_cost cost = {0, 0};
    for (size_t i = 0; i < update->count; i++) {
        cost.transfers += 2U + 2U * update->runs[i].count;
        cost.us += st7920i_run_us(update->runs[i].count, &resolved);
    }
    return cost;
}

static void commit_run(const st7920_run *run, st7920_canvas *canvas, st7920_shadow *shadow)
{
    const uint8_t line = line_of(run);
    uint16_t marks = st7920i_line_marks(canvas, line);
    for (uint8_t i = 0; i < run->count; i++) {
        const uint8_t word = word_of(run, i);
        marks &= (uint16_t) ~(1U << word);
        if (shadow != NULL) {
            st7920i_shadow_row(shadow, canvas, line)[word] =
                st7920i_canvas_line(canvas, line)[word];
        }
    }
    st7920i_line_set_marks(canvas, line, marks);
    /* Every word of a row that is not known stays marked until it is sent. */
    if (shadow != NULL && marks == 0) {
        st7920i_shadow_learn(shadow, line);
    }
}

st7920_status st7920_update_commit(const st7920_update *update, st7920_canvas *canvas,
                                   st7920_shadow *shadow)
{
    for (size_t i = 0; i < update->count; i++) {
        if (!lies_within(&update->runs[i], canvas)) {
            return ST7920_ERROR_ARGUMENT;
        }
    }
    for (size_t i = 0; i < update->count; i++) {
        commit_run(&update->runs[i], canvas, shadow);
    }
    return ST7920_OK;
}

st7920_status st7920_run_get_bytes(const st7920_run *run, const st7920_canvas *canvas,
                                   uint8_t *bytes)
{
    if (!lies_within(run, canvas)) {
        return ST7920_ERROR_ARGUMENT;
    }
    const uint16_t *words = st7920i_canvas_line(canvas, line_of(run));
    for (uint8_t i = 0; i < run->count; i++) {
        memcpy(bytes + i * sizeof *words, &words[word_of(run, i)], sizeof *words);
    }
    return ST7920_OK;
}
