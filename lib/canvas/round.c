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
     * columns out. */
    uint8_t reach[MOST_RADIUS + 2];
} rounded;

ST7920I_NOINLINE static void measure(rounded *shape, const st7920_canvas *canvas,
                                     const st7920i_box *centres, st7920i_small radius)
{
    shape->centres.left = centres->left;
    shape->centres.right = centres->right;
    shape->centres.top = (uint8_t)st7920i_row(canvas, centres->top);
    shape->centres.bottom = (uint8_t)st7920i_row(canvas, centres->bottom);
    shape->radius = (uint8_t)radius;
    /* One eighth gives the other by symmetry. slack = radius * (radius + 1) - x^2 - y^2. */
    uint8_t *const reach = shape->reach;
    st7920i_small x = radius;
    st7920i_small y = 0;
    st7920i_small slack = radius;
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

/* The first row out in which the outline has a dot n columns out, or the other way round. */
ST7920I_INLINE st7920i_small inner_reach(const rounded *shape, st7920i_small n)
{
    const st7920i_small next = shape->reach[n + 1];
    return n == shape->radius ? 0 : (st7920i_small)(next + (next != shape->reach[n]));
}

/* Marking by columns of words, apart from the drawing, takes a few writes in all. */
ST7920I_NOINLINE static void mark(const st7920_canvas *canvas, const rounded *shape, bool filled)
{
    const st7920i_box *const centres = &shape->centres;
    const st7920i_small right = (st7920i_small)(centres->right + shape->radius);
    st7920i_small first = (st7920i_small)(centres->left - shape->radius);
    for (;;) {
        const st7920i_small last = (first | 15) < right ? first | 15 : right;
        const st7920i_small outer =
            shape->reach[last < centres->left     ? centres->left - last
                         : first > centres->right ? first - centres->right
                                                  : 0];
        st7920i_small top = (st7920i_small)(centres->top - outer);
        if (!filled) {
            const st7920i_small before = first < centres->left ? (st7920i_small)(centres->left - first) : 0;
            const st7920i_small after = last > centres->right ? (st7920i_small)(last - centres->right) : 0;
            const st7920i_small inner = inner_reach(shape, before > after ? before : after);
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

/* Inks the dots `inner` to `outer` columns out, on both sides of two rows. */
ST7920I_INLINE void ink_dots(uint8_t *upper, uint8_t *lower, st7920i_small left,
                             st7920i_small right, st7920i_small ink)
{
    /* In the middle row or column of a circle, two of the four are one dot. */
    const bool once = ink == ST7920_INK_XOR;
    const st7920i_small left_dot = st7920i_dot_bit(left);
    const st7920i_small right_dot = once && left == right ? 0 : st7920i_dot_bit(right);
    st7920i_ink_byte(upper + left / 8, left_dot, ink);
    st7920i_ink_byte(upper + right / 8, right_dot, ink);
    if (!once || upper != lower) {
        st7920i_ink_byte(lower + left / 8, left_dot, ink);
        st7920i_ink_byte(lower + right / 8, right_dot, ink);
    }
}

ST7920I_INLINE void ink_outline(const st7920_canvas *canvas, const rounded *shape, st7920i_small ink)
{
    st7920i_small left = (st7920i_small)(shape->centres.left - shape->radius);
    st7920i_small right = (st7920i_small)(shape->centres.right + shape->radius);
    st7920i_small columns = shape->radius;
    for (st7920i_small rows = 0;; rows++) {
        uint8_t *upper = st7920i_row_dots(canvas, (st7920i_small)(shape->centres.top - rows));
        uint8_t *lower = st7920i_row_dots(canvas, (st7920i_small)(shape->centres.bottom + rows));
        const st7920i_small next = rows == shape->radius ? (st7920i_small)-1 : shape->reach[rows + 1];
        do {
            ink_dots(upper, lower, left, right, ink);
            if (columns == next) {
                break;
            }
            left++;
            right--;
        } while (--columns != next);
        if (next == (st7920i_small)-1) {
            return;
        }
    }
}

void st7920i_panel_round_outline(st7920_canvas *canvas, const st7920i_box *centres,
                                 st7920i_small radius)
{
    rounded shape;
    measure(&shape, canvas, centres, radius);
    mark(canvas, &shape, false);
    ST7920I_FOR_EACH_INK(canvas->ink, ink_outline, canvas, &shape);
}

ST7920I_INLINE void ink_area(const st7920_canvas *canvas, const rounded *shape, st7920i_small ink)
{
    st7920i_small rows = shape->radius;
    do {
        const st7920i_small left = (st7920i_small)(shape->centres.left - shape->reach[rows]);
        const st7920i_small right = (st7920i_small)(shape->centres.right + shape->reach[rows]);
        st7920i_lane *upper = st7920i_lane_at(st7920i_row_dots(canvas, (st7920i_small)(shape->centres.top - rows)), left);
        st7920i_lane *lower = st7920i_lane_at(st7920i_row_dots(canvas, (st7920i_small)(shape->centres.bottom + rows)), left);
        const bool both = ink != ST7920_INK_XOR || upper != lower;
        st7920i_small more = (st7920i_small)(right / ST7920I_LANE_BITS - left / ST7920I_LANE_BITS);
        st7920i_small dots = st7920i_lane_from(left);
        if (more != 0) {
            st7920i_ink_lane(upper++, dots, ink);
            st7920i_ink_lane(lower++, both ? dots : 0, ink);
            dots = ST7920I_FULL_LANE;
            while (--more != 0) {
                st7920i_ink_lane(upper++, dots, ink);
                st7920i_ink_lane(lower++, both ? dots : 0, ink);
            }
        }
        dots &= st7920i_lane_to(right);
        st7920i_ink_lane(upper, dots, ink);
        st7920i_ink_lane(lower, both ? dots : 0, ink);
    } while (rows-- != 0);
}

void st7920i_panel_round_fill(st7920_canvas *canvas, const st7920i_box *centres,
                              st7920i_small radius)
{
    rounded shape;
    measure(&shape, canvas, centres, radius);
    mark(canvas, &shape, true);
    ST7920I_FOR_EACH_INK(canvas->ink, ink_area, canvas, &shape);
}
