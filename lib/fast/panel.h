/* What the accelerators share. They turn a whole shape to the panel once, where the plain code
 * turns each span, and then keep their place in memory from row to row. */
#ifndef ST7920I_FAST_PANEL_H
#define ST7920I_FAST_PANEL_H

#include "../canvas/memory.h"
#include "../canvas/orientation.h"
#include "../cpu/build.h"

ST7920I_ALWAYS_INLINE int st7920i_least(int a, int b)
{
    return a < b ? a : b;
}

ST7920I_ALWAYS_INLINE int st7920i_most(int a, int b)
{
    return a > b ? a : b;
}

ST7920I_ALWAYS_INLINE bool st7920i_is_within(int at, const st7920i_range *range)
{
    return at >= range->first && at <= range->last;
}

ST7920I_ALWAYS_INLINE bool st7920i_is_in_clip(const st7920_canvas *canvas, int x, int y)
{
    const st7920i_box *clip = &canvas->clip;
#ifdef __AVR__
    /* The low bytes, and then both high ones at once. */
    const uint8_t column = st7920i_narrow(x);
    const uint8_t row = st7920i_narrow(y);
    return row >= clip->y.first && row <= clip->y.last && column >= clip->x.first &&
           column <= clip->x.last && st7920i_narrow((int)((unsigned)(x | y) >> 8)) == 0;
#else
    return st7920i_is_within(y, &clip->y) && st7920i_is_within(x, &clip->x);
#endif
}

/* Sums of a few coordinates that are this near fit 16 bits. */
#define ST7920I_NEAR 2048

ST7920I_ALWAYS_INLINE bool st7920i_is_near(int at)
{
    return (unsigned)at + ST7920I_NEAR < 2 * ST7920I_NEAR;
}

typedef struct st7920i_dot {
    int x, y;
} st7920i_dot;

/* The dot must be near. */
ST7920I_ALWAYS_INLINE st7920i_dot st7920i_dot_on_panel(const st7920_canvas *canvas, int x, int y)
{
    const st7920i_u8 orientation = canvas->orientation;
    st7920i_dot dot = {x, y};
    if (orientation != 0) {
        if (orientation & ST7920I_SWAP) {
            dot = (st7920i_dot){y, x};
        }
        if (orientation & ST7920I_REVERSE_X) {
            dot.x = canvas->last_x - dot.x;
        }
        if (orientation & ST7920I_REVERSE_Y) {
            dot.y = canvas->last_y - dot.y;
        }
    }
    return dot;
}

/* The clip must not be empty. */
ST7920I_ALWAYS_INLINE void st7920i_clip_on_panel(const st7920_canvas *canvas, st7920i_box *clip)
{
    clip->x.first = canvas->clip.x.first;
    clip->x.last = canvas->clip.x.last;
    clip->y.first = canvas->clip.y.first;
    clip->y.last = canvas->clip.y.last;
    if (canvas->orientation != 0) {
        st7920i_box_to_panel(canvas, clip);
    }
}

/* How many of the rows from `top` to `bottom` the fold parts from the first. */
ST7920I_ALWAYS_INLINE uint8_t st7920i_rows_past_fold(const st7920_canvas *canvas, st7920i_u8 top,
                                                     st7920i_u8 bottom)
{
    const st7920i_u8 fold_row = canvas->fold_row;
    return top < fold_row && bottom >= fold_row ? (uint8_t)(bottom - fold_row + 1) : 0;
}

/* The start of row y of the panel, which must be in memory. */
ST7920I_ALWAYS_INLINE uint8_t *st7920i_dots_at(const st7920_canvas *canvas, st7920i_u8 y)
{
    const st7920i_u8 line = (st7920i_u8)(y - canvas->band_top);
    unsigned offset = (unsigned)line * canvas->stride;
    if (line >= canvas->fold_row) {
        offset -= ST7920I_FOLD_BYTES;
    }
    return canvas->dots + offset;
}

/* The start of the first row past the fold. */
ST7920I_ALWAYS_INLINE uint8_t *st7920i_dots_past_fold(const st7920_canvas *canvas)
{
    return canvas->dots + ST7920I_FOLDED_WIDTH / 8;
}

/* A place in a row: its dots, their marks, and the row's bit in a mark. */
typedef struct st7920i_row {
    uint8_t *dots, *marks;
    st7920i_u8 bit;
} st7920i_row;

/* The start of row y, likewise. */
ST7920I_ALWAYS_INLINE st7920i_row st7920i_row_at(const st7920_canvas *canvas, st7920i_u8 y)
{
    const st7920i_u8 line = (st7920i_u8)(y - canvas->band_top);
    const st7920i_u8 group = line / ST7920I_GROUP_ROWS;
    const st7920i_u8 words = canvas->stride / 2;
    unsigned dots = (unsigned)line * canvas->stride;
    st7920i_u8 marks = (st7920i_u8)(group * words);
    if (line >= canvas->fold_row) {
        dots -= ST7920I_FOLD_BYTES;
        marks = (st7920i_u8)(marks - ST7920I_FOLD_MARKS);
    }
    return (st7920i_row){canvas->dots + dots, canvas->marks + marks, st7920i_low_bit(line)};
}

/* Moves a bit one place up a byte, or returns false if that takes it out. */
ST7920I_ALWAYS_INLINE bool st7920i_shift_up(st7920i_u8 *bit)
{
    *bit = (st7920i_u8)(*bit * 2);
    return sizeof *bit == 1 ? *bit != 0 : *bit <= 0x80;
}

/* For a place whose dots have just moved down into the next group of rows. Only at the fold does
 * that take them past the last line, to where the marks begin. */
ST7920I_ALWAYS_INLINE void st7920i_row_enter_group(st7920i_row *row, const st7920_canvas *canvas)
{
    row->bit = 1;
    if (row->dots >= canvas->marks) {
        row->dots -= ST7920I_FOLD_BYTES;
        row->marks -= ST7920I_FOLD_MARKS - ST7920I_FOLDED_WIDTH / 8;
    } else {
        row->marks += (st7920i_u8)(canvas->stride / 2);
    }
}

/* The next row must be in memory. */
ST7920I_ALWAYS_INLINE void st7920i_row_step_down(st7920i_row *row, const st7920_canvas *canvas,
                                                 st7920i_u8 stride)
{
    row->dots += stride;
    if (!st7920i_shift_up(&row->bit)) {
        st7920i_row_enter_group(row, canvas);
    }
}

#endif
