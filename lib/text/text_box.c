/* Styled text in a box. */
#include "ellipsis.h"
#include "layout.h"
#include "wrap.h"

static st7920_valign valign_of(const st7920_text_style *style)
{
    return style->valign != ST7920_VALIGN_BASELINE ? style->valign : ST7920_VALIGN_TOP;
}

/* The viewport's origin is the corner of the box, already turned to the text. */
static void fit_box(st7920i_layout *layout, const st7920_rect *box)
{
    st7920i_paragraph *paragraph = &layout->paragraph;
    const st7920_text_style *style = paragraph->style;
    const unsigned width = (unsigned)st7920i_width_for(style, box);
    const uint8_t scale = layout->viewport.scale;
    paragraph->box_width = (int16_t)(width / scale);
    paragraph->box_height = (int16_t)((unsigned)st7920i_height_for(style, box) / scale);
    paragraph->wrap = st7920i_wrap_line;
    paragraph->setter.read = st7920i_read_with_ellipsis;
    if (style->ellipsis) {
        st7920i_ellipsis_choose(paragraph);
    }
    /* Dots that are too few for one of the font's. */
    const uint8_t spare = (uint8_t)(width % scale);
    layout->viewport.across.origin += style->align == ST7920_ALIGN_RIGHT    ? spare
                                      : style->align == ST7920_ALIGN_CENTER ? spare / 2
                                                                            : 0;
}

/* All that comes before the glyphs. */
static void prepare(st7920i_layout *layout, const st7920_rect *box)
{
    const st7920_text_style *style = layout->paragraph.style;
    st7920i_viewport *viewport = &layout->viewport;
    st7920i_viewport_open_in(viewport, box, style->rotation);
    fit_box(layout, box);
    if (valign_of(style) != ST7920_VALIGN_TOP) {
        st7920i_paragraph_measure(&layout->paragraph);
        st7920i_layout_align(layout, valign_of(style), st7920i_height_for(style, box));
    }
    if (style->background == ST7920_OPAQUE) {
        viewport->across.start = viewport->down.start = 0;
        viewport->across.end = viewport->down.end = ST7920I_FAR;
        st7920i_viewport_fill_background(viewport); /* all of the clip */
    }
}

size_t st7920_canvas_draw_text_box(st7920_canvas *canvas, const st7920_rect *box,
                                   const st7920_text_style *style, const char *text, size_t length)
{
    st7920i_layout layout = {.viewport.canvas = canvas,
                             .paragraph = {.style = style, .text = text, .length = length}};
    st7920i_layout_open(&layout, 0, 0);
    prepare(&layout, box);
    st7920i_layout_draw(&layout);
    return layout.paragraph.next;
}

size_t st7920_text_measure_box(const st7920_text_style *style, const st7920_rect *box,
                               const char *text, size_t length, st7920_rect *bounds)
{
    st7920i_layout layout = {.paragraph = {.style = style, .text = text, .length = length}};
    st7920i_layout_open(&layout, 0, 0);
    st7920i_viewport_move_to(&layout.viewport, box, style->rotation);
    for (uint8_t turns = style->rotation % 4U; turns != 0; turns--) {
        st7920i_viewport_turn(&layout.viewport, 0);
    }
    fit_box(&layout, box);
    st7920i_paragraph_measure(&layout.paragraph);
    st7920i_layout_align(&layout, valign_of(style), st7920i_height_for(style, box));
    if (bounds != NULL) {
        *bounds = st7920i_layout_bounds(&layout);
    }
    return layout.paragraph.next;
}
