/* A paragraph in its place: what text at a point and text in a box share. */
#ifndef ST7920I_LAYOUT_H
#define ST7920I_LAYOUT_H

#include "overlap.h"
#include "paragraph.h"
#include "viewport.h"

typedef struct st7920i_layout {
    st7920i_viewport viewport;
    st7920i_paragraph paragraph;
    st7920i_overlap overlap;
} st7920i_layout;

/* As for text at (x, y). The layout is zeros but for the paragraph's `style`, `text` and `length`,
 * and the viewport's canvas. */
void st7920i_layout_open(st7920i_layout *layout, int16_t x, int16_t y);

/* For a paragraph that has just been measured: moves the origin to align its lines within `room`
 * dots below it, and projects them. */
void st7920i_layout_align(st7920i_layout *layout, st7920_valign valign, int16_t room);

/* What was projected as a rectangle, turned back to the canvas about (0, 0). */
st7920_rect st7920i_layout_bounds(st7920i_layout *layout);

/* Draws the glyph that the typesetter has just set. */
void st7920i_layout_paint(st7920i_layout *layout);

/* Draws the glyphs in a viewport that is open, and closes it. Inline, so that a glyph is drawn
 * straight below the frame that holds the layout. */
static inline void st7920i_layout_draw(st7920i_layout *layout)
{
    do {
        st7920i_paragraph_rewind(&layout->paragraph);
        do {
            st7920i_paragraph_start_line(&layout->paragraph);
            while (st7920i_next_glyph(&layout->paragraph.setter)) {
                st7920i_layout_paint(layout);
            }
        } while (st7920i_paragraph_next_line(&layout->paragraph));
    } while (st7920i_overlap_mend(&layout->overlap, layout->viewport.canvas));
    st7920i_viewport_close(&layout->viewport);
}

#endif
