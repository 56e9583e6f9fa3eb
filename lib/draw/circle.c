/* Circles and rounded rectangles. */
#include "../canvas/clip.h"
#include "../canvas/fill.h"
#include "../canvas/round.h"
#include "../canvas/turn.h"
#include "curve.h"
#include "st7920gfx/shapes.h"

/* Whether a shape is all inside the clip on one axis: `radius` before `centre`, and `radius` after
 * a second centre that is `apart` further on. */
ST7920I_INLINE bool fits(int16_t centre, int16_t apart, int16_t radius, uint8_t low, uint8_t high)
{
    return (unsigned)radius - 1 < UINT8_MAX && centre >= low + radius && centre <= high &&
           apart <= high - radius - centre;
}

/* The kernels for shapes that need no clipping want panel coordinates. */
ST7920I_INLINE st7920i_box panel_centres(const st7920_canvas *canvas, int16_t x, int16_t y,
                                         int16_t across, int16_t down)
{
    st7920i_box centres = {(uint8_t)x, (uint8_t)y, (uint8_t)(x + across), (uint8_t)(y + down)};
    if (canvas->orientation != 0) {
        st7920i_to_panel(canvas, &centres);
    }
    return centres;
}

ST7920I_INLINE bool circle_fits(const st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius)
{
    return fits(x, 0, radius, canvas->clip.left, canvas->clip.right) &&
           fits(y, 0, radius, canvas->clip.top, canvas->clip.bottom);
}

ST7920I_NOINLINE static void circle_by_rows(st7920_canvas *canvas, int16_t x, int16_t y,
                                            int16_t radius, bool filled)
{
    if (radius >= 0) {
        st7920i_curve curve;
        st7920i_curve_circle(&curve, x, y, radius, filled);
        st7920i_curve_draw(canvas, &curve);
    }
}

void st7920_canvas_draw_circle(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius)
{
    if (circle_fits(canvas, x, y, radius)) {
        const st7920i_box centres = panel_centres(canvas, x, y, 0, 0);
        st7920i_panel_round_outline(canvas, &centres, (st7920i_small)radius);
    } else {
        circle_by_rows(canvas, x, y, radius, false);
    }
}

void st7920_canvas_fill_circle(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius)
{
    if (canvas->pattern == NULL && circle_fits(canvas, x, y, radius)) {
        const st7920i_box centres = panel_centres(canvas, x, y, 0, 0);
        st7920i_panel_round_fill(canvas, &centres, (st7920i_small)radius);
    } else {
        circle_by_rows(canvas, x, y, radius, true);
    }
}

/* What the corner kernels leave out: the straight parts between the centres. */
static void join_corners(st7920_canvas *canvas, const st7920i_box *centres, uint8_t radius,
                         bool filled)
{
    st7920i_box sides = {(uint8_t)(centres->left - radius), (uint8_t)(centres->top + 1),
                         (uint8_t)(centres->right + radius), (uint8_t)(centres->bottom - 1)};
    st7920i_box ends = {(uint8_t)(centres->left + 1), (uint8_t)(centres->top - radius),
                        (uint8_t)(centres->right - 1), (uint8_t)(centres->top - radius)};
    if (sides.top <= sides.bottom) {
        st7920i_box left_side = sides;
        if (!filled) {
            left_side.right = sides.left;
            sides.left = sides.right;
            st7920i_panel_box(canvas, &left_side);
        }
        st7920i_panel_box(canvas, &sides);
    }
    if (!filled && ends.left <= ends.right) {
        st7920i_panel_box(canvas, &ends);
        ends.top = ends.bottom = (uint8_t)(centres->bottom + radius);
        st7920i_panel_box(canvas, &ends);
    }
}

/* The radius is at least 1 and fits the rectangle. */
static void round_rect(st7920_canvas *canvas, const st7920_rect *rect, int16_t radius, bool filled)
{
    const int16_t across = (int16_t)(rect->width - 1 - 2 * radius);
    const int16_t down = (int16_t)(rect->height - 1 - 2 * radius);
    const int16_t x = st7920i_shifted(rect->x, radius);
    const int16_t y = st7920i_shifted(rect->y, radius);
    if (!(filled && canvas->pattern != NULL) &&
        fits(x, across, radius, canvas->clip.left, canvas->clip.right) &&
        fits(y, down, radius, canvas->clip.top, canvas->clip.bottom)) {
        const st7920i_box centres = panel_centres(canvas, x, y, across, down);
        if (filled) {
            st7920i_panel_round_fill(canvas, &centres, (st7920i_small)radius);
        } else {
            st7920i_panel_round_outline(canvas, &centres, (st7920i_small)radius);
        }
        join_corners(canvas, &centres, (uint8_t)radius, filled);
        return;
    }
    st7920i_curve curve;
    st7920i_curve_circle(&curve, rect->x, rect->y, radius, filled);
    curve.left += radius;
    curve.top += radius;
    curve.right = curve.left + across;
    curve.bottom = curve.top + down;
    st7920i_curve_draw(canvas, &curve);
}

/* Negative if there is nothing to draw. */
static int16_t fitted_radius(const st7920_rect *rect, int16_t radius)
{
    const int shorter = rect->width < rect->height ? rect->width : rect->height;
    const int most = shorter > 0 ? (shorter - 1) / 2 : -1;
    return (int16_t)(radius < most ? radius : most);
}

void st7920_canvas_draw_round_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                                   int16_t height, int16_t radius)
{
    const st7920_rect rect = {x, y, width, height};
    radius = fitted_radius(&rect, radius);
    if (radius > 0) {
        round_rect(canvas, &rect, radius, false);
    } else if (radius == 0) {
        st7920_canvas_draw_rect(canvas, x, y, width, height);
    }
}

void st7920_canvas_fill_round_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                                   int16_t height, int16_t radius)
{
    const st7920_rect rect = {x, y, width, height};
    radius = fitted_radius(&rect, radius);
    if (radius > 0) {
        round_rect(canvas, &rect, radius, true);
    } else if (radius == 0) {
        st7920_canvas_fill_rect(canvas, x, y, width, height);
    }
}
