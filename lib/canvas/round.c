#include "round.h"

#include "marks.h"
#include "span.h"

enum {
    MOST_RADIUS = 31 /* of a circle that fits a panel */
};

typedef struct rounded {
    st7920i_box centres; /* in rows, not y */
    uint8_t radius;
    /* How far the shape goes to the side, n rows out; and, as it is symmetric, up or down n
     * columns out. After the last comes 255, one less than 0. */
    uint8_t reach[MOST_RADIUS + 2];
} rounded;

ST7920I_INLINE void measure(uint8_t *reach, st7920i_small radius)
{
    /* One eighth gives the other. slack = radius * (radius + 1) - x^2 - y^2. */
    st7920i_small x = radius;
    st7920i_small y = 0;
    st7920i_small slack = radius;
    reach[radius + 1] = UINT8_MAX;
    do {
        reach[y] = (uint8_t)x;
        const st7920i_small loss = (st7920i_small)(2 * y + 1);
        if (slack < loss) {
            reach[x--] = (uint8_t)y;
            slack = (st7920i_small)(slack + 2 * x + 1);
        }
        slack = (st7920i_small)(slack - loss);
    } while (++y <= x);
}

ST7920I_INLINE st7920i_small excess(st7920i_small a, st7920i_small b)
{
    return a > b ? (st7920i_small)(a - b) : 0;
}

/* Marking by columns of words, apart from the drawing, takes a few writes in all. */
ST7920I_INLINE void mark(const st7920_canvas *canvas, const rounded *shape, bool filled)
{
    const st7920i_box *const centres = &shape->centres;
    const st7920i_small right = (st7920i_small)(centres->right + shape->radius);
    for (st7920i_small first = (st7920i_small)(centres->left - shape->radius);;) {
        const st7920i_small last = (first | 15) < right ? first | 15 : right;
        const st7920i_small outer =
            shape->reach[excess(centres->left, last) | excess(first, centres->right)];
        st7920i_small top = (st7920i_small)(centres->top - outer);
        if (!filled) {
            /* The outline leaves this column for the next in the row `inner` out. */
            const st7920i_small before = excess(centres->left, first);
            const st7920i_small after = excess(last, centres->right);
            const uint8_t *furthest = &shape->reach[before > after ? before : after];
            const st7920i_small inner = (uint8_t)(furthest[1] + (furthest[1] != furthest[0]));
            if (inner != 0) {
                st7920i_mark_column(canvas, first, top, (st7920i_small)(centres->top - inner));
                top = (st7920i_small)(centres->bottom + inner);
            }
        }
        st7920i_mark_column(canvas, first, top, (st7920i_small)(centres->bottom + outer));
        if (last == right) {
            return;
        }
        first = (st7920i_small)(last + 1);
    }
}

/* Works on a row above the centres and on its mirror image, which in the middle of a circle is
 * the same row. Four arguments and a constant ink keep all of it in registers. */
typedef void row_pair_function(uint8_t *upper, uint8_t *lower, st7920i_small left,
                               st7920i_small right);

ST7920I_INLINE void ink_ends(uint8_t *upper, uint8_t *lower, st7920i_small left,
                             st7920i_small right, st7920i_small ink)
{
    const bool both_rows = ink != ST7920_INK_XOR || upper != lower;
    const bool both_ends = ink != ST7920_INK_XOR || left != right;
    st7920i_small dot = st7920i_dot_bit(left);
    st7920i_ink_byte(upper + left / 8, dot, ink);
    st7920i_ink_byte(lower + left / 8, both_rows ? dot : 0, ink);
    dot = both_ends ? st7920i_dot_bit(right) : 0;
    st7920i_ink_byte(upper + right / 8, dot, ink);
    st7920i_ink_byte(lower + right / 8, both_rows ? dot : 0, ink);
}

ST7920I_INLINE void ink_between(uint8_t *upper, uint8_t *lower, st7920i_small left,
                                st7920i_small right, st7920i_small ink)
{
    const bool both_rows = ink != ST7920_INK_XOR || upper != lower;
    st7920i_lane *above = st7920i_lane_at(upper, left);
    st7920i_lane *below = st7920i_lane_at(lower, left);
    st7920i_small last = (st7920i_small)(right / ST7920I_LANE_BITS - left / ST7920I_LANE_BITS);
    st7920i_small dots = st7920i_lane_from(left);
    const st7920i_small last_dots = st7920i_lane_to(right);
    if (last != 0) {
        do {
            st7920i_ink_lane(above++, dots, ink);
            st7920i_ink_lane(below++, both_rows ? dots : 0, ink);
            dots = ST7920I_FULL_LANE;
            ST7920I_KEEP(above);
            ST7920I_KEEP(below);
        } while (--last != 0);
    }
    dots &= last_dots;
    st7920i_ink_lane(above, dots, ink);
    st7920i_ink_lane(below, both_rows ? dots : 0, ink);
}

#define ROW_PAIR_FUNCTION(name, kernel, ink)                                                       \
    static inline void name(uint8_t *upper, uint8_t *lower, st7920i_small left,                    \
                            st7920i_small right)                                                   \
    {                                                                                              \
        kernel(upper, lower, left, right, ink);                                                    \
    }

ROW_PAIR_FUNCTION(set_ends, ink_ends, ST7920_INK_SET)
ROW_PAIR_FUNCTION(clear_ends, ink_ends, ST7920_INK_CLEAR)
ROW_PAIR_FUNCTION(flip_ends, ink_ends, ST7920_INK_XOR)
ROW_PAIR_FUNCTION(set_between, ink_between, ST7920_INK_SET)
ROW_PAIR_FUNCTION(clear_between, ink_between, ST7920_INK_CLEAR)
ROW_PAIR_FUNCTION(flip_between, ink_between, ST7920_INK_XOR)

ST7920I_INLINE void draw_rows(const st7920_canvas *canvas, const rounded *shape, bool filled,
                              row_pair_function *draw)
{
    const uint8_t *reach = shape->reach;
    const st7920i_small stride = canvas->stride;
    st7920i_small top = shape->centres.top;
    st7920i_small bottom = shape->centres.bottom;
    /* Each pass goes on until the rows above or below leave their half. */
    for (st7920i_small rows_left = (st7920i_small)(shape->radius + 1);;) {
        uint8_t *upper = st7920i_row_dots(canvas, top);
        uint8_t *lower = st7920i_row_dots(canvas, bottom);
        const st7920i_small above = top % ST7920I_HALF_ROWS;
        const st7920i_small below = (st7920i_small)~bottom % ST7920I_HALF_ROWS;
        st7920i_small rows = (st7920i_small)((above < below ? above : below) + 1);
        rows = rows < rows_left ? rows : rows_left;
        for (const uint8_t *const end = reach + rows;; upper -= stride, lower += stride) {
            st7920i_small out = *reach++;
            do {
                draw(upper, lower, (st7920i_small)(shape->centres.left - out),
                     (st7920i_small)(shape->centres.right + out));
            } while (!filled && out-- > (uint8_t)(*reach + 1));
            if (reach == end) {
                break;
            }
        }
        rows_left = (st7920i_small)(rows_left - rows);
        if (rows_left == 0) {
            return;
        }
        top = (st7920i_small)(top - rows);
        bottom = (st7920i_small)(bottom + rows);
    }
}

ST7920I_INLINE void draw_rounded(const st7920_canvas *canvas, const st7920i_box *centres,
                                 st7920i_small radius, bool filled, row_pair_function *set,
                                 row_pair_function *clear, row_pair_function *flip)
{
    rounded shape;
    shape.centres.left = centres->left;
    shape.centres.right = centres->right;
    shape.centres.top = (uint8_t)st7920i_row(canvas, centres->top);
    shape.centres.bottom = (uint8_t)st7920i_row(canvas, centres->bottom);
    shape.radius = (uint8_t)radius;
    measure(shape.reach, radius);
    mark(canvas, &shape, filled);
    const st7920i_small ink = canvas->ink;
#ifdef __OPTIMIZE_SIZE__
    draw_rows(canvas, &shape, filled,
              ink == ST7920_INK_SET   ? set
              : ink == ST7920_INK_XOR ? flip
                                      : clear);
#else
    ink == ST7920_INK_SET   ? draw_rows(canvas, &shape, filled, set)
    : ink == ST7920_INK_XOR ? draw_rows(canvas, &shape, filled, flip)
                            : draw_rows(canvas, &shape, filled, clear);
#endif
}

void st7920i_panel_round_outline(st7920_canvas *canvas, const st7920i_box *centres,
                                 st7920i_small radius)
{
    draw_rounded(canvas, centres, radius, false, set_ends, clear_ends, flip_ends);
}

void st7920i_panel_round_fill(st7920_canvas *canvas, const st7920i_box *centres,
                              st7920i_small radius)
{
    draw_rounded(canvas, centres, radius, true, set_between, clear_between, flip_between);
}
