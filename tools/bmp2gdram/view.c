#include "view.h"

image_view view_upright(const image *frame)
{
    image_view view = {.origin = frame->pixels,
                       .right = (ptrdiff_t)frame->layout,
                       .down = (ptrdiff_t)frame->layout * frame->width,
                       .width = frame->width,
                       .height = frame->height,
                       .layout = frame->layout};
    /* EXIF's 1 to 4 are upright, mirrored, both flips, and upended; 5 to 8 transpose first. */
    int code = frame->orientation ? frame->orientation - 1 : 0;
    view = code >= 4 ? view_transpose(view) : view;
    view = code % 4 == 1 || code % 4 == 2 ? view_mirror(view) : view;
    return code % 4 >= 2 ? view_upend(view) : view;
}

image_view view_crop(image_view view, image_area area)
{
    view.origin += area.x * view.right + area.y * view.down;
    view.width = area.width;
    view.height = area.height;
    return view;
}

image_view view_mirror(image_view view)
{
    view.origin += (view.width - 1) * view.right;
    view.right = -view.right;
    return view;
}

image_view view_upend(image_view view)
{
    view.origin += (view.height - 1) * view.down;
    view.down = -view.down;
    return view;
}

image_view view_transpose(image_view view)
{
    return (image_view){.origin = view.origin,
                        .right = view.down,
                        .down = view.right,
                        .width = view.height,
                        .height = view.width,
                        .layout = view.layout};
}

image_view view_turn_clockwise(image_view view)
{
    return view_mirror(view_transpose(view));
}
