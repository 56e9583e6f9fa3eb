/* Filled triangles: the dots of st7920_canvas_fill_polygon, with one span and no division a row. */
#include "../canvas/fill.h"
#include "line.h"
#include "st7920gfx/shapes.h"

/* The outermost dot of an edge, row by row. */
typedef struct side {
    int32_t x;
    int32_t step; /* whole dots a row */
    int8_t carry; /* one more, 1 or -1, whenever the slack runs out */
    uint16_t slack, spend, rows;
    /* Where the clip or the edge's own end stops it. A shallow edge would overshoot by half a row.
     */
    int16_t limit;
} side;

ST7920I_INLINE void side_advance(side *s)
{
    s->x += s->step;
    if (s->slack < s->spend) {
        s->slack = (uint16_t)(s->slack + s->rows);
        s->x += s->carry;
    }
    s->slack = (uint16_t)(s->slack - s->spend);
}

/* Starts at row y an edge that goes down by at least one row. */
static void side_start(side *s, const st7920_point *from, const st7920_point *to, int16_t y,
                       bool right)
{
    const bool leftward = to->x < from->x;
    const uint16_t across =
        leftward ? st7920i_distance(to->x, from->x) : st7920i_distance(from->x, to->x);
    const uint16_t rows = st7920i_distance(from->y, to->y);
    const uint16_t done = st7920i_distance(from->y, y);
    const bool steep = rows > across;
    const bool inward = leftward == right;
    /* The last dot of each row, rounded as a walk rounds it. */
    const uint32_t slope = st7920i_muldiv(0, 0, across, rows);
    const int32_t step = st7920i_quotient(slope);
    s->spend = st7920i_remainder(slope);
    const uint16_t bias = (uint16_t)(steep || across == 0 ? rows / 2 : (across - 1U) / 2);
    const uint32_t carried = st7920i_muldiv(done, s->spend, bias, rows);
    const uint16_t used = st7920i_remainder(carried);
    int32_t run = done * step + st7920i_quotient(carried);
    s->slack = (uint16_t)(rows - 1 - used);
    if (inward && !steep) {
        /* The outermost is then the first, which follows the last of the row above. */
        run += 1 - step - (used < s->spend);
        s->slack = (uint16_t)(s->slack + s->spend - (used < s->spend ? rows : 0));
    }
    s->x = from->x + (leftward ? -run : run);
    s->step = leftward ? -step : step;
    s->carry = leftward ? -1 : 1;
    s->rows = rows;
    s->limit = (int16_t)(inward ? from->x : to->x);
}

/* Fills rows y to `last`, and leaves the sides at the row after. */
static void fill_between(st7920_canvas *canvas, side *left, side *right, int y, int last)
{
    const int low = left->limit > canvas->clip.left ? left->limit : canvas->clip.left;
    const int high = right->limit < canvas->clip.right ? right->limit : canvas->clip.right;
    st7920i_span_function *const span = st7920i_span_for(canvas, true);
    for (; y <= last; y++) {
        const int32_t from = left->x > low ? left->x : low;
        const int32_t to = right->x < high ? right->x : high;
        if (from <= to) {
            span(canvas, (st7920i_small)from, (st7920i_small)y, (st7920i_small)to);
        }
        side_advance(left);
        side_advance(right);
    }
}

/* Whether the middle corner is right of the edge from the top one to the bottom one. */
static bool bends_right(const st7920_point corner[3])
{
    const bool middle_right = corner[1].x > corner[0].x;
    if (middle_right != (corner[2].x > corner[0].x)) {
        return middle_right;
    }
    /* Both go the same way, so compare slopes; the products fit only as magnitudes. */
    const uint16_t to_middle = st7920i_distance(corner[0].x, corner[1].x);
    const uint16_t to_bottom = st7920i_distance(corner[0].x, corner[2].x);
    const uint32_t middle = (uint32_t)(middle_right ? to_middle : (uint16_t)-to_middle) *
                            st7920i_distance(corner[0].y, corner[2].y);
    const uint32_t bottom = (uint32_t)(middle_right ? to_bottom : (uint16_t)-to_bottom) *
                            st7920i_distance(corner[0].y, corner[1].y);
    return (middle > bottom) == middle_right;
}

ST7920I_INLINE void order(st7920_point *upper, st7920_point *lower)
{
    if (upper->y > lower->y) {
        const st7920_point swapped = *upper;
        *upper = *lower;
        *lower = swapped;
    }
}

static void fill_flat(st7920_canvas *canvas, const st7920_point corner[3], int y)
{
    int from = canvas->clip.right + 1;
    int to = canvas->clip.left - 1;
    for (st7920i_small i = 0; i < 3; i++) {
        from = corner[i].x < from ? corner[i].x : from;
        to = corner[i].x > to ? corner[i].x : to;
    }
    from = from > canvas->clip.left ? from : canvas->clip.left;
    to = to < canvas->clip.right ? to : canvas->clip.right;
    if (from <= to) {
        st7920i_pattern_span(canvas, (st7920i_small)from, (st7920i_small)y, (st7920i_small)to);
    }
}

void st7920_canvas_fill_triangle(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1,
                                 int16_t y1, int16_t x2, int16_t y2)
{
    st7920_point corner[3] = {{x0, y0}, {x1, y1}, {x2, y2}};
    order(&corner[0], &corner[1]);
    order(&corner[1], &corner[2]);
    order(&corner[0], &corner[1]);
    int y = corner[0].y > canvas->clip.top ? corner[0].y : canvas->clip.top;
    const int last = corner[2].y < canvas->clip.bottom ? corner[2].y : canvas->clip.bottom;
    if (y > last) {
        return;
    }
    if (corner[0].y == corner[2].y) {
        fill_flat(canvas, corner, y);
        return;
    }
    side sides[2];
    const bool right = bends_right(corner);
    side_start(&sides[!right], &corner[0], &corner[2], (int16_t)y, !right);
    /* The middle row goes to whichever short edge reaches further out in it. */
    const bool inward = (corner[1].x < corner[0].x) == right;
    const bool upper_has_middle =
        corner[1].y == corner[2].y || (inward && corner[1].y != corner[0].y);
    if (y < corner[1].y || (y == corner[1].y && upper_has_middle)) {
        const int middle = corner[1].y - !upper_has_middle;
        const int stop = middle < last ? middle : last;
        side_start(&sides[right], &corner[0], &corner[1], (int16_t)y, right);
        fill_between(canvas, &sides[0], &sides[1], y, stop);
        y = stop + 1;
    }
    if (y <= last) {
        side_start(&sides[right], &corner[1], &corner[2], (int16_t)y, right);
        fill_between(canvas, &sides[0], &sides[1], y, last);
    }
}
