/* Drawing a picture as strips, so that the shift and the masks are worked out once a strip.
 * Glyphs and bitmaps each compile this with the loops that they need. */
#ifndef ST7920I_STRIPS_H
#define ST7920I_STRIPS_H

#include "blit.h"
#include "strip.h"

/* The visible part of an image on an upright canvas. */
typedef struct st7920i_cutout {
    st7920i_address bits; /* of its first row and lane */
    unsigned stride;
    int x; /* of that lane's leftmost dot */
    st7920i_small row, rows;
    st7920i_small first_columns; /* the visible dots of the first lane, the leftmost on top */
    st7920i_small reach;         /* from x to the last visible dot */
} st7920i_cutout;

/* Finds the visible part and marks it. False if there is none. */
bool st7920i_cut_out(const st7920_canvas *canvas, const st7920i_image *image, st7920i_cutout *part);

/* Passed as a constant, so that it is inlined. */
typedef void st7920i_strip_function(st7920i_strip strip, st7920i_small ink);

/* Draws those rows that are in the first row's half. */
ST7920I_INLINE void st7920i_draw_strips(const st7920_canvas *canvas, const st7920i_cutout *part,
                                        st7920i_small ink, st7920i_strip_function *draw)
{
    st7920i_strip strip;
    ST7920I_STRUCT_POINTER(canvas);
    strip.row_dots = st7920i_row_dots(canvas, part->row);
    strip.stride = canvas->stride;
    strip.rows = part->rows;
    strip.source = part->bits;
    strip.source_stride = part->stride;
    strip.x = part->x;
    strip.columns = part->first_columns;
    for (st7920i_small reach = part->reach;; reach = (st7920i_small)(reach - ST7920I_LANE_BITS)) {
        if (reach < ST7920I_LANE_BITS) {
            strip.columns &= st7920i_up_to(reach);
        }
        draw(strip, ink);
        if (reach < ST7920I_LANE_BITS) {
            return;
        }
        strip.source += sizeof(st7920i_lane);
        strip.x += ST7920I_LANE_BITS;
        strip.columns = ST7920I_FULL_LANE;
    }
}

typedef void st7920i_half_function(const st7920_canvas *canvas, const st7920i_cutout *part);

ST7920I_INLINE bool st7920i_crosses_halves(st7920i_small row, st7920i_small rows)
{
    return (st7920i_small)(row % ST7920I_HALF_ROWS + rows) > ST7920I_HALF_ROWS;
}

/* Calls `draw` for the part in each half. Uses `part` up. */
void st7920i_draw_halves(const st7920_canvas *canvas, st7920i_cutout *part,
                         st7920i_half_function *draw);

#endif
