/* The dots of a straight line, a row at a time, for every shape that has straight edges.
 *
 * They are Bresenham's: along the longer axis, the nearest dot to the true line, with a tie going
 * toward the lower end. So either order of the ends gives the same dots. */
#ifndef ST7920I_EDGE_H
#define ST7920I_EDGE_H

#include "../canvas/clip.h"

typedef struct st7920i_edge {
    /* The dots of the present row. */
    int y, left, right;
    int last_y, lower_y, upper_x;
    bool leftward;
    /* From one end to the other. */
    uint16_t across, down;
    /* How far across from the upper end the next row starts and ends. */
    uint16_t first, last;
    /* From row to row, `last` grows by whole + part / down. It is slack / down from the next dot.
     */
    uint16_t whole, part, slack;
} st7920i_edge;

/* The ends are in either order. Prepares for its rows within the range, and maybe the one above
 * that, whose dots then come out wrong. */
void st7920i_edge_start(st7920i_edge *edge, const st7920_point *a, const st7920_point *b,
                        st7920i_range rows);

/* Moves on to the next of those rows, or returns false. */
bool st7920i_edge_next(st7920i_edge *edge);

/* How far `to` is past `from`, which it must not precede. */
static inline uint16_t st7920i_distance(int from, int to)
{
    return (uint16_t)((unsigned)to - (unsigned)from);
}

#endif
