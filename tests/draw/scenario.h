/* One drawing call with all its circumstances. It is plain 16-bit data, laid out alike on the
 * host and on AVR, so that the same random scenarios can be played on both. */
#ifndef TESTS_DRAW_SCENARIO_H
#define TESTS_DRAW_SCENARIO_H

#include "st7920gfx/canvas.h"
#include "st7920gfx/font.h"

enum shape {
    PIXEL,
    HLINE,
    VLINE,
    LINE,
    STROKE,
    POLYLINE,
    POLYGON,
    FILL_POLYGON,
    TRIANGLE,
    FILL_TRIANGLE,
    RECT,
    FILL_RECT,
    ROUND_RECT,
    FILL_ROUND_RECT,
    CIRCLE,
    FILL_CIRCLE,
    ELLIPSE,
    FILL_ELLIPSE,
    ARC,
    SECTOR,
    BITMAP,
    BITMAP_PART,
    BITMAP_BITS, /* `opaque` asks for the 0 bits */
    TEXT,
    MOVE,
    SHAPE_COUNT
};

enum {
    MAX_POINTS = 7,
    FONT_COUNT = 4,
    SHEET_BYTES = 600,
    MAX_WORDS = ST7920_CANVAS_WORDS(256, 64)
};

typedef struct scenario {
    int16_t panel_width, panel_height, band_rows, band_top;
    int16_t rotation, mirrored, ink, patterned, clipped;
    st7920_rect clip;
    uint8_t pattern[8];
    int16_t shape;
    st7920_point points[MAX_POINTS]; /* the first is every shape's (x, y) */
    int16_t count;
    int16_t width, height; /* or the radii of an ellipse */
    int16_t radius, start, sweep;
    int16_t thickness, dash, gap;
    st7920_rect part;
    int16_t stride, masked, lsb_first, opaque, in_table;
    uint8_t bits[SHEET_BYTES], mask[SHEET_BYTES];
    int16_t font;
    char text[48];
} scenario;

typedef struct outcome {
    uint16_t marks[64]; /* for each line of words */
    int16_t probe;      /* whether get_pixel finds the first point on */
} outcome;

/* What a scenario needs in flash. */
typedef struct props {
    const st7920_font *ideographs; /* gb16, or enough of it */
    const uint8_t *bits, *mask;    /* tables with the same bytes as the scenario's own */
} props;

const st7920_font *scenario_font(const scenario *s, const st7920_font *ideographs);

/* Sets a canvas up in `memory`, fills it from `noise` and draws. False if set-up was refused. */
bool scenario_play(const scenario *s, const props *stage, uint16_t *memory, const uint16_t *noise,
                   outcome *result);

#endif
