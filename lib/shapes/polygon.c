/* Polylines and polygons, by the even-odd scan line rule. Their edges may meet and cross, so the
 * dots of a row are gathered first and then drawn once. */
#include <string.h>

#include "../canvas/fill.h"
#include "../canvas/memory.h"
#include "../cpu/divide.h"
#include "edge.h"
#include "st7920gfx/shapes.h"

typedef struct path {
    const st7920_point *points;
    size_t count;
    bool closed, filled;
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

static void ink_bits(row_bits *row, st7920i_range range, st7920_ink ink)
{
    uint8_t *byte = row->bytes + range.first / 8;
    uint8_t dots = st7920i_dots_from(range.first);
    for (; byte != row->bytes + range.last / 8; byte++, dots = UINT8_MAX) {
        *byte = st7920i_inked(*byte, dots, ink);
    }
    *byte = st7920i_inked(*byte, dots & st7920i_dots_to(range.last), ink);
}

/* Flips the bits right of where an edge crosses row y. Its lowest row does not count, so that a
 * corner is crossed once. */
static void flip_beyond(row_bits *row, const st7920_point *a, const st7920_point *b, int y)
{
    if ((a->y > y) == (b->y > y)) {
        return;
    }
    const st7920_point *left = a->x < b->x ? a : b;
    const st7920_point *right = a->x < b->x ? b : a;
    const bool falls = left->y < right->y;
    uint32_t run = falls ? st7920i_distance(left->y, y) : st7920i_distance(y, left->y);
    run *= st7920i_distance(left->x, right->x);
    const uint16_t down =
        falls ? st7920i_distance(left->y, right->y) : st7920i_distance(right->y, left->y);
    const st7920i_i24 x = (st7920i_i24)left->x + st7920i_quotient(st7920i_divide(run, down)) + 1;
    if (x <= UINT8_MAX) {
        ink_bits(row, (st7920i_range){x > 0 ? (uint8_t)x : 0, UINT8_MAX}, ST7920_INK_XOR);
    }
}

static void gather_row(const st7920_canvas *canvas, const path *p, int y, row_bits *row)
{
    memset(row, 0, sizeof *row);
    for (size_t i = 0; p->filled && i < p->count; i++) {
        flip_beyond(row, edge_start(p, i), &p->points[i], y);
    }
    for (size_t i = 0; i < p->count; i++) {
        const st7920_point *from = edge_start(p, i);
        const st7920_point *to = &p->points[i];
        if ((from->y < y && to->y < y) || (from->y > y && to->y > y)) {
            continue;
        }
        st7920i_edge edge;
        st7920i_edge_start(&edge, from, to, (st7920i_range){(uint8_t)y, (uint8_t)y});
        while (st7920i_edge_next(&edge)) {
        }
        st7920i_range seen = canvas->clip.x;
        if (st7920i_range_cut(&seen, edge.left, edge.right)) {
            ink_bits(row, seen, ST7920_INK_SET);
        }
    }
}

/* The first x from `x` whose bit differs from those of `run`; `end` if there is none before it. */
static int end_of_run(const row_bits *row, int x, int end, uint8_t run)
{
    while (x < end) {
        const uint8_t others = (row->bytes[(uint8_t)x / 8] ^ run) & st7920i_dots_from((uint8_t)x);
        if (others & st7920i_high_bit((uint8_t)x)) {
            return x;
        }
        x = others != 0 ? x + 1 : (x | 7) + 1;
    }
    return end;
}

static void draw_by_rows(st7920_canvas *canvas, const path *p)
{
    const int end = canvas->clip.x.last + 1;
    for (int y = canvas->clip.y.first; y <= canvas->clip.y.last; y++) {
        row_bits row;
        gather_row(canvas, p, y, &row);
        for (int x = canvas->clip.x.first; (x = end_of_run(&row, x, end, 0x00)) < end;) {
            const int first = x;
            x = end_of_run(&row, x, end, 0xFF);
            (p->filled ? canvas->fill : st7920i_fill)(canvas, first, y, x - 1, y);
        }
    }
}

static void draw_edges(st7920_canvas *canvas, const path *p)
{
    /* Only XOR can tell that a dot was written twice. */
    if (canvas->ink == ST7920_INK_XOR) {
        draw_by_rows(canvas, p);
        return;
    }
    for (size_t edge = 0; edge < p->count; edge++) {
        const st7920_point *from = edge_start(p, edge);
        st7920_canvas_draw_line(canvas, from->x, from->y, p->points[edge].x, p->points[edge].y);
    }
}

void st7920_canvas_draw_polyline(st7920_canvas *canvas, const st7920_point *points, size_t count)
{
    draw_edges(canvas, &(path){.points = points, .count = count});
}

void st7920_canvas_draw_polygon(st7920_canvas *canvas, const st7920_point *points, size_t count)
{
    draw_edges(canvas, &(path){.points = points, .count = count, .closed = true});
}

void st7920_canvas_fill_polygon(st7920_canvas *canvas, const st7920_point *points, size_t count)
{
    draw_by_rows(canvas, &(path){.points = points, .count = count, .closed = true, .filled = true});
}

void st7920_canvas_draw_triangle(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1,
                                 int16_t y1, int16_t x2, int16_t y2)
{
    const st7920_point corners[3] = {{x0, y0}, {x1, y1}, {x2, y2}};
    st7920_canvas_draw_polygon(canvas, corners, 3);
}
