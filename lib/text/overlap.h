/* Glyphs can overlap, through kerning, overhang or negative spacing, and under XOR a dot that they
 * share must still flip once. So text is drawn glyph by glyph, and mended where they may have met.
 */
#ifndef ST7920I_OVERLAP_H
#define ST7920I_OVERLAP_H

#include "../canvas/clip.h"

enum {
    ST7920I_CELL_ROWS = 8
};

/* It starts out as zeros. */
typedef struct st7920i_overlap {
    /* Around the glyphs that may overlap an earlier one. */
    st7920i_box box;
    union {
        /* At first: every dot so far is above `below`; and either left of `beside` or above
         * `earlier_below`. */
        struct st7920i_reach {
            int beside, below, earlier_below;
        } reach;
        /* Later: what was in the cell that is being mended. */
        uint8_t saved[ST7920I_CELL_ROWS];
    } memory;
    uint8_t stage, cell;
} st7920i_overlap;

/* Takes note of the part of a glyph that shows. */
void st7920i_overlap_add(st7920i_overlap *overlap, const st7920i_box *seen);

/* Call it each time that all of the text has been drawn. Returns whether to draw it again, with the
 * clip and the ink that it has set. In the end the ink is as it was, and the clip is spoiled. */
bool st7920i_overlap_mend(st7920i_overlap *overlap, st7920_canvas *canvas);

#endif
