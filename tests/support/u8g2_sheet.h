/* u8g2's rules for dots, followed one dot at a time on a plain array. */
#ifndef TESTS_SUPPORT_U8G2_SHEET_H
#define TESTS_SUPPORT_U8G2_SHEET_H

#include "st7920gfx/canvas.h"
#include "u8g2_model.h"

typedef struct u8g2_sheet {
    st7920_rect clip;    /* within the dots */
    int color;           /* 0 off, 1 on, 2 XOR */
    bool dots[256][256]; /* [y][x] */
} u8g2_sheet;

/* A 1 bit gets the colour. A solid 0 bit goes on under colour 0, and otherwise off. */
void u8g2_sheet_put(u8g2_sheet *sheet, int x, int y, bool bit, bool solid);

/* With the pen at (x, y), and turned clockwise about that dot. */
void u8g2_sheet_put_glyph(u8g2_sheet *sheet, int x, int y, const u8g2_glyph *glyph, bool solid,
                          int quarters, int scale);

#endif
