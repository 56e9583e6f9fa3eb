#include "judge.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "invent.h"
#include "reference.h"
#include "st7920gfx/fonts.h"

/* Where a dot of the canvas is kept. */
typedef struct place {
    bool held;
    int line, word, byte, bit;
} place;

static place locate(const scenario *s, int x, int y)
{
    int width = s->rotation % 2 ? s->panel_height : s->panel_width;
    int height = s->rotation % 2 ? s->panel_width : s->panel_height;
    if (x < 0 || x >= width || y < 0 || y >= height) {
        return (place){.held = false};
    }
    x = s->mirrored ? width - 1 - x : x;
    for (int turn = 0; turn < s->rotation; turn++) {
        const int turned_x = height - 1 - y;
        const int turned_width = height;
        y = x;
        x = turned_x;
        height = width;
        width = turned_width;
    }
    int words = (width + 15) / 16;
    if (s->band_rows == 0 && width == 128 && height == 64) {
        x += y / 32 * 128;
        y %= 32;
        words = 16;
    }
    y -= s->band_top;
    return (place){y >= 0 && (s->band_rows == 0 || y < s->band_rows), y, x / 16,
                   y * words * 2 + x / 8, 0x80 >> x % 8};
}

static bool dot_at(const uint16_t *memory, place p)
{
    return p.held && (((const uint8_t *)memory)[p.byte] & p.bit) != 0;
}

static bool in_clip(const scenario *s, int x, int y)
{
    return !s->clipped || reference_in_rect(s->clip, x, y);
}

static bool is_fill(int shape)
{
    return shape == FILL_POLYGON || shape == FILL_TRIANGLE || shape == FILL_RECT ||
           shape == FILL_ROUND_RECT || shape == FILL_CIRCLE || shape == FILL_ELLIPSE ||
           shape == SECTOR;
}

static bool in_moved_region(const scenario *s, int x, int y)
{
    const st7920_rect region = {s->points[0].x, s->points[0].y, s->width, s->height};
    return s->band_rows == 0 && in_clip(s, x, y) && reference_in_rect(region, x, y);
}

typedef struct verdict {
    bool touched, on;
} verdict;

static verdict expected_dot(const scenario *s, int x, int y, const uint16_t *before, bool actual)
{
    const bool was = dot_at(before, locate(s, x, y));
    if (s->shape == MOVE && in_moved_region(s, x, y)) {
        x -= s->part.x;
        y -= s->part.y;
        return (verdict){true, in_moved_region(s, x, y) && dot_at(before, locate(s, x, y))};
    }
    const enum cover cover = s->shape != MOVE && in_clip(s, x, y)
                                 ? reference_cover(s, scenario_font(s, &st7920_font_gb16), x, y)
                                 : MISSED;
    if (cover == MISSED || cover == TOO_CLOSE) {
        return (verdict){cover == TOO_CLOSE, cover == TOO_CLOSE ? actual : was};
    }
    if (s->patterned && is_fill(s->shape) && !(s->pattern[y % 8] & 0x80 >> x % 8)) {
        return (verdict){true, was};
    }
    if (s->ink == ST7920_INK_XOR) {
        return (verdict){true, was != (cover == INKED)};
    }
    return (verdict){true, (s->ink == ST7920_INK_SET) == (cover == INKED)};
}

/* Returns whether the scenario drew anything. */
static bool judge(const scenario *s, int round, const uint16_t *before, const uint16_t *after,
                  const outcome *result)
{
    uint16_t expected[MAX_WORDS];
    uint16_t touched[64] = {0};
    uint16_t changed[64] = {0};
    const int rows = s->band_rows != 0 ? s->band_rows : s->panel_height;
    const size_t size = (size_t)((s->panel_width + 15) / 16 * rows) * 2;
    memcpy(expected, before, size);
    for (int y = 0; y < (s->rotation % 2 ? s->panel_width : s->panel_height); y++) {
        for (int x = 0; x < (s->rotation % 2 ? s->panel_height : s->panel_width); x++) {
            const place p = locate(s, x, y);
            if (!p.held) {
                continue;
            }
            const verdict dot = expected_dot(s, x, y, before, dot_at(after, p));
            if (dot.on != dot_at(after, p)) {
                cr_assert_fail("shape %d, round %d: dot (%d, %d) is wrong", s->shape, round, x, y);
            }
            touched[p.line] |= dot.touched << p.word;
            if (dot.on != dot_at(before, p)) {
                changed[p.line] |= 1 << p.word;
                ((uint8_t *)expected)[p.byte] ^= p.bit;
            }
        }
    }
    /* Bitmaps and text mark their bounding box; shapes mark no word that they miss. */
    const bool boxed = s->shape >= BITMAP && s->shape <= TEXT;
    bool marks_right = true;
    bool drew = false;
    for (int line = 0; line < 64; line++) {
        marks_right = marks_right && (changed[line] & ~result->marks[line]) == 0 &&
                      (boxed || (result->marks[line] & ~touched[line]) == 0);
        drew = drew || changed[line] != 0;
    }
    const bool probe = dot_at(after, locate(s, s->points[0].x, s->points[0].y));
    if (!marks_right || memcmp(expected, after, size) != 0 || result->probe != probe) {
        cr_assert_fail("shape %d, round %d: wrong marks, padding or get_pixel", s->shape, round);
    }
    return drew;
}

void judge_shape(enum shape shape, int rounds, player *play)
{
    rng random = {7920 + shape};
    int drawn = 0;
    for (int round = 0; round < rounds; round++) {
        scenario s;
        scenario_invent(&s, shape, &random);
        const int rows = s.band_rows != 0 ? s.band_rows : s.panel_height;
        const size_t words = ST7920_CANVAS_WORDS(s.panel_width, rows);
        uint16_t noise[MAX_WORDS];
        rng_fill(&random, noise, sizeof noise);
        /* It ends where its block does, and may be aligned to no more than a word. */
        uint16_t *block = malloc((words + round % 4) * sizeof *block);
        uint16_t *memory = block + round % 4;
        outcome result = {0};
        if (!play(&s, memory, words, noise, &result)) {
            cr_assert_fail("shape %d, round %d: could not be played", shape, round);
        }
        drawn += judge(&s, round, noise, memory, &result);
        free(block);
    }
    cr_assert_gt(drawn, rounds / 12, "shape %d drew in only %d rounds", shape, drawn);
}
