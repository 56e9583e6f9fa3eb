/* Orientation. Shapes are worked out and clipped as drawing sees them, and only then turned, so
 * a turned picture has exactly the dots of the upright one. */
#ifndef ST7920I_TURN_H
#define ST7920I_TURN_H

#include "blit.h"
#include "surface.h"
#include "tile.h"
#include "walk.h"

/* The kernels' turned forms. Only st7920_canvas_set_orientation refers to them, so a program
 * that stays upright links none. Valid while canvas->orientation is not 0. */
struct st7920i_turner {
    void (*from_panel)(const st7920_canvas *canvas, st7920i_box *box);
    void (*span)(st7920_canvas *canvas, st7920i_small left, st7920i_small y, st7920i_small right);
    void (*column)(st7920_canvas *canvas, st7920i_small x, st7920i_small top, st7920i_small bottom);
    void (*blit)(st7920_canvas *canvas, const st7920i_image *image);
    void (*turn_walk)(const st7920_canvas *canvas, st7920i_walk *walk);
    void (*turn_pattern)(const st7920_canvas *canvas, st7920i_tile *pattern);
};

/* Takes a box on the canvas to panel coordinates. */
void st7920i_to_panel(const st7920_canvas *canvas, st7920i_box *box);

#endif
