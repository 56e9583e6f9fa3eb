#include "edge.h"

#include "../cpu/divide.h"

static void advance(st7920i_edge *edge)
{
    const uint16_t down = st7920i_distance(edge->upper.y, edge->lower.y);
    edge->reached = (uint16_t)(edge->reached + st7920i_divide(&edge->owed, down));
    edge->owed += edge->across;
}

void st7920i_edge_start(st7920i_edge *edge, st7920i_i16 y)
{
    if (edge->upper.y > edge->lower.y) {
        const st7920_point lower = edge->upper;
        edge->upper = edge->lower;
        edge->lower = lower;
    }
    const uint16_t down = st7920i_distance(edge->upper.y, edge->lower.y);
    uint16_t across = st7920i_distance(edge->upper.x, edge->lower.x);
    if (edge->lower.x < edge->upper.x) {
        across = (uint16_t)-across;
    }
    /* Row k ends (k * across + owed) / down from the start. */
    edge->across = across;
    edge->owed = (uint16_t)(down > across ? down : across - 1U) / 2U;
    edge->reached = 0;
    if (y > edge->upper.y && y <= edge->lower.y) {
        edge->owed += (uint32_t)st7920i_distance(edge->upper.y, y - 1) * across;
        advance(edge);
    }
}

static void widen(st7920i_area *span, const st7920i_edge *edge, uint16_t distance)
{
    if (edge->lower.x < edge->upper.x) {
        distance = (uint16_t)-distance;
    }
    const st7920i_i16 x = (int16_t)(uint16_t)((unsigned)edge->upper.x + distance);
    if (x < span->left) {
        span->left = x;
    }
    if (x > span->right) {
        span->right = x;
    }
}

void st7920i_edge_widen(st7920i_edge *edge, st7920i_area *span)
{
    if (span->top < edge->upper.y || span->top > edge->lower.y) {
        return;
    }
    const uint16_t first = span->top == edge->upper.y ? 0 : (uint16_t)(edge->reached + 1);
    if (span->top == edge->lower.y) {
        edge->reached = edge->across;
    } else {
        advance(edge);
    }
    if (first < edge->reached) {
        widen(span, edge, first);
    }
    widen(span, edge, edge->reached);
}
