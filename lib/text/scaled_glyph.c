/* A glyph that is enlarged. It is drawn upright, while the canvas is turned to it. */
#include "single_glyph.h"
#include "styled_glyph.h"

/* Finds the glyph, and returns whether any of it shows. */
static bool place(st7920i_viewport *viewport, const st7920_font *font, st7920i_glyph *glyph)
{
    if (!st7920i_single_glyph_find(font, glyph)) {
        glyph->advance = 0;
        return false;
    }
    return st7920i_styled_glyph_clip(viewport, glyph, glyph->left, glyph->top);
}

uint16_t st7920_canvas_draw_scaled_glyph(st7920_canvas *canvas, int16_t x, int16_t y,
                                         const st7920_glyph_style *style, uint32_t code,
                                         st7920_rotation rotation, uint8_t scale)
{
    st7920i_viewport viewport = {.canvas = canvas, .scale = scale != 0 ? scale : 1};
    st7920i_viewport_move_to(&viewport, &(st7920_rect){x, y, 1, 1}, rotation);
    st7920i_viewport_open(&viewport, rotation);
    st7920i_glyph glyph = {.code = code};
    if (style->solid && canvas->ink == ST7920_INK_XOR && place(&viewport, style->font, &glyph)) {
        canvas->ink = ST7920_INK_CLEAR;
        glyph.picture.inverted = true;
        st7920i_styled_glyph_draw(&viewport, &glyph);
        glyph.picture.inverted = false;
        canvas->ink = ST7920_INK_XOR;
    }
    if (place(&viewport, style->font, &glyph)) {
        if (style->solid) {
            st7920i_viewport_fill_background(&viewport);
        }
        st7920i_styled_glyph_draw(&viewport, &glyph);
    }
    st7920i_viewport_close(&viewport);
    return (uint16_t)((unsigned)glyph.advance * viewport.scale);
}
