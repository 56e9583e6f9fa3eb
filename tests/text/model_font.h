/* Fonts for tests: a plain description, and an encoder for font format 1 that shares no code with
 * font2gdram. */
#ifndef TESTS_TEXT_MODEL_FONT_H
#define TESTS_TEXT_MODEL_FONT_H

#include "st7920gfx/font_file.h"
#include "support/random.h"

enum {
    MODEL_MAX_GLYPHS = 128,
    MODEL_MAX_PAIRS = 32,
    MODEL_MAX_SIZE = 65536
};

typedef struct model_glyph {
    uint32_t code;
    int width, height, left, top, advance;
} model_glyph;

typedef struct model_pair {
    uint32_t first, second;
    int shift;
} model_pair;

/* Bytes behind a read callback, which fails the test if it is asked for any others. */
typedef struct model_storage {
    const uint8_t *bytes;
    size_t size;
    uint32_t address;
    unsigned reads;
    unsigned failing_read; /* counted from 1; 0 for none */
} model_storage;

st7920_font_storage model_storage_config(model_storage *storage);

typedef struct model_font {
    int ascent, descent;
    /* Both in rising order. Codes from U+4E00 to U+9FFF must share one box. */
    model_glyph glyphs[MODEL_MAX_GLYPHS];
    model_pair pairs[MODEL_MAX_PAIRS];
    size_t glyph_count, pair_count;
    const struct model_font *fallback;

    /* Set by model_font_build: the same font from flash and from storage. */
    uint8_t bytes[MODEL_MAX_SIZE];
    model_storage storage;
    st7920_font table;
    st7920_font_file file;
} model_font;

void model_font_build(model_font *font);

/* Builds a font of uneven glyphs that overhang and kern, for some of `codes`. */
void model_font_random(model_font *font, rng *random, const uint32_t *codes, size_t count,
                       const model_font *fallback);

/* Builds a font of 4x6 for ASCII and 8x6 for the other characters of a UTF-8 string. */
void model_font_fixed(model_font *font, const char *others);

/* The dots are a hash of the code and the position; a space has none. False outside the box. */
bool model_glyph_dot(const model_glyph *glyph, long column, long row);

#endif
