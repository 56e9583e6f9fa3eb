#include "root.h"

uint16_t st7920i_root(uint32_t square)
{
    uint32_t root = 0;
    uint32_t bit = square > UINT16_MAX ? UINT32_C(1) << 30 : 1U << 14;
    for (; bit != 0; bit >>= 2) {
        const uint32_t trial = root + bit;
        root >>= 1;
        if (square >= trial) {
            square -= trial;
            root += bit;
        }
    }
    return (uint16_t)root;
}
