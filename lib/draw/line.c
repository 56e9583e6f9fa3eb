#include "line.h"

#include "../canvas/clip.h"
#include "st7920gfx/shapes.h"

bool st7920i_walk_cut(st7920i_walk *walk, int16_t at, int16_t low, int16_t high, uint16_t extent)
{
    if (at > high) {
        return false;
    }
    /* The coordinate moves for the (n + 1)th time at step (n * major + slack) / extent + 1. */
    const uint16_t slack = extent == walk->major ? 0 : walk->slack;
    const uint16_t room = st7920i_distance(at, high);
    uint16_t unused;
    if (room < extent) {
        const uint16_t last = st7920i_muldiv(room, walk->major, slack, extent, &unused);
        if (last < walk->steps) {
            walk->steps = last;
        }
    }
    if (at < low) {
        const uint16_t short_by = (uint16_t)(st7920i_distance(at, low) - 1);
        if (short_by >= extent) {
            return false;
        }
        const uint16_t before = st7920i_muldiv(short_by, walk->major, slack, extent, &unused);
        if (before >= walk->steps) {
            return false;
        }
        walk->steps = (uint16_t)(walk->steps - before - 1);
        st7920i_walk_skip(walk, (uint16_t)(before + 1));
    }
    return true;
}

void st7920_canvas_draw_line(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1, int16_t y1)
{
    st7920i_walk walk;
    st7920i_walk_between(&walk, x0, y0, x1, y1);
    if (st7920i_walk_clip(&walk, &canvas->clip)) {
        st7920i_walk_draw(canvas, &walk);
    }
}
