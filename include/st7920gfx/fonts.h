/* The bundled fonts. A program links only those that it names. font2gdram cuts any of them down
 * to the characters that you use. Their licences are in fonts/licenses. */
#ifndef ST7920GFX_FONTS_H
#define ST7920GFX_FONTS_H

#include "font.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Fixed width, named by their cell. ASCII, Latin-1, basic Cyrillic and some signs; under 4 KB. */
extern const st7920_font st7920_font_4x6;
extern const st7920_font st7920_font_5x7;
extern const st7920_font st7920_font_6x10;
/* ASCII and Latin-1; 4 KB. */
extern const st7920_font st7920_font_8x16;
/* For readings. ASCII and the signs of units; 5 KB. */
extern const st7920_font st7920_font_16x32;
/* Proportional, in lines of 13 dots. ASCII, Latin-1 and some signs; 4 KB. */
extern const st7920_font st7920_font_sans10;

/* Each of these has ASCII at half its width. */
/* 12x12: level 1 of both GB2312 and BIG5, and their symbols; 187 KB. */
extern const st7920_font st7920_font_cjk12;
/* 16x16: all of GB2312; 260 KB. */
extern const st7920_font st7920_font_gb16;
/* 16x16: all of BIG5; 423 KB. */
extern const st7920_font st7920_font_big5_16;

#ifdef __cplusplus
}
#endif

#endif
