/* Every shape against the per-dot reference. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "judge.h"
#include "st7920gfx/fonts.h"

static bool play_here(const scenario *s, uint16_t *memory, size_t words, const uint16_t *noise,
                      outcome *result)
{
    (void)words;
    const props stage = {&st7920_font_gb16, s->bits, s->mask};
    return scenario_play(s, &stage, memory, noise, result);
}

/* DRAW_ROUNDS in the environment asks for a longer search. */
static int rounds(void)
{
    const char *asked = getenv("DRAW_ROUNDS");
    return asked != NULL ? (int)strtol(asked, NULL, 10) : 1000;
}

#define MATCHES_REFERENCE(name, shape)                                                             \
    Test(matches_reference, name)                                                                  \
    {                                                                                              \
        judge_shape(shape, rounds(), play_here);                                                   \
    }

MATCHES_REFERENCE(pixel, PIXEL)
MATCHES_REFERENCE(hline, HLINE)
MATCHES_REFERENCE(vline, VLINE)
MATCHES_REFERENCE(line, LINE)
MATCHES_REFERENCE(stroke, STROKE)
MATCHES_REFERENCE(polyline, POLYLINE)
MATCHES_REFERENCE(polygon, POLYGON)
MATCHES_REFERENCE(fill_polygon, FILL_POLYGON)
MATCHES_REFERENCE(triangle, TRIANGLE)
MATCHES_REFERENCE(fill_triangle, FILL_TRIANGLE)
MATCHES_REFERENCE(rect, RECT)
MATCHES_REFERENCE(fill_rect, FILL_RECT)
MATCHES_REFERENCE(round_rect, ROUND_RECT)
MATCHES_REFERENCE(fill_round_rect, FILL_ROUND_RECT)
MATCHES_REFERENCE(circle, CIRCLE)
MATCHES_REFERENCE(fill_circle, FILL_CIRCLE)
MATCHES_REFERENCE(ellipse, ELLIPSE)
MATCHES_REFERENCE(fill_ellipse, FILL_ELLIPSE)
MATCHES_REFERENCE(arc, ARC)
MATCHES_REFERENCE(sector, SECTOR)
MATCHES_REFERENCE(bitmap, BITMAP)
MATCHES_REFERENCE(bitmap_part, BITMAP_PART)
MATCHES_REFERENCE(bitmap_bits, BITMAP_BITS)
MATCHES_REFERENCE(text, TEXT)
MATCHES_REFERENCE(move, MOVE)
