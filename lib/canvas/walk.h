/* A straight line as a walk from dot to dot, left to right.
 *
 * Each step moves along the major axis. It moves along the minor axis as well when the slack runs
 * out, so after n steps it has done so (n * minor + major - 1 - slack) / major times. */
#ifndef ST7920I_WALK_H
#define ST7920I_WALK_H

#include "surface.h"

typedef struct st7920i_walk {
    int16_t x, y;
    uint16_t major, minor; /* the extents of the whole line; major is at least 1 and minor */
    uint16_t slack;        /* below major */
    uint16_t steps;        /* one less than the dots */
    bool steep;            /* the major axis is y */
    bool upward;
} st7920i_walk;

/* Moves the start along by `steps`, and leaves walk->steps alone. */
void st7920i_walk_skip(st7920i_walk *walk, uint16_t steps);

/* Orients and draws a walk that is inside the clip. */
void st7920i_walk_draw(st7920_canvas *canvas, st7920i_walk *walk);

#endif
