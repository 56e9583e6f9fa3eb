#include "triangles.h"

#include "../cpu/divide.h"

#if !ST7920_SMALL

/* Positions are in 65,536ths of a dot. A step is rounded down, so over a side it falls short by
 * less than SHORTFALL. A true position is a multiple of 1 / (2 * rows), which is more than that, so
 * every dot is still exactly Bresenham's. */
#define ONE INT32_C(0x10000)
enum {
    MOST_ROWS = 160,
    SHORTFALL = 192
};

typedef struct st7920i_corner corner;

static uint32_t slope(uint16_t across, uint16_t down)
{
#ifdef __AVR__
    /* Half the time of the compiler's division. */
    const uint32_t whole = across < down ? (uint32_t)across << 16 : st7920i_divide(across, down);
    const uint32_t part = st7920i_divide((uint32_t)st7920i_remainder(whole) << 16, down);
    return (uint32_t)st7920i_quotient(whole) << 16 | st7920i_quotient(part);
#else
    return ((uint32_t)across << 16) / down;
#endif
}

/* Sets the right or the left side, which is not level, for the first row that is still to do. In
 * the rows of its ends it may overshoot them, but only out of the triangle's box. */
static ST7920I_NEVER_INLINE void start_side(st7920i_triangle *s, bool on_right, const corner *upper,
                                            const corner *lower)
{
    const bool leftward = lower->x < upper->x;
    const uint16_t across = (uint16_t)(leftward ? upper->x - lower->x : lower->x - upper->x);
    const uint16_t down = (uint16_t)(lower->y - upper->y);
    const int32_t step = (int32_t)slope(across, down);
    bool tie_goes_on = lower->canvas_y > upper->canvas_y;
    int32_t travel = ONE / 2;
    if (across > down) {
        /* A row's dots reach from half a step before its centre to half a step after. */
        travel = leftward != on_right ? step / 2 : ONE - step / 2;
        tie_goes_on = !tie_goes_on;
    }
    travel += tie_goes_on ? SHORTFALL : -2;
    if (s->seen.y.first != upper->y) {
        travel += step * (uint8_t)(s->seen.y.first - upper->y);
    }
    struct st7920i_side *result = &s->sides[on_right];
    result->x = upper->x * ONE + (leftward ? ONE - 1 - travel : travel);
    result->step = leftward ? -step : step;
}

/* Goes on down to row `last`, which is still to do, or to the end of the clip. */
static ST7920I_NEVER_INLINE void fill_down_to(st7920i_triangle *s, int last)
{
    st7920i_u8 count =
        (st7920i_u8)((last < s->seen.y.last ? last : s->seen.y.last) - s->seen.y.first + 1);
    s->seen.y.first = (uint8_t)(s->seen.y.first + count);
    int32_t left = s->sides[0].x;
    int32_t right = s->sides[1].x;
    do {
        st7920i_spans_put(&s->spans, (int)(left >> 16), (int)(right >> 16));
        left += s->sides[0].step;
        right += s->sides[1].step;
    } while (--count != 0);
    s->sides[0].x = left;
    s->sides[1].x = right;
}

ST7920I_ALWAYS_INLINE void put_in_order(const corner **upper, const corner **lower)
{
    if ((*upper)->y > (*lower)->y) {
        const corner *const other = *upper;
        *upper = *lower;
        *lower = other;
    }
}

bool st7920i_triangle_fill(const st7920_canvas *canvas, st7920i_triangle *s)
{
    int left = INT16_MAX;
    int right = INT16_MIN;
    for (corner *c = s->corners; c != s->corners + 3; c++) {
        if (!st7920i_is_near(c->x) || !st7920i_is_near(c->canvas_y)) {
            return false;
        }
        const st7920i_dot dot = st7920i_dot_on_panel(canvas, c->x, c->canvas_y);
        c->x = dot.x;
        c->y = dot.y;
        left = dot.x < left ? dot.x : left;
        right = dot.x > right ? dot.x : right;
    }
    const corner *top = &s->corners[0];
    const corner *middle = &s->corners[1];
    const corner *bottom = &s->corners[2];
    put_in_order(&top, &middle);
    put_in_order(&middle, &bottom);
    put_in_order(&top, &middle);
    if (top->y == bottom->y || bottom->y - top->y >= MOST_ROWS || canvas->pattern != NULL ||
        st7920i_box_is_empty(&canvas->clip)) {
        return false;
    }
    st7920i_clip_on_panel(canvas, &s->seen);
    if (!st7920i_range_cut(&s->seen.y, top->y, bottom->y) ||
        !st7920i_range_cut(&s->seen.x, left, right)) {
        return true;
    }

    st7920i_spans_start(&s->spans, canvas, s->seen.x, s->seen.y.first);
    const bool bends_right = (int32_t)(middle->x - top->x) * (bottom->y - top->y) >
                             (int32_t)(bottom->x - top->x) * (middle->y - top->y);
    start_side(s, !bends_right, top, bottom);
    /* The middle corner's row goes to the side that reaches further out in it. */
    const bool widens = bends_right ? bottom->x > middle->x : bottom->x < middle->x;
    const bool row_is_lower = middle->y == top->y || (widens && middle->y != bottom->y);
    const int last_upper = middle->y - row_is_lower;
    if (s->seen.y.first <= last_upper) {
        start_side(s, bends_right, top, middle);
        fill_down_to(s, last_upper);
    }
    if (s->seen.y.first <= s->seen.y.last) {
        start_side(s, bends_right, middle, bottom);
        fill_down_to(s, bottom->y);
    }
    return true;
}

#endif
