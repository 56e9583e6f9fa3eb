/* Seeded random numbers that are the same on every machine: `rng random = {seed};`. */
#ifndef TESTS_SUPPORT_RANDOM_H
#define TESTS_SUPPORT_RANDOM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct rng {
    uint64_t state;
} rng;

uint32_t rng_next(rng *random);
uint32_t rng_below(rng *random, uint32_t limit);           /* 0 to limit - 1 */
int32_t rng_range(rng *random, int32_t low, int32_t high); /* both ends included */
bool rng_one_in(rng *random, uint32_t count);
void rng_fill(rng *random, void *memory, size_t size);

#endif
