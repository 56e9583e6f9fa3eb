/* Shapes, in the ink of the canvas. draw_ calls make lines and outlines; fill_ calls make areas,
 * in the pattern if one is set. A fill covers its outline exactly.
 *
 * A width or height of 0 or less, or a negative radius, draws nothing. */
#ifndef ST7920GFX_SHAPES_H
#define ST7920GFX_SHAPES_H

#include "canvas.h"

#ifdef __cplusplus
extern "C" {
#endif

void st7920_canvas_draw_pixel(st7920_canvas *canvas, int16_t x, int16_t y);

/* From (x, y) to the right, and from (x, y) down. */
void st7920_canvas_draw_hline(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width);
void st7920_canvas_draw_vline(st7920_canvas *canvas, int16_t x, int16_t y, int16_t height);

/* Includes both ends, and is the same dots from either end. */
void st7920_canvas_draw_line(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1, int16_t y1);

typedef struct st7920_stroke {
    /* In dots, at right angles to the line; 0 means 1. The ends are cut along the nearer axis. */
    uint8_t width;
    /* Dots drawn, then dots skipped, counted along the longer axis from (x0, y0). The line is
     * solid if either is 0. */
    uint8_t dash, gap;
} st7920_stroke;

/* A thick or dashed line. */
void st7920_canvas_stroke_line(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1,
                               int16_t y1, const st7920_stroke *stroke);

/* Lines through `count` points, which are in RAM. The time grows with `count` times the rows. */
void st7920_canvas_draw_polyline(st7920_canvas *canvas, const st7920_point *points, size_t count);

/* The same, closed. It may be concave or cross itself; the fill follows the even-odd rule. */
void st7920_canvas_draw_polygon(st7920_canvas *canvas, const st7920_point *points, size_t count);
void st7920_canvas_fill_polygon(st7920_canvas *canvas, const st7920_point *points, size_t count);

void st7920_canvas_draw_triangle(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1,
                                 int16_t y1, int16_t x2, int16_t y2);
void st7920_canvas_fill_triangle(st7920_canvas *canvas, int16_t x0, int16_t y0, int16_t x1,
                                 int16_t y1, int16_t x2, int16_t y2);

void st7920_canvas_draw_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                             int16_t height);
void st7920_canvas_fill_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                             int16_t height);

/* A radius too large for the rectangle is reduced to fit. */
void st7920_canvas_draw_round_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                                   int16_t height, int16_t radius);
void st7920_canvas_fill_round_rect(st7920_canvas *canvas, int16_t x, int16_t y, int16_t width,
                                   int16_t height, int16_t radius);

/* Centred on (x, y), and 2 * radius + 1 dots across. */
void st7920_canvas_draw_circle(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius);
void st7920_canvas_fill_circle(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius);
void st7920_canvas_draw_ellipse(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius_x,
                                int16_t radius_y);
void st7920_canvas_fill_ellipse(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius_x,
                                int16_t radius_y);

/* The part of a circle from the angle `start` through `sweep`. Angles are in degrees, clockwise
 * from 3 o'clock; a negative sweep goes the other way, and 360 or more is the whole circle.
 * Sectors that meet share no dot: each has its anticlockwise edge and not the other, and the
 * centre belongs to the one that holds angle 0. */
void st7920_canvas_draw_arc(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius,
                            int16_t start, int16_t sweep);
void st7920_canvas_fill_sector(st7920_canvas *canvas, int16_t x, int16_t y, int16_t radius,
                               int16_t start, int16_t sweep);

/* Slides the picture inside `region`, cut to the clip, by (dx, dy). Dots that leave the region
 * are lost and those left behind go off. Ink and pattern do not apply. A band holds too little
 * of the picture to move it, so there this does nothing. */
void st7920_canvas_move_region(st7920_canvas *canvas, const st7920_rect *region, int16_t dx,
                               int16_t dy);

#ifdef __cplusplus
}
#endif

#endif
