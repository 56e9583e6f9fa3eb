/* The planner, through its public list, against a search of every possible plan. */
#include <criterion/criterion.h>
#include <string.h>

#include "st7920gfx/shapes.h"
#include "st7920gfx/update.h"
#include "support/random.h"

enum {
    PATTERNS = 1 << 16
};

typedef struct board {
    uint16_t memory[ST7920_CANVAS_WORDS(256, 64)];
    uint16_t held[ST7920_SHADOW_WORDS(256, 64)];
    st7920_run runs[ST7920_UPDATE_MAX_RUNS];
    st7920_canvas canvas;
    st7920_shadow shadow;
    st7920_update update;
} board;

static const st7920_timing datasheet = ST7920_TIMING_DATASHEET;
static const st7920_timing fast = ST7920_TIMING_FAST;
static board b;

static void plan(const st7920_shadow *shadow, const st7920_timing *timing)
{
    cr_assert_eq(st7920_update_plan(&b.update, &b.canvas, shadow, timing), ST7920_OK);
}

static void commit(st7920_shadow *shadow)
{
    cr_assert_eq(st7920_update_commit(&b.update, &b.canvas, shadow), ST7920_OK);
}

static void open_board(uint16_t width, uint16_t height)
{
    const st7920_canvas_config config = {width, height, b.memory, sizeof b.memory / 2, 0};
    cr_assert_eq(st7920_canvas_init(&b.canvas, &config), ST7920_OK);
    cr_assert_eq(st7920_shadow_init(&b.shadow, &b.canvas, b.held, sizeof b.held / 2), ST7920_OK);
    b.update = (st7920_update){.runs = b.runs, .capacity = ST7920_UPDATE_MAX_RUNS};
}

static void open_clean_board(uint16_t width, uint16_t height)
{
    open_board(width, height);
    plan(&b.shadow, &datasheet);
    commit(&b.shadow);
}

static unsigned words_of(unsigned first, unsigned count)
{
    const unsigned straight = ((1U << count) - 1) << first;
    return (straight | straight >> 16) & 0xffff;
}

/* Adds up the gaps byte by byte: after Y, after X, after each data byte. */
static uint32_t time_of(unsigned count, const st7920_timing *timing)
{
    return timing->data_us + timing->switch_us + (2 * count - 1) * timing->data_us +
           timing->switch_us;
}

/* Some run must cover a pattern's lowest word. Try them all, overlapping ones too. */
static void find_least(uint32_t *least, unsigned length, const st7920_timing *timing)
{
    least[0] = 0;
    for (unsigned pattern = 1; pattern < 1U << length; pattern++) {
        least[pattern] = UINT32_MAX;
        for (unsigned first = 0; first < length; first++) {
            for (unsigned count = 1; count <= (length == 16 ? 16 : length - first); count++) {
                const unsigned words = words_of(first, count);
                if ((words & pattern & -pattern) != 0) {
                    const uint32_t us = time_of(count, timing) + least[pattern & ~words];
                    least[pattern] = us < least[pattern] ? us : least[pattern];
                }
            }
        }
    }
}

static void prove(uint16_t width, uint16_t height, st7920_timing timing)
{
    static uint32_t least[PATTERNS];
    const unsigned columns = (width + 15U) / 16;
    const unsigned length = height == 64 ? 16 : columns;
    find_least(least, length, &timing);
    open_clean_board(width, height);
    for (unsigned base = 0; base < 1U << length; base += 32) {
        for (unsigned dot = 0; dot < 32 * length; dot++) {
            const unsigned row = dot % 32;
            const unsigned word = dot / 32;
            if (((base + row) >> word & 1) != 0) {
                st7920_canvas_draw_pixel(&b.canvas, word % columns * 16, word / columns * 32 + row);
            }
        }
        plan(NULL, &timing);
        unsigned covered[32] = {0};
        uint32_t us[32] = {0};
        uint32_t total = 0;
        for (const st7920_run *run = b.runs; run < b.runs + b.update.count; run++) {
            covered[run->row] |= words_of(run->word, run->count);
            us[run->row] += time_of(run->count, &timing);
        }
        for (unsigned row = 0; row < 32; row++) {
            const unsigned pattern = base + row;
            if ((pattern & ~covered[row]) != 0 || us[row] != least[pattern]) {
                cr_assert_fail("pattern %04x: %u us for words %04x; the least is %u", pattern,
                               us[row], covered[row], least[pattern]);
            }
            total += us[row];
        }
        cr_assert_eq(st7920_update_get_cost(&b.update, &timing).us, total);
        commit(NULL);
    }
}

Test(planner, is_optimal_for_every_pattern_of_a_folded_row)
{
    prove(128, 64, datasheet);
    prove(128, 64, fast);
}

Test(planner, is_optimal_under_the_users_own_timing)
{
    prove(256, 32, (st7920_timing){8, 64, 72});
    prove(256, 32, (st7920_timing){90, 30, 72});
    prove(256, 32, (st7920_timing){1, 255, 72});
}

Test(planner, is_optimal_on_rows_too_short_to_wrap)
{
    const uint16_t widths[] = {122, 128, 144, 160, 192};
    for (size_t i = 0; i < sizeof widths / sizeof *widths; i++) {
        prove(widths[i], 32, datasheet);
        prove(widths[i], 32, fast);
    }
}

Test(planner, wraps_from_word_15_to_word_0)
{
    open_clean_board(128, 64);
    st7920_canvas_draw_pixel(&b.canvas, 127, 37);
    st7920_canvas_draw_pixel(&b.canvas, 0, 5);
    plan(NULL, &(st7920_timing){0});
    cr_assert_eq(b.update.count, 1);
    cr_assert_arr_eq(b.runs, (&(st7920_run){5, 15, 2, 0}), sizeof(st7920_run));
    uint8_t bytes[4];
    cr_assert_eq(st7920_run_get_bytes(b.runs, &b.canvas, bytes), ST7920_OK);
    cr_assert_arr_eq(bytes, "\x00\x01\x80\x00", 4);
    const st7920_cost cost = st7920_update_get_cost(&b.update, &(st7920_timing){0});
    cr_assert(cost.transfers == 6 && cost.us == 6 * 72);
}

Test(planner, a_shadow_drops_what_was_redrawn_the_same)
{
    open_clean_board(192, 64);
    st7920_canvas_mark_all(&b.canvas);
    plan(&b.shadow, &fast);
    cr_assert_eq(b.update.count, 0);
    plan(NULL, &fast);
    cr_assert_eq(b.update.count, 64);
    st7920_canvas_draw_pixel(&b.canvas, 40, 50);
    plan(&b.shadow, &fast);
    cr_assert_eq(b.update.count, 1);
    cr_assert_arr_eq(b.runs, (&(st7920_run){18, 2, 1, 1}), sizeof(st7920_run));
}

/* Applies plans of a few runs to a picture of the chip until none is left. */
static void drain(uint16_t chip[64][16], st7920_shadow *shadow)
{
    do {
        plan(shadow, &fast);
        cr_assert(!b.update.partial || b.update.count == b.update.capacity);
        for (const st7920_run *run = b.runs; run < b.runs + b.update.count; run++) {
            uint16_t words[16];
            cr_assert_eq(st7920_run_get_bytes(run, &b.canvas, (uint8_t *)words), ST7920_OK);
            for (unsigned i = 0; i < run->count; i++) {
                chip[run->chip * 32 + run->row][(run->word + i) % 16] = words[i];
            }
        }
        commit(shadow);
    } while (b.update.partial);
}

Test(planner, a_short_list_loses_nothing)
{
    rng random = {1};
    for (unsigned trial = 0; trial < 8; trial++) {
        uint16_t chip[64][16];
        rng_fill(&random, chip, sizeof chip);
        open_board(256, 64);
        b.update.capacity = 1 + trial / 2;
        st7920_canvas_set_ink(&b.canvas, ST7920_INK_XOR);
        for (unsigned frame = 0; frame < 5; frame++) {
            for (unsigned dot = 0; dot < 100; dot++) {
                st7920_canvas_draw_pixel(&b.canvas, rng_range(&random, 0, 255),
                                         rng_range(&random, 0, 63));
            }
            drain(chip, trial % 2 != 0 ? &b.shadow : NULL);
            cr_assert_arr_eq(chip, b.memory, sizeof chip);
        }
    }
}

Test(planner, refuses_runs_outside_the_canvas_and_bands)
{
    const st7920_run bad[] = {
        {32, 0, 1, 0}, {0, 0, 1, 1}, {0, 9, 1, 0}, {0, 8, 2, 0}, {0, 0, 0, 0}};
    uint8_t bytes[32];
    open_board(144, 32);
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        b.runs[0] = (st7920_run){0, 0, 9, 0};
        b.runs[1] = bad[i];
        b.update.count = 2;
        cr_assert_eq(st7920_update_commit(&b.update, &b.canvas, NULL), ST7920_ERROR_ARGUMENT);
        cr_assert_eq(st7920_run_get_bytes(&bad[i], &b.canvas, bytes), ST7920_ERROR_ARGUMENT);
    }
    plan(NULL, &fast);
    cr_assert_eq(b.update.count, 32, "a refused commit changed the marks");
    cr_assert_eq(st7920_shadow_init(&b.shadow, &b.canvas, b.held, ST7920_SHADOW_WORDS(144, 32) - 1),
                 ST7920_ERROR_SPACE);

    const st7920_canvas_config band = {128, 64, b.memory, sizeof b.memory / 2, 8};
    cr_assert_eq(st7920_canvas_init(&b.canvas, &band), ST7920_OK);
    cr_assert_eq(st7920_update_plan(&b.update, &b.canvas, NULL, &fast), ST7920_ERROR_UNSUPPORTED);
    cr_assert_eq(st7920_shadow_init(&b.shadow, &b.canvas, b.held, 512), ST7920_ERROR_UNSUPPORTED);
}
