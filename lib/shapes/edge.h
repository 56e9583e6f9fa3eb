/* The dots of a straight line, a row at a time, for every shape that has straight edges.
 *
 * They are Bresenham's: along the longer axis, the nearest dot to the true line, with a tie going
 * toward the lower end. So either order of the ends gives the same dots. */
#ifndef ST7920I_EDGE_H
#define ST7920I_EDGE_H

#include "../canvas/clip.h"

typedef struct st7920i_edge {
    st7920_point upper, lower;
    /* Distances are counted from the upper end's x toward the lower's. */
    uint16_t across;  /* to the lower end */
    uint16_t reached; /* to the last dot of the row before */
    uint32_t owed;    /* from there to the last dot of the next row, times the edge's height */
} st7920i_edge;

/* The caller sets the ends, in either order. Prepares for the rows from y down. */
void st7920i_edge_start(st7920i_edge *edge, st7920i_i16 y);

/* Widens the span to take in the edge's dots in the row `span->top`, if it has any. Rows must come
 * in turn, from that of the start. */
void st7920i_edge_widen(st7920i_edge *edge, st7920i_area *span);

/* A span in row y that has no dots yet. */
static inline void st7920i_span_start(st7920i_area *span, st7920i_i16 y)
{
    span->left = INT16_MAX;
    span->right = INT16_MIN;
    span->top = span->bottom = y;
}

/* How far `to` is past `from`, which it must not precede. */
static inline uint16_t st7920i_distance(st7920i_i16 from, st7920i_i16 to)
{
    return (uint16_t)((unsigned)to - (unsigned)from);
}

#endif
