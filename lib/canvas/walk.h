/* A straight line as a walk from dot to dot.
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
    bool leftward;         /* y never falls */
} st7920i_walk;

/* Moves the start along by `steps`, and leaves walk->steps alone. */
void st7920i_walk_skip(st7920i_walk *walk, uint16_t steps);

/* Orients and draws a walk that is inside the clip. */
void st7920i_walk_draw(st7920_canvas *canvas, st7920i_walk *walk);

/* Returns (a * b + c) / divisor, which must fit, and its remainder. The compiler's division is
 * several times the size of this on a CPU without one. */
uint16_t st7920i_muldiv(uint16_t a, uint16_t b, uint16_t c, uint16_t divisor, uint16_t *remainder);

#endif
