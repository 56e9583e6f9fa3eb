/* Polylines and polygons. Their edges may meet and cross, so the dots of a row are gathered first
 * and then drawn once. */
#include <string.h>

#include "../canvas/fill.h"
#include "line.h"
#include "st7920gfx/shapes.h"

typedef struct path {
    const st7920_point *points;
    size_t count;
    bool closed;
} path;

/* A bit for each x, with x = 0 as the top bit of the first byte. */
typedef struct row_bits {
    uint8_t bytes[256 / 8];
} row_bits;

/* Edge i ends at point i. An open path has no edge 0, so its first point stands in. */
static const st7920_point *edge_start(const path *p, size_t edge)
{
    return &p->points[edge != 0 ? edge - 1 : p->closed ? p->count - 1 : 0];
}

static uint8_t bits_from(st7920i_small x)
{
    return (uint8_t)(2 * st7920i_dot_bit(x) - 1);
}

static void set_bits(row_bits *row, st7920i_small first, st7920i_small last)
{
    uint8_t bits = bits_from(first);
    for (st7920i_small byte = first / 8; byte < last / 8; byte++, bits = 0xFF) {
        row->bytes[byte] |= bits;
    }
    row->bytes[last / 8] |= (uint8_t)(bits & ~(st7920i_dot_bit(last) - 1));
}

/* False if the edge has no dot in row y. */
static bool edge_in_row(const path *p, size_t edge, uint8_t y, st7920i_walk *walk)
{
    const st7920_point *from = edge_start(p, edge);
    const st7920_point *to = &p->points[edge];
    if ((from->y < y && to->y < y) || (from->y > y && to->y > y)) {
        return false;
    }
    st7920i_walk_between(walk, from->x, from->y, to->x, to->y);
    return true;
}

/* Flips the bits right of where the edge crosses row y. Its lowest row does not count, so that a
 * corner is crossed once. */
static void flip_beyond(row_bits *row, const st7920i_walk *edge, uint8_t y)
{
    const uint16_t across = edge->steep ? edge->minor : edge->steps;
    const uint16_t down = edge->steep ? edge->steps : edge->minor;
    const uint16_t rows =
        edge->upward ? st7920i_distance(y, edge->y) : st7920i_distance(edge->y, y);
    if (rows == (edge->upward ? 0 : down)) {
        return;
    }
    const int32_t x =
        (int32_t)edge->x + st7920i_quotient(st7920i_muldiv(rows, across, 0, down)) + 1;
    if (x <= UINT8_MAX) {
        const st7920i_small first = x > 0 ? (st7920i_small)x : 0;
        uint8_t bits = bits_from(first);
        for (st7920i_small byte = first / 8; byte < sizeof row->bytes; byte++, bits = 0xFF) {
            row->bytes[byte] ^= bits;
        }
    }
}

ST7920I_NOINLINE static void gather_row(row_bits *row, const path *p, const st7920i_box *box,
                                        bool filled)
{
    st7920i_walk walk;
    memset(row, 0, sizeof *row);
    for (size_t edge = 0; filled && edge < p->count; edge++) {
        if (edge_in_row(p, edge, box->top, &walk)) {
            flip_beyond(row, &walk, box->top);
        }
    }
    for (size_t edge = 0; edge < p->count; edge++) {
        if (edge_in_row(p, edge, box->top, &walk) && st7920i_walk_clip(&walk, box)) {
            const st7920i_small first = (st7920i_small)walk.x;
            set_bits(row, first, (st7920i_small)(first + walk.steps));
        }
    }
}

/* The first x from `x` whose bit differs from those of `run`; `end` if there is none before it. */
static unsigned end_of_run(const row_bits *row, unsigned x, unsigned end, uint8_t run)
{
    while (x < end) {
        const uint8_t others = (uint8_t)((row->bytes[x / 8] ^ run) & bits_from((st7920i_small)x));
        if (others & st7920i_dot_bit((st7920i_small)x)) {
            return x;
        }
        x = others != 0 ? x + 1 : (x | 7) + 1;
    }
    return end;
}

static void draw_by_rows(st7920_canvas *canvas, const path *p, bool filled)
{
    st7920i_box box = canvas->clip;
    const unsigned end = box.right + 1U;
    for (int y = canvas->clip.top; y <= canvas->clip.bottom; y++) {
        row_bits row;
        box.top = box.bottom = (uint8_t)y;
        gather_row(&row, p, &box, filled);
        for (unsigned x = box.left; (x = end_of_run(&row, x, end, 0x00)) < end;) {
            const st7920i_small first = (st7920i_small)x;
            x = end_of_run(&row, x, end, 0xFF);
            st7920i_span_for(canvas, filled)(canvas, first, box.top, (st7920i_small)(x - 1));
        }
    }
}

static void draw_edges(st7920_canvas *canvas, const path *p)
{
    /* Only XOR can tell that a dot was written twice. */
    if (canvas->ink == ST7920_INK_XOR) {
        draw_by_rows(canvas, p, false);
        return;
    }
    for (size_t edge = 0; edge < p->count; edge++) {
        const st7920_point *from = edge_start(p, edge);
        st7920_canvas_draw_line(canvas, from->x, from->y, p->points[edge].x, p->points[edge].y);
    }
}

void st7920_canvas_draw_polyline(st7920_canvas *canvas, const st7920_point *points, size_t count)
{
    const path open = {points, count, false};
    draw_edges(canvas, &open);
}

void st7920_canvas_draw_polygon(st7920_canvas *canvas, const st7920_point *points, size_t count)
{
    const path closed = {points, count, true};
    draw_edges(canvas, &closed);
}

void st7920_canvas_fill_polygon(st7920_canvas *canvas, const st7920_point *points, size_t count)
{
    const path closed = {points, count, true};
    draw_by_rows(canvas, &closed, true);
}

void st7920_canvas_draw_triangle(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1,
                                 int16_t y1, int16_t x2, int16_t y2)
{
    const st7920_point corners[3] = {{x0, y0}, {x1, y1}, {x2, y2}};
    st7920_canvas_draw_polygon(canvas, corners, 3);
}
