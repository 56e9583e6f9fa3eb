/* Fonts as plain dots, and the same fonts encoded as u8g2's arrays. */
#ifndef TESTS_SUPPORT_U8G2_MODEL_H
#define TESTS_SUPPORT_U8G2_MODEL_H

#include "random.h"

enum {
    U8G2_MODEL_GLYPHS = 64,
    U8G2_MODEL_DOTS = 2048
};

typedef struct u8g2_glyph {
    uint16_t code;
    int width, height, left, bottom, advance;
    bool dots[U8G2_MODEL_DOTS]; /* by rows */
} u8g2_glyph;

typedef struct u8g2_model {
    int count;
    u8g2_glyph glyphs[U8G2_MODEL_GLYPHS]; /* by rising code */
    int width, height, left, bottom;
    int letter_top, letter_bottom, bracket_top, bracket_bottom;
    uint8_t *array; /* from malloc, and no longer than it must be */
    size_t size;
} u8g2_model;

/* A font with a space, some Latin-1 and some Unicode, whose glyphs have up to `size` dots each way.
 * Each call gives the same object, and frees the last array. */
const u8g2_model *u8g2_model_invent(rng *random, int size);

/* NULL if there is none. */
const u8g2_glyph *u8g2_model_find(const u8g2_model *model, uint32_t code);

#endif
