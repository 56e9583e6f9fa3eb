/* The ways in which programs pack a picture of one bit a dot into bytes. */
#ifndef BMP2GDRAM_PACKING_H
#define BMP2GDRAM_PACKING_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum packing_layout {
    PACKING_ANY_LAYOUT = 0,
    PACKING_ROWS,     /* a byte is 8 dots across; row by row */
    PACKING_VERTICAL, /* a byte is 8 dots down; left to right, then the next 8 rows */
    PACKING_COLUMNS,  /* a byte is 8 dots down; column by column */
    PACKING_STRIPS,   /* a byte is 8 dots across; top to bottom, then the next 8 columns */
    PACKING_GDRAM     /* rows of whole words; on 128x64, row y + 32 follows row y */
} packing_layout;

/* Which bit is the leftmost or the top dot. */
typedef enum packing_order {
    PACKING_ANY_ORDER = 0,
    PACKING_MSB,
    PACKING_LSB
} packing_order;

/* As a wish, such as the command line's, a member that is 0 is left open. */
typedef struct packing {
    packing_layout layout;
    packing_order order;
    int32_t width, height;
    size_t unit; /* 2 or 4 if words, stored high byte first, take the place of bytes; else 1 */
} packing;

/* The order in which most programs write a layout. */
packing_order packing_usual_order(packing_layout layout);
bool packing_bits_go_down(packing_layout layout);

/* As the options spell them. */
const char *packing_layout_name(packing_layout layout);
/* Such as "by rows, bit 7 leftmost". The caller frees it. */
char *packing_describe(const packing *how);

/* The bytes of a picture. */
uint64_t packing_size(const packing *how);
/* How many rows `size` bytes hold, whatever `how->height` says. */
uint64_t packing_rows_in(const packing *how, uint64_t size);

/* `bytes` holds packing_size() of them, and the dot lies within the picture. */
bool packing_dot(const packing *how, const uint8_t *bytes, int32_t x, int32_t y);

/* packing_guess.c */

/* Completes `wish` for `size` bytes, which are one picture or, given a height, several.
 * What `usual` says stands unless the dots are clearly more orderly some other way. Widths are
 * tried only if `wish` has none. False if nothing fits exactly. */
bool packing_guess(const packing *wish, const packing *usual, const uint8_t *bytes, size_t size,
                   packing *found);

/* For a note on `used`: the options that change it, or those that the dots themselves suggest
 * where `options` leaves a choice. The caller frees it. */
char *packing_advise(const packing *options, const packing *used, const uint8_t *bytes);

#endif
