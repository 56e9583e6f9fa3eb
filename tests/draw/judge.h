#ifndef TESTS_DRAW_JUDGE_H
#define TESTS_DRAW_JUDGE_H

#include "scenario.h"

/* Does what scenario_play does, on some CPU. `memory` is exactly `words` long. */
typedef bool player(const scenario *s, uint16_t *memory, size_t words, const uint16_t *noise,
                    outcome *result);

/* Plays seeded scenarios of one shape and fails the test unless every dot and mark is right. */
void judge_shape(enum shape shape, int rounds, player *play);

#endif
