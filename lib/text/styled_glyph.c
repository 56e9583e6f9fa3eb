#include "styled_glyph.h"

#include "glyph_draw.h"
#include "st7920gfx/shapes.h"

bool st7920i_styled_glyph_clip(st7920i_viewport *viewport, st7920i_glyph *glyph, st7920i_i24 x,
                               st7920i_i24 y)
{
    st7920i_picture *picture = &glyph->picture;
    picture->x = st7920i_axis_project(&viewport->across, viewport->scale, x, glyph->width);
    picture->y = st7920i_axis_project(&viewport->down, viewport->scale, y, glyph->height);
    picture->seen = viewport->canvas->clip;
    return st7920i_range_cut(&picture->seen.y, viewport->down.start, viewport->down.end - 1) &&
           st7920i_range_cut(&picture->seen.x, viewport->across.start, viewport->across.end - 1);
}

static void draw_thick_box(st7920i_viewport *viewport)
{
    for (uint8_t ring = viewport->scale; ring != 0; ring--) {
        const int left = viewport->across.start++;
        const int top = viewport->down.start++;
        st7920_canvas_draw_rect(viewport->canvas, (int16_t)left, (int16_t)top,
                                (int16_t)(viewport->across.end-- - left),
                                (int16_t)(viewport->down.end-- - top));
    }
}

void st7920i_styled_glyph_draw(st7920i_viewport *viewport, st7920i_glyph *glyph)
{
    if (glyph->font == NULL) {
        draw_thick_box(viewport);
        return;
    }
    if (viewport->scale != 1) {
        st7920i_picture *picture = &glyph->picture;
        picture->enlargement = (uint8_t)(viewport->scale - 1);
        picture->origin_x = picture->x;
        picture->origin_y = picture->y;
        picture->x = picture->y = 0;
        picture->seen.x.first = picture->seen.y.first = 0;
        picture->seen.x.last = (uint8_t)(glyph->width - 1);
        picture->seen.y.last = (uint8_t)(glyph->height - 1);
    }
    st7920i_glyph_draw(viewport->canvas, glyph);
}
