/* Circles and the corners of rounded rectangles. The midpoint method needs no square roots, and
 * each result serves four times: for a row above and one below, on the left and on the right. The
 * shapes look alike in every orientation, so only their centres are turned. */
#ifndef ST7920I_FAST_CIRCLES_H
#define ST7920I_FAST_CIRCLES_H

#include "panel.h"

enum {
    ST7920I_MOST_RADIUS = 63
};

/* The quarters of a circle, whose centres may be apart. It is the caller's, where it shares the
 * stack with the plain code's curve. */
typedef struct st7920i_quarters {
    int left, top, right, bottom;
    uint8_t radius;
    bool filled;
    /* Private. */
    uint8_t ink;
    st7920i_box clip;                   /* on the panel, and cut to the shape */
    int_fast8_t upper_step, lower_step; /* in bytes, from one pair of rows to the next */
    /* How far the shape goes aside, n rows out; and so also up and down, n columns out. After the
     * last comes -1. */
    int8_t reach[ST7920I_MOST_RADIUS + 2];
} st7920i_quarters;

/* The centres are near, and as drawing sees them. The shape's box must meet the clip. */
void st7920i_quarters_draw(const st7920_canvas *canvas, st7920i_quarters *quarters);

/* The rest of a rounded rectangle. */
void st7920i_quarters_join(st7920_canvas *canvas, int x, int y, int width, int height, int radius,
                           bool filled);

ST7920I_ALWAYS_INLINE bool st7920i_fast_quarters(const st7920_canvas *canvas, int left, int top,
                                                 int right, int bottom, int radius, bool filled)
{
    if (radius > ST7920I_MOST_RADIUS || (filled && canvas->pattern != NULL)) {
        return false;
    }
    if (top - radius <= canvas->clip.y.last && bottom + radius >= canvas->clip.y.first &&
        left - radius <= canvas->clip.x.last && right + radius >= canvas->clip.x.first) {
        st7920i_quarters quarters;
        quarters.left = left;
        quarters.top = top;
        quarters.right = right;
        quarters.bottom = bottom;
        quarters.radius = (uint8_t)radius;
        quarters.filled = filled;
        st7920i_quarters_draw(canvas, &quarters);
    }
    return true;
}

/* These apply up to ST7920I_MOST_RADIUS, unless the shape is filled in a pattern or is thousands of
 * dots away. The radius is not negative, and fits the rectangle. */
ST7920I_ALWAYS_INLINE bool st7920i_fast_circle(const st7920_canvas *canvas, int x, int y,
                                               int radius, bool filled)
{
    return st7920i_is_near(x) && st7920i_is_near(y) &&
           st7920i_fast_quarters(canvas, x, y, x, y, radius, filled);
}

ST7920I_ALWAYS_INLINE bool st7920i_fast_round_rect(st7920_canvas *canvas, int x, int y, int width,
                                                   int height, int radius, bool filled)
{
    if (!st7920i_is_near(x) || !st7920i_is_near(y) || !st7920i_is_near(width | height) ||
        !st7920i_fast_quarters(canvas, x + radius, y + radius, x + width - 1 - radius,
                               y + height - 1 - radius, radius, filled)) {
        return false;
    }
    st7920i_quarters_join(canvas, x, y, width, height, radius, filled);
    return true;
}

#endif
