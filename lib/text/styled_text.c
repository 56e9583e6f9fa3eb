/* Styled text at a point. */
#include "layout.h"

/* All that comes before the glyphs. */
static void prepare(st7920i_layout *layout)
{
    const st7920_text_style *style = layout->paragraph.style;
    st7920i_viewport_open(&layout->viewport, style->rotation);
    if (style->background == ST7920_OPAQUE || style->valign != ST7920_VALIGN_TOP) {
        st7920i_paragraph_measure(&layout->paragraph);
        st7920i_layout_align(layout, style->valign, 0);
        if (style->background == ST7920_OPAQUE) {
            st7920i_viewport_fill_background(&layout->viewport);
        }
    }
}

void st7920_canvas_draw_styled_text(st7920_canvas *canvas, int16_t x, int16_t y,
                                    const st7920_text_style *style, const char *text, size_t length)
{
    st7920i_layout layout = {.viewport.canvas = canvas,
                             .paragraph = {.style = style, .text = text, .length = length}};
    st7920i_layout_open(&layout, x, y);
    prepare(&layout);
    st7920i_layout_draw(&layout);
}

st7920_rect st7920_text_measure(const st7920_text_style *style, const char *text, size_t length)
{
    st7920i_layout layout = {.paragraph = {.style = style, .text = text, .length = length}};
    st7920i_layout_open(&layout, 0, 0);
    st7920i_paragraph_measure(&layout.paragraph);
    st7920i_layout_align(&layout, style->valign, 0);
    return st7920i_layout_bounds(&layout);
}

bool st7920_text_is_covered(const st7920_text_style *style, const char *text, size_t length,
                            size_t *offset)
{
    st7920i_paragraph paragraph = {.style = style, .text = text, .length = length};
    const st7920i_glyph *glyph = &paragraph.setter.glyph;
    st7920i_start_line(&paragraph.setter, style);
    for (size_t start = 0; st7920i_paragraph_take(&paragraph) != '\0'; start = paragraph.at) {
        st7920i_set_character(&paragraph.setter);
        if (glyph->code != '\n' && glyph->font == NULL && glyph->width != 0) {
            if (offset != NULL) {
                *offset = start;
            }
            return false;
        }
    }
    return true;
}
