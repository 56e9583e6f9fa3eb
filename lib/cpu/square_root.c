/* The root's bits are tried from the top. */
#include "square_root.h"

uint16_t st7920i_square_root(uint32_t square)
{
    uint16_t root = 0;
    /* Most curves that fit a panel need only six of them. */
    for (uint16_t bit = square < 64 * 64 ? 32 : 0x8000; bit != 0; bit /= 2) {
        const uint16_t trial = root | bit;
        if ((uint32_t)trial * trial <= square) {
            root = trial;
        }
    }
    return root;
}
