/* Filled triangles: the dots of st7920_canvas_fill_polygon, for one addition a side and row. */
#include "../canvas/clip.h"
#include "../canvas/fill.h"
#include "../canvas/span.h"
#include "line.h"
#include "st7920gfx/shapes.h"

enum {
    /* Well past this height, 16 bits of fraction round every row as a walk does: the error, at most
     * (rows + 2) / 2^16, stays under the least step of the true value, 1 / (2 * rows). */
    MOST_ROWS = 127,
    FURTHEST = 4095 /* keeps the whole dots within 16 bits */
};

/* The outermost dot of an edge, row by row, in 65,536ths. */
typedef struct side {
    uint32_t x, step;
    /* The edge's outer end, which a shallow one would overshoot by half a row. */
    int limit;
} side;

ST7920I_INLINE int whole(uint32_t x)
{
    return (int16_t)(uint16_t)(x >> 16);
}

/* across / rows, in 65,536ths. */
ST7920I_INLINE uint32_t ratio(uint16_t across, uint8_t rows)
{
    if (sizeof(st7920i_small) > 1 || across > UINT8_MAX) {
        /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): fill_sorted starts no level edge */
        return ((uint32_t)across << 16) / rows;
    }
    /* On an 8-bit CPU, this is a third of the work of a 32-bit division. */
    uint32_t quotient = 0;
    uint8_t bits = (uint8_t)across;
    uint8_t rest = 0;
    for (uint8_t bytes = 3; bytes != 0; bytes--, bits = 0) {
        for (uint8_t left = 8; left != 0; left--) {
            rest = (uint8_t)(rest * 2);
            if (bits & 0x80) {
                rest |= 1;
            }
            bits = (uint8_t)(bits * 2);
            if (rest >= rows) {
                rest = (uint8_t)(rest - rows);
                bits |= 1;
            }
        }
        quotient = quotient << 8 | bits;
    }
    return quotient;
}

/* Starts at row y an edge that goes down by at least one row. */
static void start_side(side *s, const st7920_point *from, const st7920_point *to, int y, bool right)
{
    const bool leftward = to->x < from->x;
    const bool inward = leftward == right;
    const uint16_t across = (uint16_t)(leftward ? from->x - to->x : to->x - from->x);
    const uint16_t rows = (uint16_t)(to->y - from->y);
    uint32_t step = ratio(across, (uint8_t)rows);
    uint32_t run = 0x8000;
    if (rows > across) {
        step++;
    } else if (inward) {
        run = 0xFFFF - (step + 2) / 2; /* the first dot at or past the top of the row */
    } else {
        run = step / 2 - 1; /* the last before its bottom */
    }
    if (y != from->y) {
        run += step * (uint8_t)(y - from->y);
    }
    s->x = ((uint32_t)(uint16_t)from->x << 16) + (leftward ? 0xFFFF - run : run);
    s->step = leftward ? 0 - step : step;
    s->limit = inward ? from->x : to->x;
}

/* The dots of the next row, cut to the limits. */
ST7920I_INLINE st7920i_range next_span(ST7920I_COLD side *sides)
{
    const uint32_t left_x = sides[0].x;
    const int left_limit = sides[0].limit;
    const int left = whole(left_x) > left_limit ? whole(left_x) : left_limit;
    sides[0].x = left_x + sides[0].step;
    const uint32_t right_x = sides[1].x;
    const int right_limit = sides[1].limit;
    const int right = whole(right_x) < right_limit ? whole(right_x) : right_limit;
    sides[1].x = right_x + sides[1].step;
    st7920i_range span = {(st7920i_small)left, (st7920i_small)right};
    if (sizeof span.first == 1 && left > right) {
        span.first = 1;
        span.last = 0;
    }
    return span;
}

/* Fills rows of one half. */
ST7920I_INLINE void ink_rows(st7920i_spot spot, const st7920_canvas *canvas,
                             ST7920I_COLD side *sides, st7920i_small rows, st7920i_small ink)
{
    const ST7920I_COLD st7920i_small stride = canvas->stride;
    do {
        const st7920i_range span = next_span(sides);
        if (!ST7920I_IS_EMPTY(span)) {
            st7920i_draw_span(spot, span.first, span.last, ink);
        }
        spot.dots += stride;
        spot.bit = (st7920i_mark)(spot.bit * 2);
        if (ST7920I_HALF_GROUPS > 1 && spot.bit == 0) {
            spot.bit = 1;
            spot.marks += canvas->columns;
        }
        rows--;
        ST7920I_KEEP(rows);
    } while (rows != 0);
}

/* By members, as an assignment would call memcpy. */
ST7920I_INLINE void copy_side(ST7920I_COLD side *to, const side *from)
{
    to->x = from->x;
    to->step = from->step;
    to->limit = from->limit;
}

ST7920I_NOINLINE static void fill_half(const st7920_canvas *canvas, side *shared, st7920i_small row,
                                       st7920i_small rows)
{
    ST7920I_LEAF_POINTER(shared);
    ST7920I_COLD side sides[2];
    copy_side(&sides[0], &shared[0]);
    copy_side(&sides[1], &shared[1]);
    ST7920I_LEAF_POINTER(canvas);
    const st7920i_spot spot = st7920i_spot_of(canvas, row);
    const st7920i_small ink = canvas->ink;
    ST7920I_WITH_INK(ink, ink_rows, spot, canvas, sides, rows);
    shared[0].x = sides[0].x;
    shared[1].x = sides[1].x;
}

/* Fills rows y to `last`, and leaves the sides at the row after. */
static void fill_between(st7920_canvas *canvas, side *sides, st7920i_small y, st7920i_small last)
{
    if (sides[0].limit < canvas->clip.left) {
        sides[0].limit = canvas->clip.left;
    }
    if (sides[1].limit > canvas->clip.right) {
        sides[1].limit = canvas->clip.right;
    }
    if (canvas->orientation != 0 || canvas->pattern != NULL) {
        do {
            const st7920i_range span = next_span(sides);
            if (!ST7920I_IS_EMPTY(span)) {
                st7920i_pattern_span(canvas, span.first, y, span.last);
            }
        } while (y++ != last);
        return;
    }
    st7920i_small row = st7920i_row(canvas, y);
    last = st7920i_row(canvas, last);
    if ((row ^ last) >= ST7920I_HALF_ROWS) {
        fill_half(canvas, sides, row, (st7920i_small)(ST7920I_HALF_ROWS - row));
        row = ST7920I_HALF_ROWS;
    }
    fill_half(canvas, sides, row, (st7920i_small)(last + 1 - row));
}

/* The corners run from top to bottom. */
static void fill_sorted(st7920_canvas *canvas, const st7920_point *top, const st7920_point *middle,
                        const st7920_point *bottom)
{
    int y = top->y > canvas->clip.top ? top->y : canvas->clip.top;
    const int last = bottom->y < canvas->clip.bottom ? bottom->y : canvas->clip.bottom;
    if (y > last) {
        return;
    }
    side sides[2];
    const bool right = (int32_t)(middle->x - top->x) * (uint8_t)(bottom->y - top->y) >
                       (int32_t)(bottom->x - top->x) * (uint8_t)(middle->y - top->y);
    start_side(&sides[!right], top, bottom, y, !right);
    /* The middle row goes to whichever short edge reaches further out in it. */
    const bool inward = (middle->x < top->x) == right;
    const bool upper_has_middle = middle->y == bottom->y || (inward && middle->y != top->y);
    if (y < middle->y || (y == middle->y && upper_has_middle)) {
        const int end = middle->y - !upper_has_middle;
        const int stop = end < last ? end : last;
        start_side(&sides[right], top, middle, y, right);
        fill_between(canvas, sides, (st7920i_small)y, (st7920i_small)stop);
        y = stop + 1;
    }
    if (y <= last) {
        start_side(&sides[right], middle, bottom, y, right);
        fill_between(canvas, sides, (st7920i_small)y, (st7920i_small)last);
    }
}

ST7920I_INLINE void order(const st7920_point **upper, const st7920_point **lower)
{
    if ((*upper)->y > (*lower)->y) {
        const st7920_point *const swapped = *upper;
        *upper = *lower;
        *lower = swapped;
    }
}

ST7920I_INLINE unsigned from_far_left(int16_t x)
{
    return (uint16_t)((uint16_t)x + FURTHEST + 1U);
}

void st7920_canvas_fill_triangle(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1,
                                 int16_t y1, int16_t x2, int16_t y2)
{
    const st7920_point corners[3] = {{x0, y0}, {x1, y1}, {x2, y2}};
    const bool near =
        (from_far_left(x0) | from_far_left(x1) | from_far_left(x2)) <= 2 * FURTHEST + 1;
    const st7920_point *top = &corners[0];
    const st7920_point *middle = &corners[1];
    const st7920_point *bottom = &corners[2];
    order(&top, &middle);
    order(&middle, &bottom);
    order(&top, &middle);
    if (near && top->y != bottom->y && st7920i_distance(top->y, bottom->y) <= MOST_ROWS) {
        fill_sorted(canvas, top, middle, bottom);
    } else {
        st7920_canvas_fill_polygon(canvas, corners, 3);
    }
}
