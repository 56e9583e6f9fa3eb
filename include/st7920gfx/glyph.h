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

typedef struct st7920_glyph_style {
    const st7920_font *font;
    /* The other dots of the glyph's box go off, or on under the ink CLEAR. */
    bool solid;
} st7920_glyph_style;

/* Draws in the ink of the canvas, with the pen at (x, y). Returns the advance. */
uint8_t st7920_canvas_draw_glyph(st7920_canvas *canvas, int16_t x, int16_t y,
                                 const st7920_glyph_style *style, uint32_t code);

/* The same, turned about the dot (x, y). */
uint8_t st7920_canvas_draw_turned_glyph(st7920_canvas *canvas, int16_t x, int16_t y,
                                        const st7920_glyph_style *style, uint32_t code,
                                        st7920_rotation rotation);

/* The same, and with each dot a square of `scale`; 0 means 1. Returns the advance times that. */
uint16_t st7920_canvas_draw_scaled_glyph(st7920_canvas *canvas, int16_t x, int16_t y,
                                         const st7920_glyph_style *style, uint32_t code,
                                         st7920_rotation rotation, uint8_t scale);

#ifdef __cplusplus
}
#endif

#endif
