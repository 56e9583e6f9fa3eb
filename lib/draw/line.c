#include "line.h"

#include "../canvas/clip.h"
#include "st7920gfx/shapes.h"

/* The last step after which the coordinate has moved no more than `distance`. */
static uint16_t last_step_within(const st7920i_walk *walk, uint16_t distance, bool major)
{
    ST7920I_STRUCT_POINTER(walk);
    const uint16_t steps = walk->steps;
    if (!major) {
        distance =
            distance >= walk->minor
                ? steps
                : st7920i_quotient(st7920i_muldiv(distance, walk->major, walk->slack, walk->minor));
    }
    return distance < steps ? distance : steps;
}

bool st7920i_walk_cut(st7920i_walk *walk, int16_t at, int16_t low, int16_t high, bool major)
{
    if (at > high) {
        return false;
    }
    walk->steps = last_step_within(walk, st7920i_distance(at, high), major);
    if (at < low) {
        const uint16_t before =
            last_step_within(walk, (uint16_t)(st7920i_distance(at, low) - 1), major);
        if (before == walk->steps) {
            return false;
        }
        walk->steps = (uint16_t)(walk->steps - before - 1);
        st7920i_walk_skip(walk, (uint16_t)(before + 1));
    }
    return true;
}

void st7920_canvas_draw_line(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1, int16_t y1)
{
    const st7920i_box *clip = &canvas->clip;
    ST7920I_STRUCT_POINTER(clip);
    /* Most lines are, and need no cutting. */
    const bool inside = ST7920I_WITHIN(x0, clip->left, clip->right) &&
                        ST7920I_WITHIN(x1, clip->left, clip->right) &&
                        ST7920I_WITHIN(y0, clip->top, clip->bottom) &&
                        ST7920I_WITHIN(y1, clip->top, clip->bottom);
    st7920i_walk walk;
    st7920i_walk_between(&walk, x0, y0, x1, y1);
    if (inside || st7920i_walk_clip(&walk, clip)) {
        st7920i_walk_draw(canvas, &walk);
    }
}
