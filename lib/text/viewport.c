#include "viewport.h"

#include "../canvas/fill.h"
#include "../canvas/turner.h"

void st7920i_viewport_open(st7920i_viewport *viewport, st7920_rotation rotation)
{
    st7920_canvas *canvas = viewport->canvas;
    viewport->outer_clip = canvas->clip;
    viewport->outer_orientation = canvas->orientation;
    canvas->turner = &st7920i_canvas_turner;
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
    viewport->across.origin = (int32_t)box->x + (from_right ? box->width : 0);
    viewport->down.origin = (int32_t)box->y + (from_bottom ? box->height : 0);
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

int st7920i_axis_project(st7920i_axis *axis, uint8_t scale, st7920i_i24 start, st7920i_i24 length)
{
    const int32_t dots = axis->origin + (int32_t)start * scale;
    axis->start = st7920i_near(dots);
    axis->end = st7920i_near(dots + (int32_t)length * scale);
    return (int16_t)(uint16_t)dots;
}

void st7920i_viewport_fill_background(const st7920i_viewport *viewport)
{
    if (st7920i_swap_ink(viewport->canvas)) {
        st7920i_fill(viewport->canvas, viewport->across.start, viewport->down.start,
                     viewport->across.end - 1, viewport->down.end - 1);
        st7920i_swap_ink(viewport->canvas);
    }
}
