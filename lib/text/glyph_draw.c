#include "glyph_draw.h"

#include "st7920gfx/shapes.h"

void st7920i_glyph_draw(st7920_canvas *canvas, st7920i_glyph *glyph)
{
    st7920i_picture *picture = &glyph->picture;
    picture->stride = st7920i_glyph_stride(glyph);
    if (glyph->font == NULL) {
        st7920_canvas_draw_rect(canvas, (int16_t)picture->x, (int16_t)picture->y, glyph->width,
                                glyph->height);
    } else if (glyph->font->kind->draw != NULL) {
        glyph->font->kind->draw(canvas, glyph);
    } else {
        st7920i_picture_draw(canvas, picture);
    }
}
