/* What the BMP header tells the readers of its pixels. */
#ifndef BMP2GDRAM_BMP_H
#define BMP2GDRAM_BMP_H

#include "formats.h"

typedef struct bmp {
    image_decoder *decoder;
    image frame; /* RGBA */
    bool top_down;
    unsigned depth;    /* bits a pixel */
    uint32_t masks[4]; /* red, green, blue and alpha, above 8 bits a pixel */
    uint32_t colours;  /* in the palette, up to 8 */
    uint8_t palette[256][4];
} bmp;

/* Each starts at the first pixel's bytes and fills the frame. */
bool bmp_read_rows(bmp *file);
bool bmp_read_runs(bmp *file);

uint64_t bmp_row_size(const bmp *file);

#endif
