#include "triangles.h"

#include "../cpu/fraction.h"
#include "spans.h"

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

/* Sets the right or the left side, which is not level, for the first row that is still to do. In
 * the rows of its ends it may overshoot them, but only out of the triangle's box. */
static ST7920I_NEVER_INLINE void start_side(st7920i_triangle *s, bool on_right, const corner *upper,
                                            const corner *lower)
{
    const bool leftward = lower->x < upper->x;
    const uint16_t across = (uint16_t)(leftward ? upper->x - lower->x : lower->x - upper->x);
    const uint8_t down = (uint8_t)(lower->y - upper->y);
    const int32_t step = (int32_t)st7920i_fraction(across, down);
    bool tie_goes_on = lower->canvas_y > upper->canvas_y;
    int32_t travel = ONE / 2;
    if (across > down) {
        /* A row's dots reach from half a step before its centre to half a step after. */
        const int32_t half = (int32_t)((uint32_t)step >> 1);
        travel = leftward != on_right ? half : ONE - half;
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

/* Returns the side's dot in the present row, and moves it on. */
ST7920I_ALWAYS_INLINE int pass(int32_t *x, const struct st7920i_side *side)
{
    const int dot = (int)(*x >> 16);
    *x += side->step;
    return dot;
}

ST7920I_ALWAYS_INLINE void ink_rows(const st7920_canvas *canvas, st7920i_triangle *s,
                                    st7920i_u8 count, st7920i_u8 ink)
{
    st7920i_row row = st7920i_row_at(canvas, s->seen.y.first);
    s->seen.y.first = (uint8_t)(s->seen.y.first + count);
    int32_t left_x = s->sides[0].x;
    int32_t right_x = s->sides[1].x;
    for (;;) {
        const int left = st7920i_most(pass(&left_x, &s->sides[0]), s->seen.x.first);
        const int right = st7920i_least(pass(&right_x, &s->sides[1]), s->seen.x.last);
        if (left <= right) {
            st7920i_ink_span(&row, st7920i_narrow(left), st7920i_narrow(right), ink);
        }
        if (--count == 0) {
            break;
        }
        st7920i_row_step_down(&row, canvas, canvas->stride);
    }
    s->sides[0].x = left_x;
    s->sides[1].x = right_x;
}

/* Goes on down to row `last`, which is still to do, or to the end of the clip. */
static ST7920I_NEVER_INLINE void fill_down_to(const st7920_canvas *canvas, st7920i_triangle *s,
                                              int last)
{
    const st7920i_u8 count =
        (st7920i_u8)(st7920i_least(last, s->seen.y.last) - s->seen.y.first + 1);
    if (canvas->ink == ST7920_INK_SET) {
        ink_rows(canvas, s, count, ST7920_INK_SET);
    } else {
        ink_rows(canvas, s, count, canvas->ink);
    }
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

    const bool bends_right = (int32_t)(middle->x - top->x) * (bottom->y - top->y) >
                             (int32_t)(bottom->x - top->x) * (middle->y - top->y);
    start_side(s, !bends_right, top, bottom);
    /* The middle corner's row goes to the side that reaches further out in it. */
    const bool widens = bends_right ? bottom->x > middle->x : bottom->x < middle->x;
    const bool row_is_lower = middle->y == top->y || widens;
    const int last_upper = middle->y - row_is_lower;
    if (s->seen.y.first <= last_upper) {
        start_side(s, bends_right, top, middle);
        fill_down_to(canvas, s, last_upper);
    }
    if (s->seen.y.first <= s->seen.y.last) {
        start_side(s, bends_right, middle, bottom);
        fill_down_to(canvas, s, bottom->y);
    }
    return true;
}

#endif
