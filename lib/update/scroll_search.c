/* Pricing all 64 addresses would take a small CPU longer than sending the picture. Instead a few
 * changed words vote for the addresses at which the chip already holds them, and only the
 * favourites are priced. */
#include "scroll_search.h"

#include "screen_return.h"

#include <string.h>

enum {
    FAVOURITES = 3,
    /* An update that takes no longer than this many words cannot repay a search. */
    SMALL_UPDATE_WORDS = 24,
    RESTS = 3,
    OTHER_PAGE = ST7920I_CHIP_ROWS
};

typedef struct search {
    const st7920_shadow *shadow;
    const st7920_canvas *canvas;
    const st7920_timing *timing;
    uint32_t best_us;
    uint8_t origin, best;
} search;

/* The bus time for the picture at an address. Gives up on reaching `limit`. */
static uint32_t price(const search *s, uint8_t address, uint32_t limit)
{
    uint32_t us = address == s->origin ? 0 : s->timing->command_us;
    for (uint8_t line = 0; line < st7920i_line_count(s->canvas) && us < limit; line++) {
        const uint8_t row = st7920i_scrolled_row(line, address);
        const uint16_t words = st7920i_shadow_changes(s->shadow, row, s->canvas, line);
        if (words == 0) {
            continue;
        }
        st7920i_runs runs = st7920i_runs_begin(words, st7920i_line_words(s->canvas));
        while (st7920i_runs_next(&runs, s->timing)) {
            us += st7920i_run_us(runs.count, s->timing);
        }
    }
    return us;
}

static void consider(search *s, uint8_t address)
{
    const uint32_t us = price(s, address, s->best_us);
    if (us < s->best_us) {
        s->best_us = us;
        s->best = address;
    }
}

/* Adds a vote for each address at which one word of a line would need no sending. */
static void vote_with(const search *s, uint8_t line, uint8_t word, uint8_t *votes)
{
    const uint16_t wanted = st7920i_canvas_line(s->canvas, line)[word];
    const uint8_t length = st7920i_line_words(s->canvas);
    const uint8_t first_row = (uint8_t)(line / ST7920I_CHIP_ROWS * ST7920I_GDRAM_ROWS);
    const uint16_t *column = st7920i_shadow_row(s->shadow, s->canvas, first_row) + word;
    size_t offset = 0;
    for (uint8_t row = first_row; row != (uint8_t)(first_row + ST7920I_GDRAM_ROWS); row++) {
        if (column[offset] == wanted && st7920i_shadow_knows(s->shadow, row)) {
            votes[(uint8_t)(row - line % ST7920I_CHIP_ROWS) % ST7920I_GDRAM_ROWS]++;
        }
        offset += length;
    }
}

/* Each line has one voter: a changed word, taken from a different part of each line. */
static void vote(const search *s, uint8_t *votes)
{
    const uint8_t length = st7920i_line_words(s->canvas);
    uint8_t word = 0;
    for (uint8_t line = 0; line < st7920i_line_count(s->canvas); line++) {
        const uint8_t row = st7920i_scrolled_row(line, s->origin);
        if (!st7920i_shadow_knows(s->shadow, row)) {
            continue;
        }
        const uint16_t *wanted = st7920i_canvas_line(s->canvas, line);
        const uint16_t *shown = st7920i_shadow_row(s->shadow, s->canvas, row);
        for (uint8_t left = length; left != 0; left--) {
            word = word + 1 < length ? (uint8_t)(word + 1) : 0;
            if (wanted[word] != shown[word]) {
                vote_with(s, line, word, votes);
                break;
            }
        }
    }
}

/* Returns how many favourites there are. */
static uint8_t elect(const search *s, uint8_t favourites[FAVOURITES])
{
    uint8_t votes[ST7920I_GDRAM_ROWS];
    memset(votes, 0, sizeof votes);
    vote(s, votes);
    uint8_t count = 0;
    uint8_t needed = 1;
    for (; count != FAVOURITES; count++) {
        uint8_t leader = 0;
        for (uint8_t address = 1; address != ST7920I_GDRAM_ROWS; address++) {
            if (votes[address] > votes[leader]) {
                leader = address;
            }
        }
        if (votes[leader] < needed) {
            break;
        }
        if (count == 0) {
            needed = (uint8_t)((votes[leader] + 1) / 2);
        }
        favourites[count] = leader;
        votes[leader] = 0;
    }
    return count;
}

static void find_cheapest(search *s, uint8_t last_move)
{
    uint8_t favourites[FAVOURITES];
    const uint8_t count = elect(s, favourites);
    /* What moved last time is likely to move as far again. */
    uint8_t repeat = (uint8_t)(s->origin + last_move) % ST7920I_GDRAM_ROWS;
    for (uint8_t i = 0; i < count; i++) {
        consider(s, favourites[i]);
        if (favourites[i] == repeat) {
            repeat = s->origin;
        }
    }
    if (repeat != s->origin) {
        consider(s, repeat);
    }
}

/* Two screens that alternate are cheapest with a page each, but the move to the second page costs
 * more than staying. Each time a screen returns, half of what that costs is put by, and the move
 * is made when that covers it. After a move that has not paid off, far less is put by. */
static void share_out_pages(search *s, st7920_scroll *scroll, uint32_t in_place_us)
{
    const uint8_t other_page = s->origin ^ OTHER_PAGE;
    if (s->best_us < in_place_us / 2) {
        scroll->unproven = scroll->unproven && s->best != other_page;
        return;
    }
    const bool returned = st7920i_screen_has_returned(scroll, s->canvas);
    st7920i_screen_remember(scroll, s->canvas);
    if (!returned || s->best == other_page) {
        scroll->allowance_us = 0;
        return;
    }
    scroll->allowance_us += scroll->unproven ? s->best_us / 32 : s->best_us / 2;
    const uint32_t limit = s->best_us + scroll->allowance_us;
    if (price(s, other_page, limit) < limit) {
        s->best = other_page;
        scroll->allowance_us = 0;
        scroll->unproven = true;
    }
}

/* A clock or a sprite makes one modest update after another, and no search finds anything. After
 * such a search the next few are left out, unless the updates grow. */
static bool may_rest(st7920_scroll *scroll, const search *s)
{
    const uint32_t whole_us = (uint32_t)st7920i_line_count(s->canvas) *
                              st7920i_run_us(st7920i_line_words(s->canvas), s->timing);
    if (scroll->rests != 0 && s->best_us < whole_us / 4 &&
        s->best_us < scroll->fruitless_us + scroll->fruitless_us / 2) {
        scroll->rests--;
        return true;
    }
    scroll->rests = RESTS;
    scroll->fruitless_us = s->best_us;
    return false;
}

bool st7920i_scroll_choose(st7920_scroll *scroll, const st7920_canvas *canvas,
                           const st7920_timing *timing)
{
    search s = {&scroll->shadow, canvas, timing, 0, scroll->origin, scroll->origin};
    const bool flips = scroll->mode == ST7920_SCROLL_FLIP;
    /* With nothing known there is nothing to find or to keep. */
    const bool is_first = !st7920i_shadow_knows(s.shadow, s.origin);
    const uint32_t in_place_us = price(&s, s.origin, flips ? 1 : UINT32_MAX);
    s.best_us = in_place_us;
    if (flips && in_place_us != 0) {
        s.best ^= OTHER_PAGE;
    } else if (!is_first && in_place_us > 2U * SMALL_UPDATE_WORDS * timing->data_us) {
        if (!may_rest(scroll, &s)) {
            find_cheapest(&s, scroll->last_move);
        }
        share_out_pages(&s, scroll, in_place_us);
        scroll->last_move = (uint8_t)(s.best - s.origin);
        if (s.best != s.origin) {
            scroll->rests = 0;
        }
    }
    scroll->target = s.best;
    return in_place_us != 0;
}
