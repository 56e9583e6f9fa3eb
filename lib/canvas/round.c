#include "round.h"

#include "span.h"

/* A quarter circle, followed from its widest row outward. No panel holds a radius over 31, so the
 * slack, which is radius * (radius + 1) - reach^2 - rows^2, fits a signed byte. */
typedef struct quarter {
    st7920i_small rows, reach;
    int_fast8_t slack;
} quarter;

ST7920I_INLINE quarter quarter_of(st7920i_small radius)
{
    const quarter q = {0, radius, (int_fast8_t)radius};
    return q;
}

/* Leaves the slack negative while `reach` is too far for the new row. */
ST7920I_INLINE void next_row(quarter *q)
{
    q->slack = (int_fast8_t)(q->slack - (int)(2 * q->rows + 1));
    q->rows++;
}

ST7920I_INLINE void next_column(quarter *q)
{
    q->reach--;
    q->slack = (int_fast8_t)(q->slack + (int)(2 * q->reach + 1));
}

/* The two dots of a row at `reach`. In the middle of a circle they are one. */
ST7920I_INLINE void ink_pair(const st7920_canvas *canvas, st7920i_small row, st7920i_small left,
                             st7920i_small right, uint8_t ink)
{
    uint8_t *dots = st7920i_row_dots(canvas, row);
    st7920i_lane *marks = st7920i_row_marks(canvas, row);
    const st7920i_lane bit = st7920i_lane_bit(row);
    st7920i_ink_byte(dots + left / 8, st7920i_dot_bit(left), ink);
    marks[left / 16] |= bit;
    if (ink != ST7920_INK_XOR || left != right) {
        st7920i_ink_byte(dots + right / 8, st7920i_dot_bit(right), ink);
        marks[right / 16] |= bit;
    }
}

ST7920I_INLINE void outline(const st7920_canvas *shared, st7920i_box centres, st7920i_small radius,
                            uint8_t ink)
{
    const st7920_canvas copy = *shared;
    const st7920_canvas *canvas = &copy;
    st7920i_small upper = st7920i_row(canvas, centres.top);
    st7920i_small lower = st7920i_row(canvas, centres.bottom);
    for (quarter q = quarter_of(radius); q.rows <= radius; upper--, lower++) {
        next_row(&q);
        do {
            const st7920i_small left = (st7920i_small)(centres.left - q.reach);
            const st7920i_small right = (st7920i_small)(centres.right + q.reach);
            ink_pair(canvas, upper, left, right, ink);
            if (ink != ST7920_INK_XOR || upper != lower) {
                ink_pair(canvas, lower, left, right, ink);
            }
            if (q.slack >= 0 || q.reach == 0) {
                break;
            }
            next_column(&q);
        } while (q.slack < 0);
    }
}

void st7920i_panel_round_outline(st7920_canvas *canvas, const st7920i_box *centres,
                                 st7920i_small radius)
{
    ST7920I_WITH_INK(canvas->ink, outline, canvas, *centres, radius);
}

ST7920I_INLINE void fill(const st7920_canvas *shared, st7920i_box centres, st7920i_small radius,
                         uint8_t ink)
{
    const st7920_canvas copy = *shared;
    const st7920_canvas *canvas = &copy;
    st7920i_small upper = st7920i_row(canvas, centres.top);
    st7920i_small lower = st7920i_row(canvas, centres.bottom);
    for (quarter q = quarter_of(radius);; upper--, lower++) {
        const st7920i_small left = (st7920i_small)(centres.left - q.reach);
        const st7920i_small right = (st7920i_small)(centres.right + q.reach);
        st7920i_draw_span(canvas, left, upper, right, ink);
        if (ink != ST7920_INK_XOR || upper != lower) {
            st7920i_draw_span(canvas, left, lower, right, ink);
        }
        if (q.rows == radius) {
            return;
        }
        next_row(&q);
        while (q.slack < 0) {
            next_column(&q);
        }
    }
}

void st7920i_panel_round_fill(st7920_canvas *canvas, const st7920i_box *centres,
                              st7920i_small radius)
{
    ST7920I_WITH_INK(canvas->ink, fill, canvas, *centres, radius);
}
