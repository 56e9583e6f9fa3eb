#include "viewport.h"

#include "../canvas/fill.h"
#include "../canvas/orientation.h"
#include "glyph_draw.h"

void st7920i_viewport_open(st7920i_viewport *viewport, st7920_rotation rotation)
{
    st7920_canvas *canvas = viewport->canvas;
    viewport->outer_clip = canvas->clip;
    viewport->outer_orientation = canvas->orientation;
    if (st7920i_box_is_empty(&canvas->clip)) {
        return;
    }
    st7920i_box_to_panel(canvas, &canvas->clip);
    for (uint8_t turns = rotation % 4U; turns != 0; turns--) {
        st7920i_viewport_turn(viewport, st7920_canvas_get_width(canvas));
        canvas->orientation = st7920i_turned(canvas->orientation);
    }
    st7920i_box_from_panel(canvas, &canvas->clip);
}

void st7920i_viewport_close(const st7920i_viewport *viewport)
{
    viewport->canvas->clip = viewport->outer_clip;
    viewport->canvas->orientation = viewport->outer_orientation;
}

void st7920i_viewport_move_to(st7920i_viewport *viewport, const st7920_rect *box,
                              st7920_rotation rotation)
{
    const bool from_right = ((rotation + 1U) & 2) != 0 && box->width > 0;
    const bool from_bottom = (rotation & 2) != 0 && box->height > 0;
    viewport->x = (int32_t)box->x + (from_right ? box->width : 0);
    viewport->y = (int32_t)box->y + (from_bottom ? box->height : 0);
}

void st7920i_viewport_open_in(st7920i_viewport *viewport, const st7920_rect *box,
                              st7920_rotation rotation)
{
    const st7920i_box outer_clip = viewport->canvas->clip;
    st7920i_box_cut(&viewport->canvas->clip, box);
    st7920i_viewport_move_to(viewport, box, rotation);
    st7920i_viewport_open(viewport, rotation);
    viewport->outer_clip = outer_clip;
}

/* Exact as far from the canvas as any glyph can reach. */
static st7920i_i24 scaled(const st7920i_viewport *viewport, const int32_t *origin, st7920i_i24 at)
{
    const int32_t dots = *origin + (int32_t)at * viewport->scale;
    return dots > ST7920I_LENGTH_LIMIT    ? ST7920I_LENGTH_LIMIT
           : dots < -ST7920I_LENGTH_LIMIT ? -ST7920I_LENGTH_LIMIT
                                          : (st7920i_i24)dots;
}

void st7920i_viewport_project(const st7920i_viewport *viewport, st7920i_i24 left, st7920i_i24 width,
                              st7920i_i24 height, st7920i_area *area)
{
    area->left = st7920i_near(scaled(viewport, &viewport->x, left));
    area->right = st7920i_near(scaled(viewport, &viewport->x, left + width));
    area->top = st7920i_near(scaled(viewport, &viewport->y, 0));
    area->bottom = st7920i_near(scaled(viewport, &viewport->y, height));
}

void st7920i_viewport_fill_background(const st7920i_viewport *viewport, st7920i_area *area)
{
    area->right--;
    area->bottom--;
    area->patterned = false;
    st7920i_fill_background(viewport->canvas, area);
}

bool st7920i_viewport_place(const st7920i_viewport *viewport, st7920i_glyph *glyph)
{
    st7920i_picture *picture = &glyph->picture;
    picture->x = scaled(viewport, &viewport->x, picture->x);
    picture->y = scaled(viewport, &viewport->y, picture->y);
    picture->scale = viewport->scale;
    return st7920i_glyph_clip(viewport->canvas, glyph);
}
