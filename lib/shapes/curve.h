/* Scan conversion of shapes with four like corners: circles, ellipses and their relatives.
 *
 * A dot is inside if its centre is within the curve of the radius plus a half. It is on the
 * outline if a dot above, below or beside it is not inside. */
#ifndef ST7920I_CURVE_H
#define ST7920I_CURVE_H

#include "../canvas/fill.h"

typedef struct st7920i_curve {
    st7920_canvas *canvas;
    /* The centres of the four corners, which coincide but in a rounded rectangle. */
    int left, top, right, bottom;
    uint16_t radius_x, radius_y;
    bool filled;
    /* How far the shape goes to either side, 0 to radius_y rows above or below its centres. */
    uint16_t (*reach)(const struct st7920i_curve *curve, uint16_t rows);
    /* Draws a part of the rows from `upper` to `lower`, as st7920i_fill would. */
    void (*draw_part)(const struct st7920i_curve *curve, int left, int right);
    /* What is being drawn: rows, and how far its parts are beyond the centres on either side. If
     * `inner` is 0, they meet. */
    int upper, lower;
    uint16_t inner, outer;
} st7920i_curve;

/* Sets up a circle, whose radius is not negative; the other shapes start from one. */
void st7920i_curve_init(st7920i_curve *curve, st7920_canvas *canvas, int16_t x, int16_t y,
                        int16_t radius);

/* The caller has set `filled`. */
void st7920i_curve_draw(st7920i_curve *curve);

/* The usual `draw_part`: solid for an outline, and otherwise in the canvas's pattern. */
void st7920i_curve_fill(const st7920i_curve *curve, int left, int right);

#endif
