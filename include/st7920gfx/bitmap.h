/* One-bit pictures of any size, drawn at any position. */
#ifndef ST7920GFX_BITMAP_H
#define ST7920GFX_BITMAP_H

#include "canvas.h"
#include "flash.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum st7920_bit_order {
    ST7920_MSB_FIRST = 0, /* bit 7 is the leftmost dot, as in PBM and on the chip */
    ST7920_LSB_FIRST      /* bit 0 is, as in XBM */
} st7920_bit_order;

typedef struct st7920_bitmap {
    /* Rows from the top, each starting on a new byte. A 1 bit is a dot that is on. */
    const uint8_t *bits;
    /* NULL, or a second picture laid out the same way: only dots with a 1 here are drawn. */
    const uint8_t *mask;
    /* In dots. */
    int16_t width, height;
    /* Bytes from one row to the next; 0 means (width + 7) / 8. */
    uint16_t stride;
    st7920_bit_order order;
    /* Where `bits` and `mask` are. */
    st7920_location location;
} st7920_bitmap;

/* The 1 bits of a bitmap or a glyph get the ink. This says what the 0 bits get. */
typedef enum st7920_background {
    ST7920_TRANSPARENT = 0, /* nothing */
    ST7920_OPAQUE           /* the opposite ink, so CLEAR draws in inverse; under XOR, nothing */
} st7920_background;

/* (x, y) is the top left corner. */
void st7920_canvas_draw_bitmap(st7920_canvas *canvas, int16_t x, int16_t y,
                               const st7920_bitmap *bitmap, st7920_background background);

/* Inks the dots whose bit is `value`, and leaves the others alone. It ignores the mask, and so
 * links less code. */
void st7920_canvas_draw_bitmap_bits(st7920_canvas *canvas, int16_t x, int16_t y,
                                    const st7920_bitmap *bitmap, bool value);

/* Draws the rectangle `part` of a sheet with its top left corner at (x, y). Whatever of `part`
 * lies outside the sheet is left out. */
void st7920_canvas_draw_bitmap_part(st7920_canvas *canvas, int16_t x, int16_t y,
                                    const st7920_bitmap *sheet, const st7920_rect *part,
                                    st7920_background background);

#ifdef __cplusplus
}
#endif

#endif
