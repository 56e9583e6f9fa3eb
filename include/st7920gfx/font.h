/* Fonts. They come from fonts.h, from font2gdram, from storage through font_file.h, or from u8g2
 * through u8g2_font.h. */
#ifndef ST7920GFX_FONT_H
#define ST7920GFX_FONT_H

#include <stddef.h>
#include <stdint.h>

#include "flash.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct st7920_font {
    /* Rows above the baseline and below it. Their sum is the height of a line. */
    uint8_t ascent, descent;
    /* NULL, or the font that supplies the characters that this one lacks, on the same baseline.
     * To chain a const font, copy it and set this in the copy. A chain must not loop. */
    const struct st7920_font *fallback;
    /* Private. */
    const struct st7920i_font_kind *kind;
    const void *source;
} st7920_font;

/* The least that shows text: ASCII in cells of 6 by 10 dots, in about 700 bytes with its code. */
extern const st7920_font st7920_font_basic;

/* For generated C: initialisers for a font whose table is in font format 1. DIRECT is for
 * one with all its glyphs in the direct range, and links less code. */
#define ST7920_FONT_V1(table, ascent, descent)                                                     \
    {                                                                                              \
        (ascent), (descent), NULL, &st7920i_font_v1, (table)                                       \
    }
#define ST7920_FONT_V1_DIRECT(table, ascent, descent)                                              \
    {                                                                                              \
        (ascent), (descent), NULL, &st7920i_font_v1_direct, (table)                                \
    }
#define ST7920_FONT_V1_KERNED(table, ascent, descent)                                              \
    {                                                                                              \
        (ascent), (descent), NULL, &st7920i_font_v1_kerned, (table)                                \
    }
extern const struct st7920i_font_kind st7920i_font_v1, st7920i_font_v1_direct,
    st7920i_font_v1_kerned;

#ifdef __cplusplus
}
#endif

#endif
