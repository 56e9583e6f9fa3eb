/* The slow way to draw a picture, which suits any: each run of its dots is a box. */
#ifndef ST7920I_PICTURE_RUNS_H
#define ST7920I_PICTURE_RUNS_H

#include "picture.h"

/* As st7920i_picture_draw, but it heeds the mask. */
void st7920i_picture_fill_runs(st7920_canvas *canvas, const st7920i_picture *picture);

#endif
