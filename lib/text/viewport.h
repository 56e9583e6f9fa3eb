/* From text space to the canvas. While a viewport is open the canvas is turned to the text, which
 * is then always drawn upright. */
#ifndef ST7920I_VIEWPORT_H
#define ST7920I_VIEWPORT_H

#include "style.h"

typedef struct st7920i_viewport {
    int32_t x, y; /* where the origin of text space lies */
    uint8_t scale;
    st7920_canvas *canvas;
    /* What the canvas had before. */
    st7920i_box outer_clip;
    uint8_t outer_orientation;
} st7920i_viewport;

/* Gives the origin as it is seen once a canvas of that width has been turned by a quarter. */
static inline void st7920i_viewport_turn(st7920i_viewport *viewport, int16_t width)
{
    const int32_t y = width - viewport->x;
    viewport->x = viewport->y;
    viewport->y = y;
}

/* The caller has set the canvas and the origin. Turns them both. */
void st7920i_viewport_open(st7920i_viewport *viewport, st7920_rotation rotation);
void st7920i_viewport_close(const st7920i_viewport *viewport);

/* Sets the origin to the corner of the box that is top left for text with that rotation. */
void st7920i_viewport_move_to(st7920i_viewport *viewport, const st7920_rect *box,
                              st7920_rotation rotation);

/* The caller has set the canvas. Opens at that corner, and clips to the box. */
void st7920i_viewport_open_in(st7920i_viewport *viewport, const st7920_rect *box,
                              st7920_rotation rotation);

/* Where `width` by `height` dots of text space from (left, 0) lie, cut off at ST7920I_FAR. Its
 * right and bottom are the first dots beyond. */
void st7920i_viewport_project(const st7920i_viewport *viewport, st7920i_i24 left, st7920i_i24 width,
                              st7920i_i24 height, st7920i_area *area);

/* Fills such an area as OPAQUE asks. */
void st7920i_viewport_fill_background(const st7920i_viewport *viewport, st7920i_area *area);

/* Moves a glyph's picture from its place in text space onto the canvas, and clips it. Returns
 * whether any of it shows. */
bool st7920i_viewport_place(const st7920i_viewport *viewport, st7920i_glyph *glyph);

#endif
