/* Circles, ellipses and their relatives, a row at a time, at any size and place.
 *
 * A dot is inside if its centre is within the curve of the radius plus a half. It is on the
 * outline if a dot above, below or beside it is not inside. */
#ifndef ST7920I_CURVE_H
#define ST7920I_CURVE_H

#include "../canvas/surface.h"

typedef struct st7920i_curve {
    /* The centres of the four quarters, which coincide but in a rounded rectangle. */
    int32_t left, top, right, bottom;
    uint16_t radius_x, radius_y;
    bool filled;
    /* How far the shape goes to either side, `rows` above or below its centres. */
    uint16_t (*reach)(const struct st7920i_curve *curve, uint16_t rows);
    /* Draws dots `first` to `last` of row y. */
    void (*span)(st7920_canvas *canvas, const struct st7920i_curve *curve, int32_t first,
                 int32_t last, uint8_t y);
} st7920i_curve;

/* Sets up a circle; the other shapes start from one. */
void st7920i_curve_circle(st7920i_curve *curve, int16_t x, int16_t y, int16_t radius, bool filled);

/* The usual `span`: cuts it to the clip and draws it. */
void st7920i_curve_span(st7920_canvas *canvas, const st7920i_curve *curve, int32_t first,
                        int32_t last, uint8_t y);

void st7920i_curve_draw(st7920_canvas *canvas, const st7920i_curve *curve);

#endif
