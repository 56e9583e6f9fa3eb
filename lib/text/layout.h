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

/* As for text at (0, 0). */
void st7920i_layout_init(st7920i_layout *layout, const st7920_text_style *style, const char *text,
                         size_t length);

/* For a paragraph that has just been measured: moves the origin to align its lines within `room`
 * dots below it, and projects them. */
void st7920i_layout_align(st7920i_layout *layout, st7920_valign valign, int16_t room);

/* What was projected as a rectangle, turned back to the canvas about (0, 0). */
st7920_rect st7920i_layout_bounds(st7920i_layout *layout);

/* The typesetter's `paint`. */
void st7920i_layout_paint(st7920i_typesetter *setter);

/* Draws the glyphs in a viewport that is open, and closes it. */
static inline void st7920i_layout_draw(st7920i_layout *layout)
{
    layout->paragraph.setter.paint = st7920i_layout_paint;
    do {
        st7920i_paragraph_set(&layout->paragraph);
    } while (st7920i_overlap_mend(&layout->overlap, layout->viewport.canvas));
    st7920i_viewport_close(&layout->viewport);
}

#endif
