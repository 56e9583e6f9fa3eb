/* What each shape should be, asked a dot at a time, straight from its definition. */
#ifndef TESTS_DRAW_REFERENCE_H
#define TESTS_DRAW_REFERENCE_H

#include "scenario.h"

enum cover {
    MISSED,
    INKED,
    BACKGROUND, /* a 0 bit of an opaque bitmap */
    TOO_CLOSE   /* to call, between exact arithmetic and the library's fixed point */
};

/* Not for MOVE. Clip, ink and pattern are the caller's business. */
enum cover reference_cover(const scenario *s, const st7920_font *font, int64_t x, int64_t y);

bool reference_in_rect(st7920_rect rect, int64_t x, int64_t y);

#endif
