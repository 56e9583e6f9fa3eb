/* From text space to the canvas. While a viewport is open the canvas is turned to the text, which
 * is then always drawn upright. */
#ifndef ST7920I_VIEWPORT_H
#define ST7920I_VIEWPORT_H

#include "../canvas/clip.h"

typedef struct st7920i_axis {
    int32_t origin; /* where 0 of text space lies */
    /* What was projected last: its first dot and the first beyond, cut off at ST7920I_FAR. */
    int start, end;
} st7920i_axis;

typedef struct st7920i_viewport {
    st7920i_axis across, down;
    uint8_t scale;
    st7920_canvas *canvas;
    /* What the canvas had before. */
    st7920i_box outer_clip;
    uint8_t outer_orientation;
} st7920i_viewport;

/* Gives the origin as it is seen once a canvas of that width has been turned by a quarter. */
static inline void st7920i_viewport_turn(st7920i_viewport *viewport, int16_t width)
{
    const int32_t down = width - viewport->across.origin;
    viewport->across.origin = viewport->down.origin;
    viewport->down.origin = down;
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

/* Projects `length` dots of text space from `start`. Returns where they start, modulo 2^16. */
int st7920i_axis_project(st7920i_axis *axis, uint8_t scale, st7920i_i24 start, st7920i_i24 length);

/* Fills what was projected as OPAQUE asks. */
void st7920i_viewport_fill_background(const st7920i_viewport *viewport);

#endif
