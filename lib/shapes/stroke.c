/* Thick and dashed lines: Bresenham's line, a dot at a time along its longer axis, with each dot
 * widened along the other. */
#include "../canvas/fill.h"
#include "../cpu/divide.h"
#include "../cpu/square_root.h"
#include "edge.h"
#include "st7920gfx/shapes.h"

/* One coordinate of a line. */
typedef struct axis {
    int16_t from, to; /* at the upper end and at the lower */
} axis;

typedef struct line {
    axis along, aside; /* the longer and the shorter */
    bool steep;        /* the longer is y */
    int16_t dashes_from;
    uint16_t thickness; /* in dots along the shorter axis */
} line;

static uint16_t apart(int a, int b)
{
    return a < b ? st7920i_distance(a, b) : st7920i_distance(b, a);
}

static uint16_t length_of(const axis *a)
{
    return apart(a->from, a->to);
}

/* How many dots along the shorter axis make `width` at right angles to the line. */
static uint16_t thickness(const line *l, uint8_t width)
{
    const uint16_t one = 1U << 14;
    if (width <= 1) {
        return 1;
    }
    const uint32_t rise = (uint32_t)length_of(&l->aside) * one;
    const uint16_t slope =
        rise != 0 ? st7920i_quotient(st7920i_divide(rise, length_of(&l->along))) : 0;
    const uint16_t stretch = st7920i_square_root((uint32_t)one * one + (uint32_t)slope * slope);
    return (uint16_t)(((uint32_t)width * stretch + one / 2) / one);
}

static bool is_in_dash(const line *l, const st7920_stroke *stroke, int at)
{
    return stroke->dash == 0 || stroke->gap == 0 ||
           apart(l->dashes_from, at) % ((unsigned)stroke->dash + stroke->gap) < stroke->dash;
}

/* How far aside from the upper end the dot at a place along the line is. */
static uint16_t drift(const line *l, int at)
{
    const uint16_t length = length_of(&l->along);
    const uint32_t scaled = (uint32_t)apart(l->along.from, at) * length_of(&l->aside) + length / 2;
    return length != 0 ? st7920i_quotient(st7920i_divide(scaled, length)) : 0;
}

static void draw_stretch(st7920_canvas *canvas, const line *l, int first, int last)
{
    const st7920i_i24 aside = drift(l, first);
    const st7920i_i24 side = l->aside.from + (l->aside.to < l->aside.from ? -aside : aside) -
                             (st7920i_i24)((l->thickness - 1U) / 2);
    const int low = st7920i_near(side);
    const int high = st7920i_near(side + l->thickness - 1);
    if (l->steep) {
        st7920i_fill(canvas, low, first, high, last);
    } else {
        st7920i_fill(canvas, first, low, last, high);
    }
}

void st7920_canvas_stroke_line(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1,
                               int16_t y1, const st7920_stroke *stroke)
{
    const axis x = y0 <= y1 ? (axis){x0, x1} : (axis){x1, x0};
    const axis y = y0 <= y1 ? (axis){y0, y1} : (axis){y1, y0};
    line l = length_of(&y) > length_of(&x) ? (line){y, x, true, y0, 0} : (line){x, y, false, x0, 0};
    l.thickness = thickness(&l, stroke->width);

    /* Only the longer axis is cut here: a line that misses the clip may still reach into it. */
    const st7920i_range clip = l.steep ? canvas->clip.y : canvas->clip.x;
    const int low = l.along.from < l.along.to ? l.along.from : l.along.to;
    const int high = l.along.from < l.along.to ? l.along.to : l.along.from;
    const int end = high < clip.last ? high : clip.last;
    for (int at = low > clip.first ? low : clip.first; at <= end; at++) {
        if (!is_in_dash(&l, stroke, at)) {
            continue;
        }
        const int first = at;
        const uint16_t aside = drift(&l, at);
        while (at < end && is_in_dash(&l, stroke, at + 1) && drift(&l, at + 1) == aside) {
            at++;
        }
        draw_stretch(canvas, &l, first, at);
    }
}
