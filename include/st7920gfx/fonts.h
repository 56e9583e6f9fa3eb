/* The bundled fonts. A program links only those that it names. font2gdram cuts any of them down
 * to the characters that you use. Their licences are in fonts/licenses. */
#ifndef ST7920GFX_FONTS_H
#define ST7920GFX_FONTS_H

#include "font.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A font whose name ends in _ascii has the line of its twin and only the glyphs from 20 to 7E.
 * It takes 1.2 to 4 KB, and links less code. */

/* Fixed width, named by their cell. Latin-1, Latin Extended-A, Cyrillic and some signs; 4 to
 * 6 KB. */
extern const st7920_font st7920_font_4x6;
extern const st7920_font st7920_font_4x6_ascii;
extern const st7920_font st7920_font_5x7;
extern const st7920_font st7920_font_5x7_ascii;
extern const st7920_font st7920_font_6x10;
extern const st7920_font st7920_font_6x10_ascii;
/* ASCII and Latin-1; 4 KB. */
extern const st7920_font st7920_font_8x16;
extern const st7920_font st7920_font_8x16_ascii;
/* For readings. ASCII and the signs of units; 5 KB. */
extern const st7920_font st7920_font_16x32;
extern const st7920_font st7920_font_16x32_ascii;

/* Proportional, named by their em, in lines of 11, 13, 15, 17, 23 and 29 dots. Latin-1, Latin
 * Extended-A and some signs; 5 to 15 KB. The digits are equally wide. */
extern const st7920_font st7920_font_sans8;
extern const st7920_font st7920_font_sans8_ascii;
extern const st7920_font st7920_font_sans8_bold;
extern const st7920_font st7920_font_sans8_bold_ascii;
extern const st7920_font st7920_font_sans10;
extern const st7920_font st7920_font_sans10_ascii;
extern const st7920_font st7920_font_sans10_bold;
extern const st7920_font st7920_font_sans10_bold_ascii;
extern const st7920_font st7920_font_sans12;
extern const st7920_font st7920_font_sans12_ascii;
extern const st7920_font st7920_font_sans12_bold;
extern const st7920_font st7920_font_sans12_bold_ascii;
extern const st7920_font st7920_font_sans14;
extern const st7920_font st7920_font_sans14_ascii;
extern const st7920_font st7920_font_sans14_bold;
extern const st7920_font st7920_font_sans14_bold_ascii;
extern const st7920_font st7920_font_sans18;
extern const st7920_font st7920_font_sans18_ascii;
extern const st7920_font st7920_font_sans18_bold;
extern const st7920_font st7920_font_sans18_bold_ascii;
extern const st7920_font st7920_font_sans24;
extern const st7920_font st7920_font_sans24_ascii;
extern const st7920_font st7920_font_sans24_bold;
extern const st7920_font st7920_font_sans24_bold_ascii;

/* Each of these has ASCII at half its width. */
/* 12x12: level 1 of both GB2312 and BIG5, and their symbols; 187 KB. */
extern const st7920_font st7920_font_cjk12;
/* 12x12, in the same design: all of GB2312; 186 KB. */
extern const st7920_font st7920_font_gb12;
/* 16x16: all of GB2312; 260 KB. */
extern const st7920_font st7920_font_gb16;
/* 24x24: all of GB2312; 545 KB. */
extern const st7920_font st7920_font_gb24;
/* 16x16: all of BIG5; 423 KB. */
extern const st7920_font st7920_font_big5_16;

#ifdef __cplusplus
}
#endif

#endif
