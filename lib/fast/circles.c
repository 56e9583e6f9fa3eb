#include "circles.h"

#include "../canvas/fill.h"
#include "marking.h"
#include "spans.h"

#if !ST7920_SMALL

typedef st7920i_quarters quarters;

/* The dot (x, y) is inside while slack = radius^2 + radius - x^2 - y^2 is not negative. One eighth
 * of the circle gives the next by symmetry. */
static ST7920I_NEVER_INLINE void find_reaches(int8_t *reach, st7920i_u8 radius)
{
    st7920i_u8 x = radius;
    st7920i_u8 y = 0;
    st7920i_u8 slack = radius;
    reach[radius + 1] = -1;
    while (y < x) {
        reach[y] = (int8_t)x;
        const st7920i_u8 loss = (st7920i_u8)(2 * y + 1);
        if (slack < loss) {
            reach[x] = (int8_t)y;
            slack = (st7920i_u8)(slack + 2 * x-- - 1);
        }
        slack = (st7920i_u8)(slack - loss);
        y++;
    }
    if (y == x) {
        reach[y] = (int8_t)x;
    }
}

/* The outline has a row's outermost dot, and any more that the next row out lacks. */
ST7920I_ALWAYS_INLINE st7920i_u8 innermost(const int8_t *reach)
{
    return (st7920i_u8)(reach[1] + (reach[1] != reach[0]));
}

ST7920I_ALWAYS_INLINE void mark_rows(const st7920_canvas *canvas, const quarters *q, st7920i_u8 x,
                                     int top, int bottom)
{
    top = st7920i_most(top, q->clip.y.first);
    bottom = st7920i_least(bottom, q->clip.y.last);
    if (top <= bottom) {
        st7920i_mark_column(canvas, x, (st7920i_u8)top, (st7920i_u8)bottom);
    }
}

/* A column of words at a time, with any straight parts. The shape is tallest in the column's dot
 * that is nearest to the centres, and the hole in an outline is lowest in the furthest. */
static ST7920I_NEVER_INLINE void mark(const st7920_canvas *canvas, const quarters *q)
{
    for (st7920i_u8 x = q->clip.x.first;; x++) {
        const int first = (int)x;
        x |= 15;
        x = x < q->clip.x.last ? x : q->clip.x.last;
        const int nearest = st7920i_most(0, st7920i_most(q->left - (int)x, first - q->right));
        const int outer = (uint8_t)q->reach[nearest];
        int top = q->top - outer;
        if (!q->filled) {
            const int furthest = st7920i_most(0, st7920i_most(q->left - first, (int)x - q->right));
            if (furthest < q->radius) {
                const int inner = (int)innermost(&q->reach[furthest]);
                mark_rows(canvas, q, x, top, q->top - inner);
                top = q->bottom + inner;
            }
        }
        mark_rows(canvas, q, x, top, q->bottom + outer);
        if (x == q->clip.x.last) {
            return;
        }
    }
}

/* The two rows may be the same, but only XOR can tell that a dot was written twice. */
ST7920I_ALWAYS_INLINE void ink_dots(uint8_t *upper, uint8_t *lower, st7920i_u8 x, st7920i_u8 ink)
{
    const st7920i_u8 column = x / 8;
    const st7920i_u8 dot = st7920i_high_bit(x);
    st7920i_ink_byte(upper + column, dot, ink);
    if (ink != ST7920_INK_XOR || lower != upper) {
        st7920i_ink_byte(lower + column, dot, ink);
    }
}

ST7920I_ALWAYS_INLINE void ink_outline(const quarters *q, uint8_t *upper, uint8_t *lower,
                                       const int8_t *reach, st7920i_u8 ink)
{
    st7920i_u8 out = (st7920i_u8)reach[0];
    const int8_t next = reach[1];
    do {
        const int left = q->left - (int)out;
        const int right = q->right + (int)out;
        if (st7920i_is_within(left, &q->clip.x)) {
            ink_dots(upper, lower, st7920i_narrow(left), ink);
        }
        if (st7920i_is_within(right, &q->clip.x) && (ink != ST7920_INK_XOR || right != left)) {
            ink_dots(upper, lower, st7920i_narrow(right), ink);
        }
    } while ((int8_t)--out > next);
}

ST7920I_ALWAYS_INLINE void ink_inside(const quarters *q, uint8_t *upper, uint8_t *lower,
                                      st7920i_u8 reach, bool cut, st7920i_u8 ink)
{
    int left = q->left - (int)reach;
    int right = q->right + (int)reach;
    if (cut) {
        left = st7920i_most(left, q->clip.x.first);
        right = st7920i_least(right, q->clip.x.last);
        if (left > right) {
            return;
        }
    }
    const bool both = ink != ST7920_INK_XOR || lower != upper;
    const st7920i_span span = st7920i_span_of(st7920i_narrow(left), st7920i_narrow(right));
    upper += span.offset;
    lower += span.offset;
    st7920i_lane dots = span.head;
    for (st7920i_u8 more = span.more; more != 0; more--) {
        upper = st7920i_unforeseen(st7920i_ink_lane(upper, dots, ink));
        if (both) {
            lower = st7920i_unforeseen(st7920i_ink_lane(lower, dots, ink));
        }
        dots = ST7920I_FULL_LANE;
    }
    dots &= span.tail;
    st7920i_ink_lane(upper, dots, ink);
    if (both) {
        st7920i_ink_lane(lower, dots, ink);
    }
}

/* Some pairs of rows, from the one with this reach outward. */
typedef struct pairs {
    uint8_t *upper, *lower;
    const int8_t *reach, *end;
} pairs;

ST7920I_ALWAYS_INLINE void ink_pairs(const quarters *q, const pairs *p, bool filled, bool cut,
                                     st7920i_u8 ink)
{
    q = st7920i_as_base(q);
    uint8_t *upper = p->upper;
    uint8_t *lower = p->lower;
    const int8_t *const end = p->end;
    for (const int8_t *reach = p->reach;;) {
        if (filled) {
            ink_inside(q, upper, lower, (st7920i_u8)*reach, cut, ink);
        } else {
            ink_outline(q, upper, lower, reach, ink);
        }
        if (++reach == end) {
            return;
        }
        upper += q->upper_step;
        lower += q->lower_step;
    }
}

/* These two are for ink SET, where the sides of the clip cut nothing off. The sides of an outline
 * can then move inward a bit at a time. */
static ST7920I_NEVER_INLINE void set_outline(const quarters *q, const pairs *p)
{
    const int8_t *reach = p->reach;
    const int8_t *const end = p->end;
    const st7920i_u8 left_x = st7920i_narrow(q->left - *reach);
    const st7920i_u8 right_x = st7920i_narrow(q->right + *reach);
    const int step = (int)q->upper_step;
    const int spread = (int)q->lower_step - step;
    ptrdiff_t to_lower = p->lower - p->upper;
    uint8_t *left = p->upper + (st7920i_u8)(left_x / 8);
    uint8_t *right = p->upper + (st7920i_u8)(right_x / 8);
    st7920i_u8 left_dot = st7920i_high_bit(left_x);
    st7920i_u8 right_dot = st7920i_high_bit(right_x);
    for (;;) {
        st7920i_u8 inward = (st7920i_u8)(reach[0] - reach[1]);
        do {
            left[0] |= (uint8_t)left_dot;
            left[to_lower] |= (uint8_t)left_dot;
            right[0] |= (uint8_t)right_dot;
            right[to_lower] |= (uint8_t)right_dot;
            if (inward == 0) {
                break;
            }
            left_dot /= 2;
            if (left_dot == 0) {
                left_dot = 0x80;
                left++;
            }
            if (!st7920i_shift_up(&right_dot)) {
                right_dot = 0x01;
                right--;
            }
        } while (--inward != 0);
        if (++reach == end) {
            return;
        }
        left += step;
        right += step;
        to_lower += spread;
    }
}

static ST7920I_NEVER_INLINE void set_inside(const quarters *q, const pairs *p)
{
    ink_pairs(q, p, true, false, ST7920_INK_SET);
}

static ST7920I_NEVER_INLINE void ink_any(const quarters *q, const pairs *p)
{
    ink_pairs(q, p, q->filled, true, q->ink);
}

/* How many rows there are from y, up or down, before the end of the clip or the fold. */
ST7920I_ALWAYS_INLINE st7920i_u8 rows_from(const st7920_canvas *canvas, const quarters *q,
                                           st7920i_u8 y, bool downward)
{
    const st7920i_u8 fold_row = canvas->fold_row;
    const st7920i_u8 first = q->clip.y.first;
    const st7920i_u8 last = q->clip.y.last;
    if (downward) {
        return (st7920i_u8)((y < fold_row && last >= fold_row ? fold_row : last + 1U) - y);
    }
    return (st7920i_u8)(y + 1U - (y >= fold_row && first < fold_row ? fold_row : first));
}

/* Works outward in stretches over which each row of a pair is a fixed step from the last. Where
 * one of them is outside the clip, the other stands in for it. */
static ST7920I_NEVER_INLINE void ink(const st7920_canvas *canvas, quarters *q, bool cut)
{
    int out = st7920i_most(0, st7920i_most(q->top - q->clip.y.last, q->clip.y.first - q->bottom));
    while (out <= q->radius) {
        const bool upper_shows = st7920i_is_within(q->top - out, &q->clip.y);
        const bool lower_shows = st7920i_is_within(q->bottom + out, &q->clip.y);
        if (!upper_shows && !lower_shows) {
            return;
        }
        const st7920i_u8 upper = st7920i_narrow(upper_shows ? q->top - out : q->bottom + out);
        const st7920i_u8 lower = st7920i_narrow(lower_shows ? q->bottom + out : q->top - out);
        const st7920i_u8 uppers = rows_from(canvas, q, upper, !upper_shows);
        const st7920i_u8 lowers = rows_from(canvas, q, lower, lower_shows);
        const int stride = canvas->stride;
        q->upper_step = (int_fast8_t)(upper_shows ? -stride : stride);
        q->lower_step = (int_fast8_t)(lower_shows ? stride : -stride);
        pairs p = {st7920i_dots_at(canvas, upper), st7920i_dots_at(canvas, lower), &q->reach[out],
                   NULL};
        out += (int)(uppers < lowers ? uppers : lowers);
        p.end = &q->reach[out];
        if (cut || q->ink != ST7920_INK_SET) {
            ink_any(q, &p);
        } else if (q->filled) {
            set_inside(q, &p);
        } else {
            set_outline(q, &p);
        }
    }
}

void st7920i_quarters_draw(const st7920_canvas *canvas, quarters *q)
{
    if (st7920i_box_is_empty(&canvas->clip)) {
        return;
    }
    st7920i_clip_on_panel(canvas, &q->clip);
    if (canvas->orientation != 0) {
        const st7920i_dot a = st7920i_dot_on_panel(canvas, q->left, q->top);
        const st7920i_dot b = st7920i_dot_on_panel(canvas, q->right, q->bottom);
        q->left = st7920i_least(a.x, b.x);
        q->right = st7920i_most(a.x, b.x);
        q->top = st7920i_least(a.y, b.y);
        q->bottom = st7920i_most(a.y, b.y);
    }
    const int left = q->left - q->radius;
    const int right = q->right + q->radius;
    const bool cut = left < q->clip.x.first || right > q->clip.x.last;
    q->clip.x.first = (uint8_t)st7920i_most(left, q->clip.x.first);
    q->clip.x.last = (uint8_t)st7920i_least(right, q->clip.x.last);
    q->clip.y.first = (uint8_t)st7920i_most(q->top - q->radius, q->clip.y.first);
    q->clip.y.last = (uint8_t)st7920i_least(q->bottom + q->radius, q->clip.y.last);
    q->ink = canvas->ink;
    find_reaches(q->reach, q->radius);
    mark(canvas, q);
    ink(canvas, q, cut);
}

void st7920i_quarters_join(st7920_canvas *canvas, int x, int y, int width, int height, int radius,
                           bool filled)
{
    const int right = x + width - 1;
    const int bottom = y + height - 1;
    const int inset = radius + 1;
    if (!filled) {
        st7920i_fill(canvas, x + inset, y, right - inset, y);
        st7920i_fill(canvas, x + inset, bottom, right - inset, bottom);
        st7920i_fill(canvas, x, y + inset, x, bottom - inset);
        st7920i_fill(canvas, right, y + inset, right, bottom - inset);
    } else if (canvas->orientation & ST7920I_SWAP) { /* its spans ran down the canvas */
        st7920i_fill(canvas, x + inset, y, right - inset, bottom);
    } else {
        st7920i_fill(canvas, x, y + inset, right, bottom - inset);
    }
}

#endif
