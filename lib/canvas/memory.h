/* Where dots and their marks are in a canvas's memory, and what ink does to them.
 *
 * A row is counted from the top of the band, and is `stride` bytes after the one above. But on a
 * whole 128x64 canvas the rows from `fold_row` on lie beside the upper ones, as they do in GDRAM.
 *
 * A mark is a byte with a bit for the same word in each of eight rows, so a tall box takes few
 * writes. The marks of such a group of rows lie side by side, folded as their words are. */
#ifndef ST7920I_MEMORY_H
#define ST7920I_MEMORY_H

#include "../cpu/numbers.h"
#include "st7920gfx/canvas.h"

enum {
    ST7920I_CHIP_ROWS = 32,
    ST7920I_FOLDED_WIDTH = 128,
    ST7920I_NO_FOLD = UINT8_MAX,
    ST7920I_GROUP_ROWS = 8,
    /* How far back the fold moves a row, and its marks. */
    ST7920I_FOLD_BYTES = (2 * ST7920I_CHIP_ROWS - 1) * ST7920I_FOLDED_WIDTH / 8,
    ST7920I_FOLD_MARKS =
        (2 * ST7920I_CHIP_ROWS / ST7920I_GROUP_ROWS - 1) * ST7920I_FOLDED_WIDTH / 16
};

/* For these two, the row must be in memory. */
static inline uint8_t *st7920i_row_dots(const st7920_canvas *canvas, st7920i_u8 row)
{
    unsigned offset = (unsigned)row * canvas->stride;
    if (row >= canvas->fold_row) {
        offset -= ST7920I_FOLD_BYTES;
    }
    return canvas->dots + offset;
}

static inline uint8_t *st7920i_row_marks(const st7920_canvas *canvas, st7920i_u8 row)
{
    st7920i_u8 offset = (st7920i_u8)((row / ST7920I_GROUP_ROWS) * (canvas->stride / 2U));
    if (row >= canvas->fold_row) {
        offset = (st7920i_u8)(offset - ST7920I_FOLD_MARKS);
    }
    return canvas->marks + offset;
}

/* The same byte of the next row, which is row y of the panel. A folded canvas is no band. */
static inline uint8_t *st7920i_step_down(uint8_t *byte, st7920i_u8 y, st7920i_u8 stride,
                                         st7920i_u8 fold_row)
{
    byte += stride;
    return y == fold_row ? byte - ST7920I_FOLD_BYTES : byte;
}

/* In the byte that holds the dot at x: that dot and those right of it; and those left of it. */
static inline uint8_t st7920i_dots_from(st7920i_u8 x)
{
    return (uint8_t)(2 * st7920i_high_bit(x) - 1);
}

static inline uint8_t st7920i_dots_to(st7920i_u8 x)
{
    return (uint8_t)-st7920i_high_bit(x);
}

/* CLEAR is SET and then XOR. */
static inline uint8_t st7920i_inked(uint8_t old, uint8_t dots, st7920i_u8 ink)
{
    if ((ink & ST7920_INK_XOR) == 0) {
        old |= dots;
    }
    return ink != ST7920_INK_SET ? old ^ dots : old;
}

#endif
