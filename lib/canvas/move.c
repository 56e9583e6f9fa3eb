/* Sliding part of the picture. */
#include "clip.h"
#include "marks.h"
#include "st7920gfx/shapes.h"
#include "turn.h"

enum {
    MOST_LANES = 256 / ST7920I_LANE_BITS
};

/* The dots of a box that lie in one lane of a row. */
static st7920i_lane dots_in(const st7920i_box *box, st7920i_small lane)
{
    st7920i_lane dots = ST7920I_FULL_LANE;
    if (lane == box->left / ST7920I_LANE_BITS) {
        dots = (st7920i_lane)st7920i_lane_from(box->left);
    }
    if (lane == box->right / ST7920I_LANE_BITS) {
        dots &= (st7920i_lane)st7920i_lane_to(box->right);
    }
    return dots;
}

static st7920i_lane *row_lanes(const st7920_canvas *canvas, int y)
{
    return st7920i_lane_at(st7920i_row_dots(canvas, (st7920i_small)y), 0);
}

/* Replaces the box's part of row y with that of row `from`, moved by dx. */
static void move_row(st7920_canvas *canvas, const st7920i_box *box, int y, int from, int dx)
{
    const st7920i_small first = box->left / ST7920I_LANE_BITS;
    const st7920i_small last = box->right / ST7920I_LANE_BITS;
    st7920i_lane moved[MOST_LANES] = {0};
    if (ST7920I_WITHIN(from, box->top, box->bottom)) {
        const st7920i_lane *source = row_lanes(canvas, from);
        const st7920i_small shift = (unsigned)dx % ST7920I_LANE_BITS;
        const st7920i_pair shifter = (st7920i_pair)((st7920i_pair)1 << (ST7920I_LANE_BITS - shift));
        int to = (int)first + (dx - (int)shift) / ST7920I_LANE_BITS;
        for (st7920i_small lane = first; lane <= last; lane++, to++) {
            st7920i_small parts[2];
            const st7920i_lane dots = st7920i_swapped(source[lane] & dots_in(box, lane));
            st7920i_split((st7920i_pair)(dots * shifter), parts);
            if (to >= 0 && to < MOST_LANES) {
                moved[to] |= (st7920i_lane)parts[0];
            }
            if (to >= -1 && to < MOST_LANES - 1) {
                moved[to + 1] = (st7920i_lane)parts[1];
            }
        }
    }
    st7920i_lane *target = row_lanes(canvas, y);
    for (st7920i_small lane = first; lane <= last; lane++) {
        const st7920i_lane dots = dots_in(box, lane);
        target[lane] = (st7920i_lane)((target[lane] & ~dots) | (moved[lane] & dots));
    }
}

/* Any longer move empties the region just the same. */
static int bounded(int16_t distance)
{
    return distance < -256 ? -256 : distance > 256 ? 256 : distance;
}

void st7920_canvas_move_region(st7920_canvas *canvas, const st7920_rect *region, int16_t dx,
                               int16_t dy)
{
    st7920i_box box;
    if (canvas->banded || (dx | dy) == 0 || !st7920i_cut_rect(region, canvas->clip, &box)) {
        return;
    }
    const uint8_t orientation = canvas->orientation;
    int across = bounded((int16_t)(orientation & ST7920I_SWAP ? dy : dx));
    int down = bounded((int16_t)(orientation & ST7920I_SWAP ? dx : dy));
    across = orientation & ST7920I_REVERSE_X ? -across : across;
    down = orientation & ST7920I_REVERSE_Y ? -down : down;
    st7920i_to_panel(canvas, &box);
    st7920i_mark_box(canvas, &box);
    /* Rows go in the order that reads each before it is overwritten. */
    for (int done = 0; done <= box.bottom - box.top; done++) {
        const int y = down > 0 ? box.bottom - done : box.top + done;
        move_row(canvas, &box, y, y - down, across);
    }
}
