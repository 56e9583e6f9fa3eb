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

typedef struct tiny_options {
    bool as_collection; /* as face 1, behind a face that has no tables */
    bool is_symbolic, without_outlines;
    int default_weight; /* of a variable font, or 0 */
    /* Those of the bitmaps of 'L' and 'T' at 8 dots, or 0 for no bitmaps. 'g' is made of the two.
     */
    int index_format, image_format;
} tiny_options;

/* The bitmaps, in a line of 6 + 2 dots. */
#define TINY_BITMAP_L ".......|.......|.......|.#...#.|..#.#..|...##..|.......|.......|"
#define TINY_BITMAP_T ".......|.......|.......|.#####.|.......|.#...#.|.......|.......|"
#define TINY_BITMAP_G "........|........|#...#...|.#.#....|..##....|..#####.|........|..#...#.|"

/* Every pair of index and image formats that goes together. It ends with zeros. */
extern const int tiny_bitmap_formats[][2];

tiny_truetype tiny_truetype_make(tiny_options wanted);

#endif
