/* Boxes, a word at a time, with writers of their own for a single row and a single column. Each
 * marks as it goes. Those that start within the clip of an upright canvas also skip the general
 * clipping, which is most of the cost of so short a call. */
#ifndef ST7920I_FAST_BOXES_H
#define ST7920I_FAST_BOXES_H

#include "panel.h"

/* These take dots of the panel that are in memory, and pairs that are in order. */
void st7920i_ink_span(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 y, st7920i_u8 right);
void st7920i_ink_column(const st7920_canvas *canvas, st7920i_u8 x, st7920i_u8 top,
                        st7920i_u8 bottom);
void st7920i_ink_block(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 top,
                       st7920i_u8 right, st7920i_u8 bottom);

uint8_t *st7920i_mark_box(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 top,
                          st7920i_u8 right, st7920i_u8 bottom);

/* Applies to every such box. */
ST7920I_ALWAYS_INLINE bool st7920i_fast_box(const st7920_canvas *canvas, const st7920i_box *box)
{
    if (box->y.first == box->y.last) {
        st7920i_ink_span(canvas, box->x.first, box->y.first, box->x.last);
    } else if (box->x.first == box->x.last) {
        st7920i_ink_column(canvas, box->x.first, box->y.first, box->y.last);
    } else {
        st7920i_ink_block(canvas, box->x.first, box->y.first, box->x.last, box->y.last);
    }
    return true;
}

ST7920I_ALWAYS_INLINE bool st7920i_is_in_clip(const st7920_canvas *canvas, int x, int y)
{
    return st7920i_is_within(y, &canvas->clip.y) && st7920i_is_within(x, &canvas->clip.x);
}

/* Applies to every dot, in any orientation. */
ST7920I_ALWAYS_INLINE bool st7920i_fast_pixel(const st7920_canvas *canvas, int x, int y)
{
    if (st7920i_is_in_clip(canvas, x, y)) {
        const st7920i_dot dot = st7920i_dot_on_panel(canvas, x, y);
        const st7920i_row row = st7920i_row_at(canvas, (st7920i_u8)dot.y);
        const st7920i_u8 left = st7920i_narrow(dot.x);
        const st7920i_u8 ink = canvas->ink;
        row.marks[(st7920i_u8)(left / 16)] |= (uint8_t)row.bit;
        st7920i_ink_byte(&row.dots[(st7920i_u8)(left / 8)], (uint8_t)st7920i_high_bit(left), ink);
    }
    return true;
}

ST7920I_ALWAYS_INLINE bool st7920i_starts_in_clip(const st7920_canvas *canvas, int x, int y)
{
    return canvas->orientation == 0 && st7920i_is_in_clip(canvas, x, y);
}

/* The last of 1 or more dots from a start within the range, cut to that range. */
ST7920I_ALWAYS_INLINE st7920i_u8 st7920i_last_within(int start, int length, st7920i_range range)
{
    const unsigned last = (unsigned)start + (unsigned)length - 1;
    return (st7920i_u8)(last < range.last ? last : range.last);
}

ST7920I_ALWAYS_INLINE bool st7920i_fast_hline(const st7920_canvas *canvas, int x, int y, int width)
{
    if (width <= 0 || !st7920i_starts_in_clip(canvas, x, y)) {
        return false;
    }
    st7920i_ink_span(canvas, (st7920i_u8)x, (st7920i_u8)y,
                     st7920i_last_within(x, width, canvas->clip.x));
    return true;
}

ST7920I_ALWAYS_INLINE bool st7920i_fast_vline(const st7920_canvas *canvas, int x, int y, int height)
{
    if (height <= 0 || !st7920i_starts_in_clip(canvas, x, y)) {
        return false;
    }
    st7920i_ink_column(canvas, (st7920i_u8)x, (st7920i_u8)y,
                       st7920i_last_within(y, height, canvas->clip.y));
    return true;
}

/* With no pattern. */
ST7920I_ALWAYS_INLINE bool st7920i_fast_fill_rect(const st7920_canvas *canvas, int x, int y,
                                                  int width, int height)
{
    if (width <= 0 || height <= 0 || canvas->pattern != NULL ||
        !st7920i_starts_in_clip(canvas, x, y)) {
        return false;
    }
    st7920i_ink_block(canvas, (st7920i_u8)x, (st7920i_u8)y,
                      st7920i_last_within(x, width, canvas->clip.x),
                      st7920i_last_within(y, height, canvas->clip.y));
    return true;
}

/* For an outline with a hole in it. */
ST7920I_ALWAYS_INLINE bool st7920i_fast_rect(const st7920_canvas *canvas, int x, int y, int width,
                                             int height)
{
    if (width <= 2 || height <= 2 || !st7920i_starts_in_clip(canvas, x, y)) {
        return false;
    }
    const st7920i_u8 left = (st7920i_u8)x;
    const st7920i_u8 top = (st7920i_u8)y;
    const st7920i_u8 right = st7920i_last_within(x, width, canvas->clip.x);
    st7920i_u8 bottom = st7920i_last_within(y, height, canvas->clip.y);
    const bool right_shows = (int)(right - left) == width - 1;
    if ((int)(bottom - top) == height - 1) {
        st7920i_ink_span(canvas, left, bottom--, right);
    }
    st7920i_ink_span(canvas, left, top, right);
    if (top != bottom) {
        st7920i_ink_column(canvas, left, (st7920i_u8)(top + 1), bottom);
        if (right_shows) {
            st7920i_ink_column(canvas, right, (st7920i_u8)(top + 1), bottom);
        }
    }
    return true;
}

#endif
