/* A canvas with its memory, and ways to compare what it shows. */
#ifndef TESTS_TEXT_BOARD_H
#define TESTS_TEXT_BOARD_H

#include "st7920gfx/layout.h"
#include "support/random.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

typedef struct board {
    st7920_canvas canvas;
    uint16_t memory[ST7920_CANVAS_WORDS(256, 64)];
} board;

/* Makes a blank 128x64 canvas. */
st7920_canvas *board_blank(board *target);

/* Makes a canvas of any panel, orientation, ink and clip, full of noise. The same seed gives the
 * same canvas. */
st7920_canvas *board_random(board *target, uint32_t seed);

bool boards_match(const board *a, const board *b);
unsigned board_count_dots(const board *target);

/* Draws a NUL-terminated string at a point. */
void board_draw(board *target, int x, int y, const st7920_text_style *style, const char *text);

/* Whether the top left of the canvas is these rows of '#' and '.', which end with NULL. */
bool board_shows(const board *target, const char *const *rows);

#endif
