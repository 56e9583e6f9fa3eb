/* Scan conversion of shapes with four like corners: circles, ellipses and their relatives.
 *
 * A dot is inside if its centre is within the curve of the radius plus a half. It is on the
 * outline if a dot above, below or beside it is not inside. */
#ifndef ST7920I_CURVE_H
#define ST7920I_CURVE_H

#include "../canvas/clip.h"

typedef struct st7920i_curve {
    /* Gets each span; first, so that a `fill` can get back to the curve. */
    st7920i_area span;
    /* The centres of the four corners, which coincide but in a rounded rectangle. */
    st7920i_i24 left, right, top, bottom;
    uint16_t radius_x, radius_y;
    /* How far the shape goes to either side, 0 to radius_y rows above or below its centres. */
    uint16_t (*reach)(const struct st7920i_curve *curve, uint16_t rows);
    void (*fill)(st7920_canvas *canvas, const st7920i_area *span);
} st7920i_curve;

/* Sets up a circle, whose radius is not negative; the other shapes start from one. */
void st7920i_curve_init(st7920i_curve *curve, int16_t x, int16_t y, int16_t radius);

void st7920i_curve_draw(st7920_canvas *canvas, st7920i_curve *curve, bool filled);

#endif
