/* Takes the glyphs of a bitmap font into a typeface, from the codes of its own character set.
 * What was assumed or lost on the way makes one warning of each kind. */
#ifndef FONT2GDRAM_READ_INTAKE_H
#define FONT2GDRAM_READ_INTAKE_H

#include "../charmap.h"
#include "readers.h"

typedef enum glyph_flaw {
    FLAW_UNKNOWN_SET,
    FLAW_OUTSIDE_NARROW_SET,
    FLAW_OUTSIDE_WIDE_SET,
    FLAW_NO_CODE,
    FLAW_REPEATED_CODE,
    FLAW_TOO_LARGE,
    FLAW_BACKWARD_ADVANCE,
    FLAW_INK_OUTSIDE_BOX,
    FLAW_BROKEN_ROWS,
    FLAW_COUNT
} glyph_flaw;

enum {
    INTAKE_NO_CODE = -1
};

typedef struct intake {
    typeface *face;
    const source_request *request;
    bool has_map;
    charmap map;
    struct {
        size_t count, first_line;
        int32_t first_code;
    } flaws[FLAW_COUNT];
} intake;

/* With a `charset` that charmap_open() does not know, codes are taken as they are. */
intake intake_open(typeface *face, const source_request *request, const char *charset);

/* `flaws` has a bit for each glyph_flaw that the reader found in it. `line` is 0 if there are no
 * lines. */
void intake_add(intake *glyphs, int32_t code, glyph shape, unsigned flaws, size_t line);

/* Gives the warnings. */
void intake_close(intake *glyphs);

#endif
