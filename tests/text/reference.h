/* Slow layout, by the dot and in wide integers, of text that is already split into lines. */
#ifndef TESTS_TEXT_REFERENCE_H
#define TESTS_TEXT_REFERENCE_H

#include "board.h"
#include "model_font.h"

enum {
    REFERENCE_MAX_CHARACTERS = 64
};

/* Characters with '\n' between the lines and 0 after the last. */
typedef struct reference_text {
    uint32_t codes[REFERENCE_MAX_CHARACTERS + 1];
    char utf8[4 * REFERENCE_MAX_CHARACTERS + 1];
} reference_text;

/* Fills in `utf8` from `codes`. A broken character becomes a cut-off sequence. */
void reference_encode(reference_text *text);

/* The width of some characters as one line, in dots of the font. */
long reference_width(const model_font *font, const st7920_text_style *style, const uint32_t *codes,
                     size_t count);

/* Draws in a box, or at the corner of `place` if it is not one. Returns the rectangle of the
 * lines. */
st7920_rect reference_draw(st7920_canvas *canvas, const model_font *font,
                           const st7920_text_style *style, const st7920_rect *place, bool is_box,
                           const uint32_t *codes);

/* A style with anything but an encoding, for the font's table or its file. */
st7920_text_style random_style(rng *random, const model_font *font);

/* Mostly on the canvas, and sometimes at the limits. */
int16_t random_coordinate(rng *random, int16_t side);

#endif
