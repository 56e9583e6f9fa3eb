#ifndef TESTS_DRAW_INVENT_H
#define TESTS_DRAW_INVENT_H

#include "scenario.h"
#include "support/random.h"

/* A scenario on any panel, in any orientation, with arguments from the everyday to the extreme. */
void scenario_invent(scenario *s, enum shape shape, rng *random);

#endif
