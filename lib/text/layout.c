#include "layout.h"

#include <string.h>

#include "glyph_draw.h"

void st7920i_layout_init(st7920i_layout *layout, const st7920_text_style *style, const char *text,
                         size_t length)
{
    memset(layout, 0, sizeof *layout);
    layout->paragraph.style = style;
    layout->viewport.scale = st7920i_style_scale(style);
    st7920i_paragraph_init(&layout->paragraph, text, length);
}

void st7920i_layout_align(st7920i_layout *layout, int16_t room, st7920i_area *lines)
{
    st7920i_paragraph *paragraph = &layout->paragraph;
    st7920i_paragraph_set(paragraph, NULL);
    const st7920_valign valign = paragraph->style->valign;
    const st7920i_i24 height = paragraph->top + st7920i_line_height(paragraph->style);
    int32_t spare = room - (int32_t)height * layout->viewport.scale;
    if (valign == ST7920_VALIGN_MIDDLE) {
        /* For `spare / 2`, avr-gcc would link a whole division. */
        spare = spare < 0 ? -(int32_t)((uint32_t)-spare / 2) : (int32_t)((uint32_t)spare / 2);
    }
    if (valign == ST7920_VALIGN_MIDDLE || valign == ST7920_VALIGN_BOTTOM) {
        layout->viewport.y += spare;
    }
    st7920i_viewport_project(&layout->viewport, st7920i_paragraph_indent(paragraph),
                             paragraph->width, height, lines);
}

st7920_rect st7920i_layout_bounds(st7920i_area *lines, st7920_rotation rotation)
{
    for (uint8_t turns = rotation % 4U; turns != 0; turns--) {
        const st7920i_i16 left = -lines->bottom;
        lines->bottom = lines->right;
        lines->right = -lines->top;
        lines->top = lines->left;
        lines->left = left;
    }
    const st7920_rect bounds = {(int16_t)lines->left, (int16_t)lines->top,
                                (int16_t)(lines->right - lines->left),
                                (int16_t)(lines->bottom - lines->top)};
    return bounds;
}

static void paint(st7920i_typesetter *setter)
{
    st7920i_layout *layout = (st7920i_layout *)setter;
    const st7920i_paragraph *paragraph = &layout->paragraph;
    st7920i_glyph *glyph = &setter->glyph;
    glyph->picture.x = st7920i_paragraph_indent(paragraph) + st7920i_glyph_x(setter);
    glyph->picture.y = paragraph->top + (int16_t)(paragraph->style->font->ascent + glyph->top);
    if (st7920i_viewport_place(&layout->viewport, glyph)) {
        st7920i_overlap_add(&layout->overlap, &glyph->picture.seen);
        st7920i_glyph_draw(layout->viewport.canvas, glyph);
    }
}

void st7920i_layout_draw(st7920i_layout *layout)
{
    st7920_canvas *canvas = layout->viewport.canvas;
    st7920i_paragraph_set(&layout->paragraph, paint);
    if (canvas->ink == ST7920_INK_XOR && layout->overlap.found) {
        uint8_t cell = 0;
        do {
            /* On a blank, SET and then XOR leave just the dots that came out wrong. */
            uint8_t saved[ST7920I_CELL_SIZE];
            if (st7920i_cell_lift(canvas, &layout->overlap, cell, saved)) {
                canvas->ink = ST7920_INK_SET;
                st7920i_paragraph_set(&layout->paragraph, paint);
                canvas->ink = ST7920_INK_XOR;
                st7920i_paragraph_set(&layout->paragraph, paint);
                st7920i_cell_flip(canvas, saved);
            }
        } while (cell++ != ST7920I_CELL_COUNT - 1);
    }
    st7920i_viewport_close(&layout->viewport);
}
