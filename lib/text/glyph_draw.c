#include "glyph_draw.h"

#include "../shapes/rect.h"

bool st7920i_glyph_clip(const st7920_canvas *canvas, st7920i_glyph *glyph)
{
    st7920i_picture *picture = &glyph->picture;
    picture->width = (uint16_t)((unsigned)glyph->width * picture->scale);
    picture->height = (uint16_t)((unsigned)glyph->height * picture->scale);
    picture->stride = st7920i_glyph_stride(glyph);
    return st7920i_picture_clip(canvas, picture);
}

static void draw_box(st7920_canvas *canvas, st7920i_glyph *glyph)
{
    const st7920i_picture *picture = &glyph->picture;
    st7920i_area area = {st7920i_near(picture->x), st7920i_near(picture->x + picture->width - 1),
                         st7920i_near(picture->y), st7920i_near(picture->y + picture->height - 1),
                         false};
    st7920i_draw_border(canvas, &area, picture->scale);
}

void st7920i_glyph_draw(st7920_canvas *canvas, st7920i_glyph *glyph)
{
    void (*const draw)(st7920_canvas *, st7920i_glyph *) =
        glyph->font != NULL ? glyph->font->kind->draw : draw_box;
    if (draw != NULL) {
        draw(canvas, glyph);
    } else {
        st7920i_picture_draw(canvas, &glyph->picture);
    }
}
