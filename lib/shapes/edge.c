#include "edge.h"

#include "../cpu/divide.h"

void st7920i_edge_start(st7920i_edge *edge, const st7920_point *a, const st7920_point *b,
                        st7920i_range rows)
{
    const st7920_point *upper = a->y <= b->y ? a : b;
    const st7920_point *lower = a->y <= b->y ? b : a;
    edge->upper_x = upper->x;
    edge->leftward = lower->x < upper->x;
    edge->across = edge->leftward ? st7920i_distance(lower->x, upper->x)
                                  : st7920i_distance(upper->x, lower->x);
    edge->lower_y = lower->y;
    edge->last_y = lower->y < rows.last ? lower->y : rows.last;
    edge->down = st7920i_distance(upper->y, lower->y);
    edge->first = 0;
    /* A row's first dot follows from the row above, so the start is a row early. */
    const int y = upper->y < rows.first ? rows.first - 1 : upper->y;
    edge->y = y - 1;
    if (y > edge->last_y) {
        return;
    }
    /* Row k ends (k * across + half) / down after the upper end. */
    uint32_t division = (uint32_t)st7920i_distance(upper->y, y) * edge->across;
    division += (uint16_t)(edge->down > edge->across ? edge->down : edge->across - 1U) / 2U;
    division = st7920i_divide(division, edge->down);
    edge->last = st7920i_quotient(division);
    edge->slack = (uint16_t)(edge->down - st7920i_remainder(division));

    division = st7920i_divide(edge->across, edge->down);
    edge->whole = st7920i_quotient(division);
    edge->part = st7920i_remainder(division);
}

bool st7920i_edge_next(st7920i_edge *edge)
{
    if (edge->y >= edge->last_y) {
        return false;
    }
    uint16_t last = ++edge->y == edge->lower_y ? edge->across : edge->last;
    const uint16_t first = edge->first < last ? edge->first : last;
    edge->left = st7920i_shifted(edge->upper_x, (int)(edge->leftward ? 0U - last : first));
    edge->right = st7920i_shifted(edge->left, (int)(last - first));

    edge->first = (uint16_t)(last + 1);
    uint16_t slack = edge->slack;
    if (slack <= edge->part) {
        slack = (uint16_t)(slack + edge->down);
        last++;
    }
    edge->slack = (uint16_t)(slack - edge->part);
    edge->last = (uint16_t)(last + edge->whole);
    return true;
}
