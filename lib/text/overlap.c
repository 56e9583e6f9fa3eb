#include "overlap.h"

#include "../canvas/marks.h"
#include "../canvas/orientation.h"

static void take_in(st7920i_range *range, const st7920i_range *part)
{
    if (part->first < range->first) {
        range->first = part->first;
    }
    if (part->last > range->last) {
        range->last = part->last;
    }
}

void st7920i_overlap_add(st7920i_overlap *overlap, const st7920i_box *seen)
{
    if (seen->x.first < overlap->beside && seen->y.first >= overlap->below) { /* a new line */
        overlap->earlier_below = overlap->below;
        overlap->beside = 0;
    }
    if (seen->x.first < overlap->beside || seen->y.first < overlap->earlier_below) {
        if (!overlap->found) {
            overlap->found = true;
            overlap->box = *seen;
        }
        take_in(&overlap->box.x, &seen->x);
        take_in(&overlap->box.y, &seen->y);
    }
    if (seen->x.last >= overlap->beside) {
        overlap->beside = seen->x.last + 1;
    }
    if (seen->y.last >= overlap->below) {
        overlap->below = seen->y.last + 1;
    }
}

/* Flipping a byte by itself blanks it. */
static void flip(st7920_canvas *canvas, uint8_t *saved, bool save_first)
{
    st7920i_box cell = canvas->clip;
    st7920i_box_to_panel(canvas, &cell);
    uint8_t *byte = st7920i_touch(canvas, &cell);
    /* No cell crosses the fold. */
    for (st7920i_u8 y = cell.y.first; y <= cell.y.last; y++, saved++) {
        if (y != cell.y.first) {
            byte += canvas->stride;
        }
        if (save_first) {
            *saved = *byte;
        }
        *byte ^= *saved;
    }
}

bool st7920i_cell_lift(st7920_canvas *canvas, const st7920i_overlap *overlap, uint8_t cell,
                       uint8_t saved[ST7920I_CELL_SIZE])
{
    st7920i_box *clip = &canvas->clip;
    *clip = overlap->box;
    st7920i_box_to_panel(canvas, clip);
    if (!st7920i_range_cut(&clip->x, cell & ~7, cell | 7) ||
        !st7920i_range_cut(&clip->y, cell % 8 * 8, cell % 8 * 8 + 7)) {
        return false;
    }
    st7920i_box_from_panel(canvas, clip);
    flip(canvas, saved, true);
    return true;
}

void st7920i_cell_flip(st7920_canvas *canvas, uint8_t saved[ST7920I_CELL_SIZE])
{
    flip(canvas, saved, false);
}
