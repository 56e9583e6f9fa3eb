#include "clip.h"

bool st7920i_cut_rect(const st7920_rect *rect, st7920i_box bounds, st7920i_box *box)
{
    return st7920i_cut_box(rect->x, rect->y, rect->width, rect->height, &bounds, box);
}
