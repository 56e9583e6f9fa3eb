#include "circles.h"

#include "../canvas/fill.h"
#include "spans.h"

#if !ST7920_SMALL

/* The quarters of a circle, whose centres may be apart, and the clip, all on the panel. */
typedef struct quarters {
    int left, top, right, bottom;
    st7920i_box clip;
    st7920i_u8 radius;
} quarters;

/* One of the four directions from the centres, and the distances that way that are in the clip. */
typedef struct arm {
    st7920i_u8 centre, nearest, count;
} arm;

ST7920I_ALWAYS_INLINE arm arm_of(int centre, int nearest, int furthest, int least, int most)
{
    nearest = nearest > least ? nearest : least;
    furthest = furthest < most ? furthest : most;
    return (arm){(st7920i_u8)centre, (st7920i_u8)nearest,
                 (st7920i_u8)(nearest <= furthest ? furthest - nearest + 1 : 0)};
}

ST7920I_ALWAYS_INLINE bool shows(const arm *a, st7920i_u8 distance)
{
    return (st7920i_u8)(distance - a->nearest) < a->count;
}

/* Moves a row one further from its centre. A row that does not show has no bit, and neither has
 * one that has left its group, so either is then looked up afresh. */
ST7920I_ALWAYS_INLINE void move_out(st7920i_row *row, const st7920_canvas *canvas, const arm *a,
                                    st7920i_u8 rows, bool downward)
{
    row->bit = (uint8_t)(downward ? row->bit << 1 : row->bit >> 1);
    if (!shows(a, rows)) {
        row->bit = 0;
    } else if (row->bit == 0) {
        *row = st7920i_row_at(canvas, (st7920i_u8)(downward ? a->centre + rows : a->centre - rows));
    } else if (downward) {
        row->dots += canvas->stride;
    } else {
        row->dots -= canvas->stride;
    }
}

ST7920I_ALWAYS_INLINE void ink_dots(const st7920i_row *upper, const st7920i_row *lower,
                                    st7920i_u8 x, st7920i_u8 ink)
{
    const st7920i_u8 column = x / 8;
    const uint8_t dot = (uint8_t)st7920i_high_bit(x);
    if (upper->bit != 0) {
        st7920i_ink_byte(upper->dots + column, dot, ink);
        upper->marks[(st7920i_u8)(column / 2)] |= (uint8_t)upper->bit;
    }
    if (lower->bit != 0) {
        st7920i_ink_byte(lower->dots + column, dot, ink);
        lower->marks[(st7920i_u8)(column / 2)] |= (uint8_t)lower->bit;
    }
}

/* Works outward from the centres, a row above and a row below at a time. The dot `reach` aside
 * and `rows` away is inside while slack = radius^2 + radius - rows^2 - reach^2 is not negative. */
ST7920I_ALWAYS_INLINE void trace(const st7920_canvas *canvas, const quarters *q, st7920i_u8 ink)
{
    const st7920i_box *clip = &q->clip;
    const int radius = (int)q->radius;
    const arm up = arm_of(q->top, q->top - clip->y.last, q->top - clip->y.first, 0, radius);
    const arm down = arm_of(q->bottom, clip->y.first - q->bottom, clip->y.last - q->bottom,
                            q->bottom == q->top, radius);
    const arm left = arm_of(q->left, q->left - clip->x.last, q->left - clip->x.first, 0, radius);
    const arm right = arm_of(q->right, clip->x.first - q->right, clip->x.last - q->right,
                             q->right == q->left, radius);
    st7920i_row upper = {NULL, NULL, 0};
    st7920i_row lower = upper;
    st7920i_u8 reach = q->radius;
    int slack = radius;
    for (st7920i_u8 rows = 0;; rows++) {
        move_out(&upper, canvas, &up, rows, false);
        move_out(&lower, canvas, &down, rows, true);
        /* The outline has this row's last dot, and any more that the next row lacks. */
        slack -= 2 * (int)rows + 1;
        do {
            if (shows(&left, reach)) {
                ink_dots(&upper, &lower, (st7920i_u8)(left.centre - reach), ink);
            }
            if (shows(&right, reach)) {
                ink_dots(&upper, &lower, (st7920i_u8)(right.centre + reach), ink);
            }
            if (slack >= 0) {
                break;
            }
            if (reach == 0) {
                return;
            }
            slack += 2 * (int)reach-- - 1;
        } while (slack < 0);
    }
}

static ST7920I_NEVER_INLINE void draw_outline(const st7920_canvas *canvas, const quarters *q)
{
    if (canvas->ink == ST7920_INK_SET) {
        trace(canvas, q, ST7920_INK_SET);
    } else {
        trace(canvas, q, canvas->ink);
    }
}

static ST7920I_NEVER_INLINE void draw_filled(const st7920_canvas *canvas, const quarters *q)
{
    const int radius = (int)q->radius;
    int y = q->top - radius;
    y = y > q->clip.y.first ? y : q->clip.y.first;
    st7920i_spans spans;
    st7920i_spans_start(&spans, canvas, q->clip.x, (st7920i_u8)y);
    int last = q->bottom + radius;
    last = last < q->clip.y.last ? last : q->clip.y.last;
    int rows = y < q->top ? q->top - y : y > q->bottom ? y - q->bottom : 0;
    int slack = (radius - rows) * (radius + rows) + radius;
    int reach = 0;
    for (;; y++) {
        while (slack > 2 * reach) {
            slack -= 2 * reach++ + 1;
        }
        st7920i_spans_put(&spans, q->left - reach, q->right + reach);
        if (y == last) {
            return;
        }
        if (y < q->top) {
            slack += 2 * (q->top - y) - 1;
        } else if (y >= q->bottom) {
            slack -= 2 * (y - q->bottom) + 1;
            while (slack < 0) {
                slack += 2 * reach-- - 1;
            }
        }
    }
}

/* Takes the centres as drawing sees them. */
ST7920I_ALWAYS_INLINE void draw_quarters(const st7920_canvas *canvas, int left, int top, int right,
                                         int bottom, int radius, bool filled)
{
    const st7920i_box *clip = &canvas->clip;
    if (top - radius > clip->y.last || bottom + radius < clip->y.first ||
        left - radius > clip->x.last || right + radius < clip->x.first ||
        st7920i_box_is_empty(clip)) {
        return;
    }
    const st7920i_dot a = st7920i_dot_on_panel(canvas, left, top);
    const st7920i_dot b = st7920i_dot_on_panel(canvas, right, bottom);
    quarters q;
    q.left = a.x < b.x ? a.x : b.x;
    q.right = a.x < b.x ? b.x : a.x;
    q.top = a.y < b.y ? a.y : b.y;
    q.bottom = a.y < b.y ? b.y : a.y;
    q.radius = (st7920i_u8)radius;
    st7920i_clip_on_panel(canvas, &q.clip);
    if (filled) {
        draw_filled(canvas, &q);
    } else {
        draw_outline(canvas, &q);
    }
}

ST7920I_ALWAYS_INLINE bool applies(const st7920_canvas *canvas, int x, int y, int radius,
                                   bool filled)
{
    return radius <= 180 && st7920i_is_near(x) && st7920i_is_near(y) &&
           !(filled && canvas->pattern != NULL);
}

bool st7920i_fast_circle(const st7920_canvas *canvas, int x, int y, int radius, bool filled)
{
    if (!applies(canvas, x, y, radius, filled)) {
        return false;
    }
    draw_quarters(canvas, x, y, x, y, radius, filled);
    return true;
}

bool st7920i_fast_round_rect(st7920_canvas *canvas, int x, int y, int width, int height, int radius,
                             bool filled)
{
    if (!applies(canvas, x, y, radius, filled) || !st7920i_is_near(width | height)) {
        return false;
    }
    const int left = x + radius;
    const int top = y + radius;
    const int right = x + width - 1 - radius;
    const int bottom = y + height - 1 - radius;
    draw_quarters(canvas, left, top, right, bottom, radius, filled);
    if (!filled) {
        st7920i_fill(canvas, left + 1, y, right - 1, y);
        st7920i_fill(canvas, left + 1, bottom + radius, right - 1, bottom + radius);
        st7920i_fill(canvas, x, top + 1, x, bottom - 1);
        st7920i_fill(canvas, right + radius, top + 1, right + radius, bottom - 1);
    }
    return true;
}

#endif
