/* Glyphs can overlap, through kerning, overhang or negative spacing, and under XOR a dot that they
 * share must still flip once. So text is drawn glyph by glyph, and mended where they may have met.
 */
#ifndef ST7920I_OVERLAP_H
#define ST7920I_OVERLAP_H

#include "../canvas/clip.h"

enum {
    ST7920I_CELL_SIZE = 8,
    ST7920I_CELL_COUNT = 256 / ST7920I_CELL_SIZE * (64 / ST7920I_CELL_SIZE)
};

/* It starts out as zeros. */
typedef struct st7920i_overlap {
    /* Every dot so far is above `below`; and either left of `beside` or above `earlier_below`. */
    int beside, below, earlier_below;
    /* Around the glyphs that may overlap an earlier one, if `found`. */
    st7920i_box box;
    bool found;
} st7920i_overlap;

/* Takes note of the part of a glyph that shows. */
void st7920i_overlap_add(st7920i_overlap *overlap, const st7920i_box *seen);

/* The panel is mended in cells of a byte by 8 rows, with the canvas itself as scratch space. This
 * makes the overlap's part of a cell the clip, and moves the cell's dots out to `saved`. It returns
 * false, with the clip spoiled, if there is no such part. */
bool st7920i_cell_lift(st7920_canvas *canvas, const st7920i_overlap *overlap, uint8_t cell,
                       uint8_t saved[ST7920I_CELL_SIZE]);

/* Flips the dots of the cell that is the clip where `saved` has a 1. */
void st7920i_cell_flip(st7920_canvas *canvas, uint8_t saved[ST7920I_CELL_SIZE]);

#endif
