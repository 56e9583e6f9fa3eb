/* Pictures in flash that are stored as runs: a count of 0 dots, a count of 1 dots, and a bit that
 * is 1 if the same pair comes again. Bits are read from the lowest of each byte. */
#ifndef ST7920I_RUN_LENGTHS_H
#define ST7920I_RUN_LENGTHS_H

#include "st7920gfx/flash.h"

/* The caller sets `tops`: the value of the top bit of each kind of number, which has 1 to 8. */
typedef struct st7920i_unpacker st7920i_unpacker;

enum {
    ST7920I_ZEROS_TOP,
    ST7920I_ONES_TOP,
    ST7920I_LEADING_TOPS, /* of the numbers that come before the runs */
    ST7920I_LEADING_COUNT = 5
};

/* Starts on an array marked ST7920_FLASH, and reads its leading numbers into `out`. */
void st7920i_unpacker_open(st7920i_unpacker *runs, const uint8_t *bytes);

/* Unpacks the next `count` rows into `out`, which has room. Neither that nor the width is 0. A row
 * ends with its last byte, and the spare bits of its first are undefined. */
void st7920i_unpack_rows(st7920i_unpacker *runs, uint8_t width, uint8_t count);

#endif
