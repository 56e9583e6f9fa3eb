/* A font in memory, between the readers and the writers. */
#ifndef FONT2GDRAM_TYPEFACE_H
#define FONT2GDRAM_TYPEFACE_H

#include "code_set.h"

/* What the font format can hold. */
enum {
    GLYPH_MAX_SIDE = 255,
    GLYPH_MAX_OFFSET = 127,
    TYPEFACE_MAX_PAIRS = 0xFFFF
};

/* In dots from the pen on the baseline, with y growing downward. */
typedef struct glyph_box {
    int left, top, width, height;
} glyph_box;

typedef struct glyph {
    uint32_t code;
    int advance;
    glyph_box box;
    uint8_t *bits; /* rows of glyph_box_stride() bytes, bit 7 leftmost */
} glyph;

typedef struct kerning_pair {
    uint16_t first, second;
    int8_t shift;
} kerning_pair;

/* Its glyphs are trimmed to their ink; a blank one has a box of zeros. */
typedef struct typeface {
    int ascent, descent;
    char *notice; /* NULL, or lines that credit the sources */
    kerning_pair *pairs;
    size_t pair_count;
    bool is_from_collection;
    code_set codes;
    glyph *pages[CODE_LIMIT / 256];
} typeface;

size_t glyph_box_stride(glyph_box box);
size_t glyph_box_size(glyph_box box);
/* An empty box lies inside every other. */
bool glyph_box_holds(glyph_box outer, glyph_box inner);

/* x and y count from the pen, and may lie outside the box. */
bool glyph_has_ink(const glyph *shape, int x, int y);
/* Here they count from the corner of the box, and must lie inside it. */
void glyph_set_dot(const glyph *shape, int column, int row);
/* A box of zeros if it is blank. */
glyph_box glyph_ink_box(const glyph *shape);
bool glyph_is_blank(const glyph *shape);
bool glyph_has_same_ink(const glyph *shape, const glyph *other);
/* Draws the part of a glyph that lies in `box` into glyph_box_size(box) zeroed bytes. */
void glyph_paint(const glyph *shape, glyph_box box, uint8_t *bits);

typeface *typeface_new(void);
void typeface_free(typeface *face);

/* Copies a glyph in under `code`, unless that code is taken or past CODE_LIMIT. Returns false if
 * the glyph is past the limits above. */
bool typeface_add(typeface *face, uint32_t code, const glyph *shape);
/* Leaves its kerning pairs. */
void typeface_remove(typeface *face, uint32_t code);
/* Adds to the place and the advance of a glyph that is there, unless that passes the limits. */
bool typeface_nudge(typeface *face, uint32_t code, int right, int down, int advance);
/* Ignores a shift of 0, and pairs past the limit. */
void typeface_add_pair(typeface *face, kerning_pair pair);
/* Ignores a line that is empty or already there. */
void typeface_add_notice(typeface *face, const char *line);

/* NULL if there is none. */
const glyph *typeface_find(const typeface *face, uint32_t code);

/* The most rows that any glyph has above the baseline, and below it. */
void typeface_reach(const typeface *face, int *above, int *below);

#endif
