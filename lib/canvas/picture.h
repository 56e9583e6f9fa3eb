/* The writer of rows of bits: the way onto the canvas for bitmaps and glyphs. */
#ifndef ST7920I_PICTURE_H
#define ST7920I_PICTURE_H

#include "../cpu/address.h"
#include "clip.h"

typedef struct st7920i_picture {
    /* Where it lies on the canvas, and the part of that within the clip. */
    st7920i_i24 x, y;
    uint16_t width, height;
    st7920i_box seen;
    /* Rows from the top, `stride` bytes apart. */
    st7920i_address bits;
    uint16_t stride;
    /* From each byte to one that says which of its dots count; 0 if all do. */
    st7920i_address to_mask;
    bool lsb_first;
    /* Each bit is a square with sides of this many dots, at least 1. */
    uint8_t scale;
} st7920i_picture;

/* Sets `seen`, or returns false if none of the picture shows. */
bool st7920i_picture_clip(const st7920_canvas *canvas, st7920i_picture *picture);

/* Inks the 1 bits of a picture that has been clipped and shows, and marks its box. */
void st7920i_picture_draw(st7920_canvas *canvas, const st7920i_picture *picture);

#endif
