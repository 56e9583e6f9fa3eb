#include "round.h"

#include "marks.h"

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

ST7920I_INLINE int most(int a, int b)
{
    return a > b ? a : b;
}

ST7920I_HOT void mark_column(const st7920_canvas *canvas, st7920i_small x, st7920i_small first,
                             st7920i_small last)
{
    ST7920I_LEAF_POINTER(canvas);
    st7920i_mark_down(canvas, st7920i_spot_of(canvas, first), x, first, last);
}

/* Marking by columns of words, apart from the drawing, takes a few writes in all. */
ST7920I_INLINE void mark(const st7920_canvas *canvas, const rounded *shape, bool filled)
{
    const st7920i_box *const centres = &shape->centres;
    const int radius = shape->radius;
    st7920i_small x = (st7920i_small)((centres->left - radius) & ~15);
    /* How far the first dot of the word is left of one centre, and right of the other. */
    int before = centres->left - (int)x;
    for (int after = (int)x - centres->right; after <= radius; before -= 16, after += 16) {
        const st7920i_small outer = shape->reach[most(0, most(before - 15, after))];
        st7920i_small top = (st7920i_small)(centres->top - outer);
        const int furthest = most(0, most(before, after + 15));
        if (!filled && furthest < radius) {
            /* The outline leaves this word for the next in the row `inner` out. */
            const uint8_t *const reach = &shape->reach[furthest];
            const st7920i_small inner = (st7920i_small)(reach[1] + (reach[1] != reach[0]));
            mark_column(canvas, x, top, (st7920i_small)(centres->top - inner));
            top = (st7920i_small)(centres->bottom + inner);
        }
        mark_column(canvas, x, top, (st7920i_small)(centres->bottom + outer));
        x = (st7920i_small)(x + 16);
    }
}

/* Drawing goes outward by pairs of rows: one above the centres, and its mirror image `gap` bytes
 * on. In the middle of a circle they are the same row. At most one of them meets the fold. */
typedef struct outward {
    const uint8_t *crossing; /* the reach of the first pair that is past the fold */
    const uint8_t *end;      /* of the reaches */
    ptrdiff_t up;            /* from a row to the one above */
    ptrdiff_t fold;
    ptrdiff_t upper_fold; /* 0 unless it is the upper row that crosses */
} outward;

/* Returns the start of the first upper row. */
ST7920I_INLINE uint8_t *start_outward(const st7920_canvas *canvas, const rounded *shape,
                                      ST7920I_COLD outward *way, ptrdiff_t *gap)
{
    const st7920i_small top = shape->centres.top;
    const st7920i_small bottom = shape->centres.bottom;
    st7920i_small pairs = 0;
    way->up = -canvas->stride;
    way->fold = (ptrdiff_t)canvas->fold;
    way->upper_fold = 0;
    *gap = (ptrdiff_t)st7920i_times((st7920i_small)(bottom - top), canvas->stride);
    if (top >= ST7920I_HALF_ROWS) {
        pairs = (st7920i_small)(top + 1 - ST7920I_HALF_ROWS);
        way->upper_fold = (ptrdiff_t)canvas->fold;
    } else if (bottom < ST7920I_HALF_ROWS) {
        pairs = (st7920i_small)(ST7920I_HALF_ROWS - bottom);
    } else {
        *gap -= (ptrdiff_t)canvas->fold;
    }
    way->crossing = shape->reach + pairs;
    way->end = shape->reach + shape->radius + 1;
    return st7920i_row_dots(canvas, top);
}

/* Moves on to the pair with this reach. Returns how far the upper row moves. */
ST7920I_INLINE ptrdiff_t step_outward(const ST7920I_COLD outward *way, const uint8_t *reach,
                                      ptrdiff_t *gap)
{
    ptrdiff_t move = way->up;
    *gap -= 2 * move;
    if (reach == way->crossing) {
        *gap -= way->fold;
        move += way->upper_fold;
    }
    return move;
}

/* Only XOR can tell that a dot was written twice. */
ST7920I_INLINE void ink_dot_pair(uint8_t *upper, ptrdiff_t gap, st7920i_small dot,
                                 st7920i_small ink)
{
    st7920i_ink_byte(upper, dot, ink);
    if (ink != ST7920_INK_XOR || gap != 0) {
        st7920i_ink_byte(upper + gap, dot, ink);
    }
}

ST7920I_INLINE st7920i_lane *mirror_of(st7920i_lane *upper, ptrdiff_t gap)
{
    return (st7920i_lane *)(void *)((uint8_t *)upper + gap);
}

ST7920I_INLINE void ink_lane_pair(st7920i_lane *upper, ptrdiff_t gap, st7920i_small dots,
                                  st7920i_small ink)
{
    st7920i_ink_lane(upper, dots, ink);
    if (ink != ST7920_INK_XOR || gap != 0) {
        st7920i_ink_lane(mirror_of(upper, gap), dots, ink);
    }
}

/* One or more whole lanes of each row. Returns the upper lane after them. */
ST7920I_INLINE st7920i_lane *ink_whole_pairs(st7920i_lane *upper, ptrdiff_t gap,
                                             st7920i_small count, st7920i_small ink)
{
    st7920i_lane *lower = mirror_of(upper, gap);
    do {
        st7920i_ink_lane(upper, ST7920I_FULL_LANE, ink);
        if (ink != ST7920_INK_XOR || gap != 0) {
            st7920i_ink_lane(lower, ST7920I_FULL_LANE, ink);
        }
        upper++;
        lower++;
        /* Or calls of memset may stand in for these few stores. */
        ST7920I_HIDE(upper);
        ST7920I_HIDE(lower);
    } while (--count != 0);
    return upper;
}

/* Each row takes the dots from its own reach in to just outside the next row's. */
ST7920I_INLINE void ink_outline(const rounded *shape, const ST7920I_COLD outward *way,
                                uint8_t *upper, ptrdiff_t gap, st7920i_small ink)
{
    const st7920i_small left_x = (st7920i_small)(shape->centres.left - shape->radius);
    const st7920i_small right_x = (st7920i_small)(shape->centres.right + shape->radius);
    uint8_t *left = upper + (st7920i_small)(left_x / 8);
    uint8_t *right = upper + (st7920i_small)(right_x / 8);
    st7920i_small left_dot = st7920i_dot_bit(left_x);
    st7920i_small right_dot = st7920i_dot_bit(right_x);
    for (const uint8_t *reach = shape->reach;;) {
        st7920i_small inward = (uint8_t)(reach[0] - reach[1]);
        do {
            ink_dot_pair(left, gap, left_dot, ink);
            if (ink != ST7920_INK_XOR || left != right || left_dot != right_dot) {
                ink_dot_pair(right, gap, right_dot, ink);
            }
            if (inward == 0) {
                break;
            }
            left_dot /= 2;
            if (left_dot == 0) {
                left_dot = 0x80;
                left++;
            }
            right_dot = (uint8_t)(right_dot * 2);
            if (right_dot == 0) {
                right_dot = 1;
                right--;
            }
        } while (--inward != 0);
        if (++reach == way->end) {
            return;
        }
        const ptrdiff_t move = step_outward(way, reach, &gap);
        left += move;
        right += move;
    }
}

ST7920I_INLINE void ink_inside(const rounded *shape, const ST7920I_COLD outward *way,
                               uint8_t *upper, ptrdiff_t gap, st7920i_small ink)
{
    const ST7920I_COLD st7920i_small left_centre = shape->centres.left;
    const ST7920I_COLD st7920i_small right_centre = shape->centres.right;
    for (const uint8_t *reach = shape->reach;;) {
        const st7920i_small left = (st7920i_small)(left_centre - *reach);
        const st7920i_small right = (st7920i_small)(right_centre + *reach);
        st7920i_lane *lane = st7920i_lane_at(upper, left);
        st7920i_small more = (st7920i_small)(right / ST7920I_LANE_BITS - left / ST7920I_LANE_BITS);
        st7920i_small last_dots = st7920i_lane_to(right);
        const st7920i_small first_dots = st7920i_lane_from(left);
        if (more == 0) {
            last_dots &= first_dots;
        } else {
            ink_lane_pair(lane++, gap, first_dots, ink);
            if (--more != 0) {
                lane = ink_whole_pairs(lane, gap, more, ink);
            }
        }
        ink_lane_pair(lane, gap, last_dots, ink);
        if (++reach == way->end) {
            return;
        }
        upper += step_outward(way, reach, &gap);
    }
}

ST7920I_HOT void draw_outline(const st7920_canvas *canvas, const rounded *shape)
{
    ST7920I_COLD outward way;
    ptrdiff_t gap;
    ST7920I_STRUCT_POINTER(canvas);
    ST7920I_STRUCT_POINTER(shape);
    uint8_t *const upper = start_outward(canvas, shape, &way, &gap);
    ST7920I_FOR_EACH_INK(canvas->ink, ink_outline, shape, &way, upper, gap);
}

ST7920I_HOT void draw_inside(const st7920_canvas *canvas, const rounded *shape)
{
    ST7920I_COLD outward way;
    ptrdiff_t gap;
    ST7920I_STRUCT_POINTER(canvas);
    ST7920I_STRUCT_POINTER(shape);
    uint8_t *const upper = start_outward(canvas, shape, &way, &gap);
    ST7920I_FOR_EACH_INK(canvas->ink, ink_inside, shape, &way, upper, gap);
}

/* Works out the rest of a shape that has its radius, and marks it. */
ST7920I_HOT void prepare(const st7920_canvas *canvas, const st7920i_box *centres, rounded *shape,
                         bool filled)
{
    ST7920I_LEAF_POINTER(centres);
    ST7920I_STRUCT_POINTER(shape);
    shape->centres.left = centres->left;
    shape->centres.right = centres->right;
    shape->centres.top = (uint8_t)st7920i_row(canvas, centres->top);
    shape->centres.bottom = (uint8_t)st7920i_row(canvas, centres->bottom);
    measure(shape->reach, shape->radius);
    mark(canvas, shape, filled);
}

void st7920i_panel_round_outline(st7920_canvas *canvas, const st7920i_box *centres,
                                 st7920i_small radius)
{
    rounded shape;
    shape.radius = (uint8_t)radius;
    prepare(canvas, centres, &shape, false);
    draw_outline(canvas, &shape);
}

void st7920i_panel_round_fill(st7920_canvas *canvas, const st7920i_box *centres,
                              st7920i_small radius)
{
    rounded shape;
    shape.radius = (uint8_t)radius;
    prepare(canvas, centres, &shape, true);
    draw_inside(canvas, &shape);
}
