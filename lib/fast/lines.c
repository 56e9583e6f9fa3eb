#include "lines.h"

#include "../cpu/divide.h"
#include "spans.h"

#if !ST7920_SMALL

/* A line that runs down the panel. After k steps along its longer axis, it is
 * (k * aside + error) / along dots aside. */
typedef struct line {
    st7920i_dot start;
    int along, aside, error;
    st7920i_u8 steps; /* that are within the clip */
    bool steep, leftward;
} line;

/* Returns whether that is into another word. */
ST7920I_ALWAYS_INLINE bool step_across(st7920i_row *place, st7920i_u8 *dot,
                                       const st7920_canvas *canvas, bool leftward)
{
    if (leftward) {
        if (st7920i_shift_up(dot)) {
            return false;
        }
        *dot = 0x01;
        if ((place->dots-- - canvas->dots) & 1) {
            return false;
        }
        place->marks--;
    } else {
        *dot /= 2;
        if (*dot != 0) {
            return false;
        }
        *dot = 0x80;
        if ((++place->dots - canvas->dots) & 1) {
            return false;
        }
        place->marks++;
    }
    return true;
}

ST7920I_ALWAYS_INLINE void walk(const st7920_canvas *canvas, const line *l, bool steep,
                                bool leftward, st7920i_u8 ink)
{
    st7920i_row place = st7920i_row_at(canvas, (st7920i_u8)l->start.y);
    const st7920i_u8 column = (st7920i_u8)(st7920i_narrow(l->start.x) / 8);
    st7920i_u8 dot = st7920i_high_bit((st7920i_u8)l->start.x);
    place.dots += column;
    place.marks += (st7920i_u8)(column / 2);
    const st7920i_u8 stride = canvas->stride;
    const int along = l->along;
    const int aside = l->aside;
    int slack = along - 1 - l->error;
    st7920i_u8 dots = (st7920i_u8)(l->steps + 1);
    *place.marks |= (uint8_t)place.bit;
    for (;;) {
        st7920i_ink_byte(place.dots, dot, ink);
        if (--dots == 0) {
            return;
        }
        slack -= aside;
        if (slack < 0) {
            slack += along;
            st7920i_row_step_down(&place, canvas, stride);
            step_across(&place, &dot, canvas, leftward);
        } else if (steep) {
            st7920i_row_step_down(&place, canvas, stride);
        } else if (!step_across(&place, &dot, canvas, leftward)) {
            continue;
        }
        *place.marks |= (uint8_t)place.bit;
    }
}

/* The usual ink has a copy of the loop for each direction. */
static ST7920I_NEVER_INLINE void draw(const st7920_canvas *canvas, const line *l)
{
    if (canvas->ink != ST7920_INK_SET) {
        walk(canvas, l, l->steep, l->leftward, canvas->ink);
    } else if (l->steep && l->leftward) {
        walk(canvas, l, true, true, ST7920_INK_SET);
    } else if (l->steep) {
        walk(canvas, l, true, false, ST7920_INK_SET);
    } else if (l->leftward) {
        walk(canvas, l, false, true, ST7920_INK_SET);
    } else {
        walk(canvas, l, false, false, ST7920_INK_SET);
    }
}

/* How far from a line's start it enters the clip on one axis, and is last in it. */
typedef struct stretch {
    int enter, leave;
} stretch;

/* The first step at which the line is so far aside, which is from 1 to its `aside`. */
static int step_at(const line *l, int aside)
{
    const uint32_t scaled = (uint32_t)(uint16_t)aside * (uint16_t)l->along;
    return (int)st7920i_quotient(
        st7920i_divide(scaled - (uint16_t)l->error + (uint16_t)l->aside - 1, (uint16_t)l->aside));
}

/* Moves the start into the clip and sets `steps`, or returns false if no dot shows. */
static ST7920I_NEVER_INLINE bool cut(const st7920_canvas *canvas, line *l)
{
    st7920i_box clip;
    st7920i_clip_on_panel(canvas, &clip);
    const stretch y = {clip.y.first - l->start.y, clip.y.last - l->start.y};
    const stretch x = {l->leftward ? l->start.x - clip.x.last : clip.x.first - l->start.x,
                       l->leftward ? l->start.x - clip.x.first : clip.x.last - l->start.x};
    const stretch along = l->steep ? y : x;
    const stretch aside = l->steep ? x : y;
    if (aside.enter > l->aside || aside.leave < 0) {
        return false;
    }
    int first = aside.enter > 0 ? step_at(l, aside.enter) : 0;
    int last = aside.leave < l->aside ? step_at(l, aside.leave + 1) - 1 : l->along;
    first = first > along.enter ? first : along.enter;
    last = last < along.leave ? last : along.leave;
    if (first > last) {
        return false;
    }
    l->steps = (st7920i_u8)(last - first);
    if (first != 0) {
        const uint32_t division =
            st7920i_divide((uint32_t)(uint16_t)first * (uint16_t)l->aside + (uint16_t)l->error,
                           (uint16_t)l->along);
        const int drift = (int)st7920i_quotient(division);
        const int across = l->steep ? drift : first;
        l->error = (int)st7920i_remainder(division);
        l->start.x += l->leftward ? -across : across;
        l->start.y += l->steep ? first : drift;
    }
    return true;
}

bool st7920i_fast_line(const st7920_canvas *canvas, int x0, int y0, int x1, int y1)
{
    canvas = st7920i_as_base(canvas);
    const st7920i_box *clip = &canvas->clip;
    const bool inside = st7920i_is_in_clip(canvas, x0, y0) && st7920i_is_in_clip(canvas, x1, y1);
    if (!inside) {
        if (st7920i_box_is_empty(clip) || (y0 < clip->y.first && y1 < clip->y.first) ||
            (y0 > clip->y.last && y1 > clip->y.last)) {
            return true;
        }
        if (!st7920i_is_near(x0) || !st7920i_is_near(y0) || !st7920i_is_near(x1) ||
            !st7920i_is_near(y1)) {
            return false;
        }
    }
    /* A tie goes toward the end that is lower on the canvas, which on the panel may be the start.
     */
    bool ties_to_start = y0 > y1;
    st7920i_dot start = st7920i_dot_on_panel(canvas, x0, y0);
    st7920i_dot end = st7920i_dot_on_panel(canvas, x1, y1);
    if (start.y > end.y) {
        const st7920i_dot upper = end;
        end = start;
        start = upper;
        ties_to_start = !ties_to_start;
    }
    line l;
    l.start = start;
    l.leftward = end.x < start.x;
    const int across = l.leftward ? start.x - end.x : end.x - start.x;
    const int down = end.y - start.y;
    l.steep = down > across;
    l.along = l.steep ? down : across;
    l.aside = l.steep ? across : down;
    l.error = (int)((unsigned)(l.along - ties_to_start) / 2);
    l.steps = (st7920i_u8)l.along;
    if (inside || cut(canvas, &l)) {
        draw(canvas, &l);
    }
    return true;
}

#endif
