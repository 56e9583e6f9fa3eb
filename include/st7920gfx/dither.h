/* Grey pictures to dots, a row at a time, in the caller's memory.
 *
 *     st7920_dither_row(&dither, row, row);
 *     st7920_bitmap dots = {.bits = row, .width = WIDTH, .height = 1};
 *     st7920_canvas_draw_bitmap(&canvas, x, y, &dots, ST7920_OPAQUE);
 */
#ifndef ST7920GFX_DITHER_H
#define ST7920GFX_DITHER_H

#include <stddef.h>
#include <stdint.h>

#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Under all of them a picture that is only black and white comes through dot for dot. */
typedef enum st7920_dither_method {
    ST7920_DITHER_NONE = 0,        /* a plain threshold */
    ST7920_DITHER_BAYER,           /* an 8x8 pattern, which stays still between frames */
    ST7920_DITHER_FLOYD_STEINBERG, /* the truest greys */
    ST7920_DITHER_ATKINSON         /* more contrast, with clean lights and shadows */
} st7920_dither_method;

/* The length of the int16_t array that a method needs for rows of `width` pixels. */
#define ST7920_FLOYD_STEINBERG_WORDS(width) ((size_t)(width))
#define ST7920_ATKINSON_WORDS(width) (2 * (size_t)(width))

typedef struct st7920_dither_config {
    st7920_dither_method method;
    /* Pixels a row: 1 to 32767. */
    int16_t width;
    /* For NONE: a pixel darker than this is a dot that is on. 0 means 128. */
    uint8_t threshold;
    /* Must outlive the dither. NONE and BAYER need none. */
    int16_t *memory;
    /* Its length in words. */
    size_t memory_words;
} st7920_dither_config;

typedef struct st7920_dither {
    /* Private. */
    int16_t *errors;
    uint16_t width;
    uint8_t method, threshold, row;
} st7920_dither;

/* Starts a picture at its top row. Call it again for the next picture.
 * Errors: ARGUMENT for an unknown method or a width below 1, SPACE for too little memory. */
st7920_status st7920_dither_init(st7920_dither *dither, const st7920_dither_config *config);

/* Turns the next row, `width` bytes from 0 for black to 255 for white, into (width + 7) / 8
 * bytes of dots, with bit 7 leftmost and 1 for dark. Both are in RAM, and may be one array. */
void st7920_dither_row(st7920_dither *dither, const uint8_t *grey, uint8_t *bits);

#ifdef __cplusplus
}
#endif

#endif
