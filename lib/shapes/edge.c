#include "edge.h"

#include "../cpu/divide.h"

void st7920i_edge_start(st7920i_edge *edge, st7920i_range rows)
{
    if (edge->upper.y > edge->lower.y) {
        const st7920_point lower = edge->upper;
        edge->upper = edge->lower;
        edge->lower = lower;
    }
    edge->y = INT16_MAX;
    edge->last_y = edge->lower.y < rows.last ? edge->lower.y : rows.last;
    if (edge->upper.y > rows.last || edge->lower.y < rows.first) {
        return;
    }
    edge->leftward = edge->lower.x < edge->upper.x;
    if (edge->leftward) {
        edge->upper.x = (int16_t)~edge->upper.x;
        edge->lower.x = (int16_t)~edge->lower.x;
    }
    const uint16_t across = st7920i_distance(edge->upper.x, edge->lower.x);
    const uint16_t down = edge->down = st7920i_distance(edge->upper.y, edge->lower.y);
    uint32_t division = st7920i_divide(across, down);
    edge->whole = st7920i_quotient(division);
    edge->part = st7920i_remainder(division);
    edge->first = edge->upper.x;

    /* A row's first dot follows from the row above, so the start is a row early. */
    const int y = edge->upper.y < rows.first ? rows.first - 1 : edge->upper.y;
    edge->y = y - 1;
    /* Row k ends (k * across + half) / down after the upper end. */
    const uint16_t half = (uint16_t)(down > across ? down : across - 1U) / 2U;
    division = st7920i_divide((uint32_t)st7920i_distance(edge->upper.y, y) * across + half, down);
    edge->last = st7920i_shifted(edge->upper.x, (int)st7920i_quotient(division));
    edge->slack = (uint16_t)(edge->down - st7920i_remainder(division));
}

bool st7920i_edge_next(st7920i_edge *edge)
{
    if (edge->y >= edge->last_y) {
        return false;
    }
    const int last = ++edge->y == edge->lower.y ? edge->lower.x : edge->last;
    const int first = edge->first < last ? edge->first : last;
    edge->left = edge->leftward ? ~last : first;
    edge->right = edge->leftward ? ~first : last;

    edge->first = last < INT16_MAX ? last + 1 : last;
    uint16_t step = edge->whole;
    if (edge->slack <= edge->part) {
        edge->slack = (uint16_t)(edge->slack + edge->down);
        step++;
    }
    edge->slack = (uint16_t)(edge->slack - edge->part);
    edge->last = st7920i_shifted(last, (int)step);
    return true;
}
