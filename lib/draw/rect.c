/* Shapes whose sides follow the axes. */
#include "../canvas/clip.h"
#include "../canvas/fill.h"
#include "../canvas/turn.h"
#include "st7920gfx/shapes.h"

ST7920I_INLINE void draw_dot(st7920_canvas *canvas, st7920i_small x, st7920i_small y)
{
    if (canvas->orientation == 0) {
        st7920i_spot spot = st7920i_spot_of(canvas, st7920i_row(canvas, y));
        ST7920I_HIDE(spot.dots);
        const st7920i_small ink = canvas->ink;
        spot.marks[(st7920i_small)(x / 16)] |= spot.bit;
        uint8_t *const byte = spot.dots + (st7920i_small)(x / 8);
        const st7920i_small dot = st7920i_dot_bit(x);
        ST7920I_WITH_INK(ink, st7920i_ink_byte, byte, dot);
    } else {
        canvas->turner->span(canvas, x, y, x);
    }
}

void st7920_canvas_draw_pixel(st7920_canvas *canvas, int16_t x, int16_t y)
{
    ST7920I_LEAF_POINTER(canvas);
    if (ST7920I_WITHIN(x, canvas->clip.left, canvas->clip.right) &&
        ST7920I_WITHIN(y, canvas->clip.top, canvas->clip.bottom)) {
        draw_dot(canvas, (st7920i_small)x, (st7920i_small)y);
    }
}

void st7920_canvas_draw_hline(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width)
{
    ST7920I_LEAF_POINTER(canvas);
    if (ST7920I_WITHIN(y, canvas->clip.top, canvas->clip.bottom)) {
        const st7920i_range across = st7920i_cut(x, width, canvas->clip.left, canvas->clip.right);
        if (!ST7920I_IS_EMPTY(across)) {
            st7920i_solid_span(canvas, across.first, (st7920i_small)y, across.last);
        }
    }
}

void st7920_canvas_draw_vline(st7920_canvas *canvas, int16_t x, int16_t y, int16_t height)
{
    ST7920I_LEAF_POINTER(canvas);
    if (ST7920I_WITHIN(x, canvas->clip.left, canvas->clip.right)) {
        const st7920i_range down = st7920i_cut(y, height, canvas->clip.top, canvas->clip.bottom);
        if (!ST7920I_IS_EMPTY(down)) {
            st7920i_solid_column(canvas, (st7920i_small)x, down.first, down.last);
        }
    }
}

/* The sides of a rectangle. */
enum {
    LEFT = 1,
    RIGHT = 2,
    TOP = 4,
    BOTTOM = 8
};

/* Each side takes its dots from what the others have left. */
ST7920I_INLINE void draw_sides(st7920_canvas *canvas, st7920i_range across, st7920i_range down,
                               st7920i_small sides)
{
    ST7920I_HIDE(sides); /* or all that it came from stays in registers */
    if (sides & TOP) {
        st7920i_solid_span(canvas, across.first, down.first, across.last);
        if (down.first++ == down.last) {
            return;
        }
    }
    if (sides & BOTTOM) {
        st7920i_solid_span(canvas, across.first, down.last, across.last);
        if (down.first == down.last--) {
            return;
        }
    }
    if (sides & LEFT) {
        st7920i_solid_column(canvas, across.first, down.first, down.last);
    }
    if (sides & RIGHT) {
        st7920i_solid_column(canvas, across.last, down.first, down.last);
    }
}

void st7920_canvas_draw_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                             int16_t height)
{
    ST7920I_STRUCT_POINTER(canvas);
    const st7920i_range across = st7920i_cut(x, width, canvas->clip.left, canvas->clip.right);
    if (ST7920I_IS_EMPTY(across)) {
        return;
    }
    /* A side shows if the clip has not moved it. */
    st7920i_small sides = x == (int)across.first ? LEFT : 0;
    if (width > 1 && (unsigned)x + (unsigned)width - 1 == across.last) {
        sides |= RIGHT;
    }
    const st7920i_range down = st7920i_cut(y, height, canvas->clip.top, canvas->clip.bottom);
    if (ST7920I_IS_EMPTY(down)) {
        return;
    }
    if (y == (int)down.first) {
        sides |= TOP;
    }
    if ((unsigned)y + (unsigned)height - 1 == down.last) {
        sides |= BOTTOM;
    }
    draw_sides(canvas, across, down, sides);
}

void st7920_canvas_fill_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                             int16_t height)
{
    st7920i_box box;
    if (st7920i_cut_box(x, y, width, height, &canvas->clip, &box)) {
        st7920i_pattern_box(canvas, &box);
    }
}
