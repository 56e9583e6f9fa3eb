/* The panel is mended in cells of a byte by 8 rows, with the canvas itself as scratch space. On a
 * blank cell, the text in SET and then in XOR leaves just the dots that came out wrong. */
#include "overlap.h"

#include "../canvas/marks.h"
#include "../canvas/orientation.h"

enum {
    NONE_FOUND,
    FOUND,
    MENDING
};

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
    if (overlap->stage == MENDING) {
        return;
    }
    struct st7920i_reach *reach = &overlap->memory.reach;
    const st7920i_box box = *seen;
    if (box.x.first < reach->beside && box.y.first >= reach->below) { /* a new line */
        reach->earlier_below = reach->below;
        reach->beside = 0;
    }
    if (box.x.first < reach->beside || box.y.first < reach->earlier_below) {
        if (overlap->stage == NONE_FOUND) {
            overlap->stage = FOUND;
            overlap->box = box;
        }
        take_in(&overlap->box.x, &box.x);
        take_in(&overlap->box.y, &box.y);
    }
    if (box.x.last >= reach->beside) {
        reach->beside = box.x.last + 1;
    }
    if (box.y.last >= reach->below) {
        reach->below = box.y.last + 1;
    }
}

/* The clip is a cell, on the panel. Flipping a byte by itself blanks it. */
static void flip(st7920_canvas *canvas, uint8_t *saved, bool save_first)
{
    uint8_t *byte = st7920i_touch(canvas, &canvas->clip);
    for (st7920i_u8 y = canvas->clip.y.first;; saved++, byte += canvas->stride) {
        if (save_first) {
            *saved = *byte;
        }
        *byte ^= *saved;
        if (y++ == canvas->clip.y.last) {
            return;
        }
    }
}

bool st7920i_overlap_mend(st7920i_overlap *overlap, st7920_canvas *canvas)
{
    st7920i_box *clip = &canvas->clip;
    if (overlap->stage != MENDING) {
        if (overlap->stage == NONE_FOUND || canvas->ink != ST7920_INK_XOR) {
            return false;
        }
        overlap->stage = MENDING;
        overlap->cell = UINT8_MAX;
        st7920i_box_to_panel(canvas, &overlap->box);
    } else if (canvas->ink == ST7920_INK_SET) {
        canvas->ink = ST7920_INK_XOR;
        return true;
    } else {
        st7920i_box_to_panel(canvas, clip);
        flip(canvas, overlap->memory.saved, false);
        if (overlap->cell == UINT8_MAX) {
            return false;
        }
    }
    /* The top five bits of a cell's number are those of its x, and the others count down. */
    do {
        const st7920i_u8 cell = ++overlap->cell;
        const st7920i_u8 top = (st7920i_u8)(cell % 8 * ST7920I_CELL_ROWS);
        canvas->clip = overlap->box;
        if (st7920i_range_cut(&clip->x, (int)(cell & 0xF8), (int)(cell | 7)) &&
            st7920i_range_cut(&clip->y, (int)top, (int)(top | (ST7920I_CELL_ROWS - 1)))) {
            flip(canvas, overlap->memory.saved, true);
            st7920i_box_from_panel(canvas, clip);
            canvas->ink = ST7920_INK_SET;
            return true;
        }
    } while (overlap->cell != UINT8_MAX);
    return false;
}
