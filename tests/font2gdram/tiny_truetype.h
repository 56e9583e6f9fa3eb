/* A TrueType font of rectangles, so that the dots which it must give are known.
 *
 * A dot is 100 units, in an em of 8 dots. 'L' and '2' are an L in 4x6, 'T' a T in 5x6, 'g' a block
 * that hangs two dots below the baseline, and "LT" is kerned by -1. U+4E00 is a hairline 0.3 dots
 * thick that straddles two rows. Its own ascent and descent add up to 14 dots. */
#ifndef TESTS_FONT2GDRAM_TINY_TRUETYPE_H
#define TESTS_FONT2GDRAM_TINY_TRUETYPE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct tiny_truetype {
    uint8_t bytes[1024];
    size_t size;
    size_t glyf; /* the offset of the outlines, which start with that of 'L' */
} tiny_truetype;

/* A collection holds it as face 1, behind a face that has no tables. */
tiny_truetype tiny_truetype_make(bool as_collection);

#endif
