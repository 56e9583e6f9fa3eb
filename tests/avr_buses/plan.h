/* What the firmware and its runner agree on. */
#ifndef TESTS_AVR_BUSES_PLAN_H
#define TESTS_AVR_BUSES_PLAN_H

#include <stdint.h>

enum {
    WIDTH = 144,
    HEIGHT = 64,
    /* Written to GPIOR0, as is the number of each picture once it is on the glass. */
    PASSED = 100,
    WRONG_CHECKSUM,
    WRONG_STATUS,
    PIN_DISTURBED
};

/* No tighter than u8g2 on an Uno. */
/* clang-format off */
#define TIMING {20, 62, 72}
/* clang-format on */

/* Pictures 1 and 2 differ only in their last rows. */
static inline uint8_t picture_byte(uint8_t picture, uint8_t y, uint8_t column)
{
    return (uint8_t)(y * (WIDTH / 8) + column + (y > 50 ? picture : picture / 3 * 77));
}

#endif
