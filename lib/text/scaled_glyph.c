/* A glyph that is enlarged. */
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

void st7920_canvas_draw_scaled_glyph(st7920_canvas *canvas, st7920_pen *pen, uint32_t code,
                                     uint8_t scale)
{
    st7920i_viewport viewport = {.canvas = canvas, .scale = scale != 0 ? scale : 1};
    st7920i_viewport_move_to(&viewport, &(st7920_rect){pen->x, pen->y, 0, 0}, ST7920_ROTATION_0);
    st7920i_viewport_open(&viewport, ST7920_ROTATION_0);
    st7920i_glyph glyph = {.code = code};
    if (pen->solid && canvas->ink == ST7920_INK_XOR && place(&viewport, pen->font, &glyph)) {
        canvas->ink = ST7920_INK_CLEAR;
        glyph.picture.inverted = true;
        st7920i_styled_glyph_draw(&viewport, &glyph);
        glyph.picture.inverted = false;
        canvas->ink = ST7920_INK_XOR;
    }
    if (place(&viewport, pen->font, &glyph)) {
        if (pen->solid) {
            st7920i_viewport_fill_background(&viewport);
        }
        st7920i_styled_glyph_draw(&viewport, &glyph);
    }
    st7920i_viewport_close(&viewport);
    pen->x = (int16_t)st7920i_shifted(pen->x, (int)((unsigned)glyph.advance * viewport.scale));
}
