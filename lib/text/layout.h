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

/* Measures the lines, moves the origin to align them within `room` dots below it, and projects
 * them. */
void st7920i_layout_align(st7920i_layout *layout, st7920_valign valign, int16_t room);

/* What was projected as a rectangle, turned back to the canvas about (0, 0). */
st7920_rect st7920i_layout_bounds(st7920i_layout *layout);

/* Draws the glyphs in a viewport that is open, and closes it. */
void st7920i_layout_draw(st7920i_layout *layout);

#endif
