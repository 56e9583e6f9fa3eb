/* Thick and dashed lines: each dot of the thin line is widened along the minor axis. */
#include "../canvas/clip.h"
#include "../canvas/fill.h"
#include "line.h"
#include "root.h"
#include "st7920gfx/shapes.h"

/* How many dots along the minor axis make `width` at right angles to the line. */
static int16_t thickness(const st7920i_walk *walk, uint8_t width)
{
    const uint16_t one = 1U << 14;
    if (width <= 1) {
        return 1;
    }
    const uint16_t slope = st7920i_quotient(st7920i_muldiv(walk->minor, one, 0, walk->major));
    const uint16_t stretch = st7920i_root((uint32_t)one * one + (uint32_t)slope * slope);
    return (int16_t)(((uint32_t)width * stretch + one / 2) / one);
}

/* Draws `length` steps that share a minor coordinate, from the start of the walk. */
static void draw_stretch(st7920_canvas *canvas, const st7920i_walk *walk, uint16_t length,
                         int16_t thick)
{
    const int16_t side = (int16_t)(-(thick - 1) / 2);
    if (walk->steep) {
        const int16_t y = (int16_t)(walk->upward ? walk->y + 1 - (int)length : walk->y);
        st7920i_solid_rect(canvas, st7920i_shifted(walk->x, side), y, thick, (int16_t)length);
    } else {
        st7920i_solid_rect(canvas, walk->x, st7920i_shifted(walk->y, side), (int16_t)length, thick);
    }
}

/* Cuts `length` to the rest of the dash or the gap that the walk is in; true for a dash. */
static bool in_dash(const st7920i_walk *walk, st7920_point origin, const st7920_stroke *stroke,
                    uint16_t *length)
{
    if (stroke->dash == 0 || stroke->gap == 0) {
        return true;
    }
    const int16_t from = (int16_t)(walk->steep ? origin.y : origin.x);
    const int16_t at = (int16_t)(walk->steep ? walk->y : walk->x);
    const bool falling = walk->steep && walk->upward;
    const bool receding = falling ? at <= from : at >= from;
    const uint16_t distance = at < from ? st7920i_distance(at, from) : st7920i_distance(from, at);
    const unsigned period = (unsigned)stroke->dash + stroke->gap;
    const unsigned phase = distance % period;
    const bool dash = phase < stroke->dash;
    const unsigned rest =
        receding ? (dash ? stroke->dash : period) - phase : phase + 1 - (dash ? 0U : stroke->dash);
    if (rest < *length) {
        *length = (uint16_t)rest;
    }
    return dash;
}

void st7920_canvas_stroke_line(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1,
                               int16_t y1, const st7920_stroke *stroke)
{
    const st7920_point origin = {x0, y0};
    st7920i_walk walk;
    st7920i_walk_between(&walk, x0, y0, x1, y1);
    const int16_t thick = thickness(&walk, stroke->width);
    /* Only the major axis is cut here: a line that misses the clip may still reach into it. */
    if (!(walk.steep ? st7920i_walk_clip_y(&walk, &canvas->clip)
                     : st7920i_walk_clip_x(&walk, &canvas->clip))) {
        return;
    }
    for (;;) {
        uint16_t length = walk.steps;
        if (walk.minor != 0 && walk.slack / walk.minor < length) {
            length = walk.slack / walk.minor;
        }
        length++;
        if (in_dash(&walk, origin, stroke, &length)) {
            draw_stretch(canvas, &walk, length, thick);
        }
        if (length > walk.steps) {
            return;
        }
        walk.steps = (uint16_t)(walk.steps - length);
        st7920i_walk_skip(&walk, length);
    }
}
