/* Binary long division. */
#include "divide.h"

uint16_t st7920i_divide(uint32_t *number, uint16_t divisor)
{
    uint32_t rest = *number;
    uint32_t multiple = divisor;
    uint8_t digits = 1;
    for (; multiple <= rest && multiple <= INT32_MAX; digits++) {
        multiple *= 2;
    }
    uint16_t quotient = 0;
    do {
        quotient = (uint16_t)(quotient * 2U);
        if (rest >= multiple) {
            rest -= multiple;
            quotient |= 1;
        }
        multiple /= 2;
    } while (--digits != 0);
    *number = rest;
    return quotient;
}
