/* Solid boxes, with a writer each for a row, a column and a block. The plain code has one for all
 * three, which goes a byte at a time. */
#ifndef ST7920I_FAST_BOXES_H
#define ST7920I_FAST_BOXES_H

#include "marking.h"
#include "spans.h"

/* The writers ink and mark dots of the panel that are in memory. Their pairs are in order. */
void st7920i_ink_block(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 top,
                       st7920i_u8 right, st7920i_u8 bottom);

/* The outline of a box of at least 3 by 3, which is as drawing sees it. */
void st7920i_ink_frame(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 top,
                       st7920i_u8 right, st7920i_u8 bottom);

ST7920I_ALWAYS_INLINE void st7920i_ink_row(const st7920_canvas *canvas, st7920i_u8 left,
                                           st7920i_u8 y, st7920i_u8 right)
{
    const st7920i_row row = st7920i_row_at(canvas, y);
    if (canvas->ink == ST7920_INK_SET) {
        st7920i_ink_span(&row, left, right, ST7920_INK_SET);
    } else {
        st7920i_ink_span(&row, left, right, canvas->ink);
    }
}

/* The same dots of a byte in 1 or more rows on one side of the fold. */
ST7920I_ALWAYS_INLINE void st7920i_ink_bytes(uint8_t *byte, st7920i_u8 dots, st7920i_u8 stride,
                                             st7920i_u8 rows, st7920i_u8 ink)
{
#ifdef __AVR__
    do {
        st7920i_ink_byte(byte, dots, ink);
        byte += stride;
    } while (--rows != 0);
#else
    /* An index is free, and does for a count. */
    ptrdiff_t at = (ptrdiff_t)(rows - 1) * (ptrdiff_t)stride;
    do {
        st7920i_ink_byte(byte + at, dots, ink);
        at -= (ptrdiff_t)stride;
    } while (at >= 0);
#endif
}

ST7920I_ALWAYS_INLINE void st7920i_ink_unmarked_column(const st7920_canvas *canvas, st7920i_u8 x,
                                                       st7920i_u8 top, st7920i_u8 bottom,
                                                       st7920i_u8 ink)
{
    const st7920i_u8 column = x / 8;
    const st7920i_u8 dot = st7920i_high_bit(x);
    const st7920i_u8 stride = canvas->stride;
    const st7920i_u8 past_fold = st7920i_rows_past_fold(canvas, top, bottom);
    st7920i_ink_bytes(st7920i_dots_at(canvas, top) + column, dot, stride,
                      (st7920i_u8)(bottom - top + 1 - past_fold), ink);
    if (past_fold != 0) {
        st7920i_ink_bytes(st7920i_dots_past_fold(canvas) + column, dot, stride, past_fold, ink);
    }
}

ST7920I_ALWAYS_INLINE void st7920i_ink_column(const st7920_canvas *canvas, st7920i_u8 x,
                                              st7920i_u8 top, st7920i_u8 bottom)
{
    st7920i_mark_words(canvas, x / 16, 0, top, bottom);
    if (canvas->ink == ST7920_INK_SET) {
        st7920i_ink_unmarked_column(canvas, x, top, bottom, ST7920_INK_SET);
    } else {
        st7920i_ink_unmarked_column(canvas, x, top, bottom, canvas->ink);
    }
}

/* The same two, out of line. */
void st7920i_ink_one_row(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 y,
                         st7920i_u8 right);
void st7920i_ink_one_column(const st7920_canvas *canvas, st7920i_u8 x, st7920i_u8 top,
                            st7920i_u8 bottom);

/* Applies to every box but a block on AVR, where styled text leaves too little stack for it, and
 * where the plain code's bytes are nearly as quick. */
ST7920I_ALWAYS_INLINE bool st7920i_fast_box(const st7920_canvas *canvas, const st7920i_box *box)
{
    if (box->y.first == box->y.last) {
        st7920i_ink_one_row(canvas, box->x.first, box->y.first, box->x.last);
        return true;
    }
    if (box->x.first == box->x.last) {
        st7920i_ink_one_column(canvas, box->x.first, box->y.first, box->y.last);
        return true;
    }
#ifdef __AVR__
    return false;
#else
    st7920i_ink_block(canvas, box->x.first, box->y.first, box->x.last, box->y.last);
    return true;
#endif
}

/* The rest skip the general clipping and turning, which is most of the cost of so short a call. */

/* Applies to every dot. */
ST7920I_ALWAYS_INLINE bool st7920i_fast_pixel(const st7920_canvas *canvas, int x, int y)
{
    canvas = st7920i_as_base(canvas);
    if (st7920i_is_in_clip(canvas, x, y)) {
        const st7920i_dot dot = st7920i_dot_on_panel(canvas, x, y);
        const st7920i_row row = st7920i_row_at(canvas, (st7920i_u8)dot.y);
        const st7920i_u8 left = st7920i_narrow(dot.x);
        const st7920i_u8 ink = canvas->ink;
        row.marks[(st7920i_u8)(left / 16)] |= (uint8_t)row.bit;
        st7920i_ink_byte(&row.dots[(st7920i_u8)(left / 8)], st7920i_high_bit(left), ink);
    }
    return true;
}

/* The others apply to a shape that starts within the clip. On a canvas that is turned, they go on
 * to this, with the box as drawing sees it. */
void st7920i_ink_turned_box(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 top,
                            st7920i_u8 right, st7920i_u8 bottom);

/* The last of 1 or more dots from a start within the range, cut to that range. */
ST7920I_ALWAYS_INLINE st7920i_u8 st7920i_last_within(int start, int length,
                                                     const st7920i_range *range)
{
    const unsigned last = (unsigned)start + (unsigned)length - 1;
    return (st7920i_u8)(last < range->last ? last : range->last);
}

ST7920I_ALWAYS_INLINE bool st7920i_fast_hline(const st7920_canvas *canvas, int x, int y, int width)
{
    canvas = st7920i_as_base(canvas);
    if (!st7920i_is_in_clip(canvas, x, y) || width <= 0) {
        return false;
    }
    const st7920i_u8 left = st7920i_narrow(x);
    const st7920i_u8 top = st7920i_narrow(y);
    const st7920i_u8 right = st7920i_last_within(x, width, &canvas->clip.x);
    if (canvas->orientation == 0) {
        st7920i_ink_row(canvas, left, top, right);
    } else {
        st7920i_ink_turned_box(canvas, left, top, right, top);
    }
    return true;
}

ST7920I_ALWAYS_INLINE bool st7920i_fast_vline(const st7920_canvas *canvas, int x, int y, int height)
{
    canvas = st7920i_as_base(canvas);
    if (!st7920i_is_in_clip(canvas, x, y) || height <= 0) {
        return false;
    }
    const st7920i_u8 left = st7920i_narrow(x);
    const st7920i_u8 top = st7920i_narrow(y);
    const st7920i_u8 bottom = st7920i_last_within(y, height, &canvas->clip.y);
    if (canvas->orientation == 0) {
        st7920i_ink_column(canvas, left, top, bottom);
    } else {
        st7920i_ink_turned_box(canvas, left, top, left, bottom);
    }
    return true;
}

/* With no pattern. */
ST7920I_ALWAYS_INLINE bool st7920i_fast_fill_rect(const st7920_canvas *canvas, int x, int y,
                                                  int width, int height)
{
    if (!st7920i_is_in_clip(canvas, x, y) || width <= 0 || height <= 0 || canvas->pattern != NULL) {
        return false;
    }
    const st7920i_u8 right = st7920i_last_within(x, width, &canvas->clip.x);
    const st7920i_u8 bottom = st7920i_last_within(y, height, &canvas->clip.y);
    if (canvas->orientation == 0) {
        st7920i_ink_block(canvas, (st7920i_u8)x, (st7920i_u8)y, right, bottom);
    } else {
        st7920i_ink_turned_box(canvas, (st7920i_u8)x, (st7920i_u8)y, right, bottom);
    }
    return true;
}

/* For an outline with a hole in it, all of which shows. */
ST7920I_ALWAYS_INLINE bool st7920i_fast_rect(const st7920_canvas *canvas, int x, int y, int width,
                                             int height)
{
    if (!st7920i_is_in_clip(canvas, x, y) || width <= 2 || height <= 2 ||
        width - 1 > canvas->clip.x.last - x || height - 1 > canvas->clip.y.last - y) {
        return false;
    }
    st7920i_ink_frame(canvas, (st7920i_u8)x, (st7920i_u8)y, (st7920i_u8)(x + width - 1),
                      (st7920i_u8)(y + height - 1));
    return true;
}

#endif
