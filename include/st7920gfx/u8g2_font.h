/* The font arrays of u8g2, as they are.
 *
 *     static st7920_u8g2_font helvetica;
 *
 *     const st7920_font *font = st7920_u8g2_font_init(&helvetica, u8g2_font_helvB10_tf);
 *     st7920_canvas_draw_text(&canvas, 0, 0, font, "Boiler");
 *
 * An array is part of your program, and nothing in it is checked. It must be in the format of u8g2
 * 2.23 or later, and where u8g2 puts it: on AVR, in the first 64 KB of flash. A glyph more than 128
 * dots wide counts as missing, and a negative advance as 0. */
#ifndef ST7920GFX_U8G2_FONT_H
#define ST7920GFX_U8G2_FONT_H

#include <stdint.h>

#include "font.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct st7920_u8g2_font {
    /* No glyph reaches beyond its ascent or its descent. You may set its `fallback`. */
    st7920_font font;
    /* Private. */
    const uint8_t *array;
    struct st7920i_unpacker runs;
} st7920_u8g2_font;

/* Returns its `font`. Drawing unpacks glyphs into the object, so do not move it, copy it or share
 * it between threads. This call is quick, and the object may be a local. */
const st7920_font *st7920_u8g2_font_init(st7920_u8g2_font *font, const uint8_t *array);

/* What u8g2 measures text by, in dots. Heights count up from the baseline, so that the bottom of
 * a 'g' is negative. */
typedef struct st7920_u8g2_metrics {
    uint8_t width, height; /* of the box that holds any glyph */
    int8_t left, bottom;
    int8_t letter_top, letter_bottom; /* of 'A', and of 'g' */
    int8_t bracket_top, bracket_bottom;
} st7920_u8g2_metrics;

void st7920_u8g2_get_metrics(const uint8_t *array, st7920_u8g2_metrics *metrics);

#ifdef __cplusplus
}
#endif

#endif
