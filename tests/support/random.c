#include "random.h"

/* SplitMix64, which is good from any seed. */
uint32_t rng_next(rng *random)
{
    random->state += 0x9e3779b97f4a7c15u;
    uint64_t mixed = random->state;
    mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9u;
    mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111ebu;
    return (uint32_t)((mixed ^ mixed >> 31) >> 32);
}

uint32_t rng_below(rng *random, uint32_t limit)
{
    return (uint32_t)((uint64_t)rng_next(random) * limit >> 32);
}

int32_t rng_range(rng *random, int32_t low, int32_t high)
{
    const uint64_t span = (uint64_t)((int64_t)high - low) + 1;
    return (int32_t)(low + (int64_t)(rng_next(random) * span >> 32));
}

bool rng_one_in(rng *random, uint32_t count)
{
    return rng_below(random, count) == 0;
}

void rng_fill(rng *random, void *memory, size_t size)
{
    uint8_t *bytes = memory;
    for (size_t i = 0; i < size; i++) {
        bytes[i] = (uint8_t)rng_next(random);
    }
}
