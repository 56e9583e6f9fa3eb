/* Single glyphs by their code, for icon fonts and for text with rules of your own.
 *
 * These calls search a font's fallbacks, and do not kern. A glyph that none of them has draws
 * nothing and does not advance. */
#ifndef ST7920GFX_GLYPH_H
#define ST7920GFX_GLYPH_H

#include <stdbool.h>
#include <stdint.h>

#include "canvas.h"
#include "font.h"

#ifdef __cplusplus
extern "C" {
#endif

/* In dots of the font. The pen is the first dot below the baseline. */
typedef struct st7920_glyph_box {
    uint8_t width, height; /* the width is 0 for a blank glyph */
    uint8_t advance;       /* from this pen to the next */
    int8_t left;           /* from the pen to the first column */
    int16_t top;           /* from the pen down to the first row, so usually negative */
} st7920_glyph_box;

/* Returns false if there is no such glyph, and leaves `box` alone. */
bool st7920_font_measure_glyph(const st7920_font *font, uint32_t code, st7920_glyph_box *box);

typedef struct st7920_pen {
    const st7920_font *font; /* NULL has no glyphs */
    /* Where the next glyph goes. They wrap around at the limits of int16_t. */
    int16_t x, y;
    /* The other dots of a glyph's box go off, or on under the ink CLEAR. */
    bool solid;
} st7920_pen;

/* Draws in the ink of the canvas, and moves the pen on. */
void st7920_canvas_draw_glyph(st7920_canvas *canvas, st7920_pen *pen, uint32_t code);

/* The same, with the glyph and the pen's way turned about the dot that the pen is on. */
void st7920_canvas_draw_turned_glyph(st7920_canvas *canvas, st7920_pen *pen, uint32_t code,
                                     st7920_rotation rotation);

/* The same, upright, with each dot of the font a square of `scale`; 0 means 1. */
void st7920_canvas_draw_scaled_glyph(st7920_canvas *canvas, st7920_pen *pen, uint32_t code,
                                     uint8_t scale);

#ifdef __cplusplus
}
#endif

#endif
