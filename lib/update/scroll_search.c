/* Pricing all 64 addresses would take a small CPU longer than sending the picture. Instead a few
 * changed words vote for the addresses at which the chip already holds them, and only the
 * favourites are priced. */
#include "scroll_search.h"

#include "screen_return.h"
#include "scroll_vote.h"

enum {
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
        st7920i_planner runs;
        st7920i_planner_start(&runs, words, st7920i_line_words(s->canvas));
        while (st7920i_planner_next(&runs, s->timing)) {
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

static void find_cheapest(search *s, const st7920_scroll *scroll)
{
    uint8_t favourites[ST7920I_FAVOURITES];
    const uint8_t count = st7920i_scroll_elect(scroll, s->canvas, favourites);
    /* What moved last time is likely to move as far again. */
    uint8_t repeat = (uint8_t)(s->origin + scroll->last_move) % ST7920I_GDRAM_ROWS;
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
            find_cheapest(&s, scroll);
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
