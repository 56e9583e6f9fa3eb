#include "layout.h"

#include "styled_glyph.h"

void st7920i_layout_open(st7920i_layout *layout, int16_t x, int16_t y)
{
    layout->viewport.across.origin = x;
    layout->viewport.down.origin = y;
    layout->paragraph.end = layout->paragraph.length;
    layout->paragraph.setter.read = st7920i_paragraph_read;
    layout->viewport.scale = st7920i_style_scale(layout->paragraph.style);
}

void st7920i_layout_align(st7920i_layout *layout, st7920_valign valign, int16_t room)
{
    st7920i_paragraph *paragraph = &layout->paragraph;
    st7920i_viewport *viewport = &layout->viewport;
    const st7920i_i24 height = paragraph->top + (uint16_t)st7920i_line_height(paragraph->style);
    if (valign != ST7920_VALIGN_TOP) {
        const st7920i_i24 rows =
            valign == ST7920_VALIGN_BASELINE ? paragraph->style->font->ascent : height;
        const int32_t spare = room - (int32_t)rows * viewport->scale;
        /* For `spare / 2`, avr-gcc would link a whole division. */
        viewport->down.origin +=
            valign == ST7920_VALIGN_MIDDLE ? (spare + (spare < 0)) >> 1 : spare;
    }
    st7920i_axis_project(&viewport->down, viewport->scale, 0, height);
    st7920i_axis_project(&viewport->across, viewport->scale, st7920i_paragraph_indent(paragraph),
                         paragraph->width);
}

st7920_rect st7920i_layout_bounds(st7920i_layout *layout)
{
    const st7920i_axis *across = &layout->viewport.across;
    const st7920i_axis *down = &layout->viewport.down;
    st7920_rect bounds = {(int16_t)across->start, (int16_t)down->start,
                          (int16_t)(across->end - across->start),
                          (int16_t)(down->end - down->start)};
    for (uint8_t turns = layout->paragraph.style->rotation % 4U; turns != 0; turns--) {
        bounds = (st7920_rect){(int16_t)(-bounds.y - bounds.height), bounds.x, bounds.height,
                               bounds.width};
    }
    return bounds;
}

void st7920i_layout_paint(st7920i_layout *layout)
{
    st7920i_paragraph *paragraph = &layout->paragraph;
    st7920i_typesetter *setter = &paragraph->setter;
    st7920i_glyph *glyph = &setter->glyph;
    const st7920i_i24 x = st7920i_paragraph_indent(paragraph) + st7920i_glyph_x(setter);
    const st7920i_i24 y = paragraph->top + (int16_t)(paragraph->style->font->ascent + glyph->top);
    if (st7920i_styled_glyph_clip(&layout->viewport, glyph, x, y)) {
        st7920i_overlap_add(&layout->overlap, &glyph->picture.seen);
        st7920i_styled_glyph_draw(&layout->viewport, glyph);
    }
}
