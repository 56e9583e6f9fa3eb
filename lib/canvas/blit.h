/* Drawing rows of bits: the way onto the canvas for bitmaps and glyphs. */
#ifndef ST7920I_BLIT_H
#define ST7920I_BLIT_H

#include "../cpu/address.h"
#include "surface.h"

/* A picture with bit 7 leftmost, and where on the canvas it goes. */
typedef struct st7920i_image {
    st7920i_address bits;
    int16_t x, y;
    uint16_t stride; /* bytes a row */
    uint8_t width, height;
    bool opaque;
} st7920i_image;

/* Clips, orients and draws an image in the ink of the canvas. */
void st7920i_blit(st7920_canvas *canvas, const st7920i_image *image);

#endif
