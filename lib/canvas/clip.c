#include "clip.h"

bool st7920i_range_cut(st7920i_range *range, st7920i_i24 start, uint16_t length)
{
    if (start > range->last) {
        return false;
    }
    if (start > range->first) {
        range->first = (uint8_t)start;
    }
    const st7920i_i24 end = start + length;
    if (end <= range->first) {
        return false;
    }
    if (end <= range->last) {
        range->last = (uint8_t)(end - 1);
    }
    return range->first <= range->last;
}

bool st7920i_box_cut(st7920i_box *box, const st7920_rect *rect)
{
    if ((rect->width | rect->height) >= 0 &&
        st7920i_range_cut(&box->x, rect->x, (uint16_t)rect->width) &&
        st7920i_range_cut(&box->y, rect->y, (uint16_t)rect->height)) {
        return true;
    }
    st7920i_box_make_empty(box);
    return false;
}

static bool share(st7920i_range *shared, const st7920i_range *range, st7920i_i16 first,
                  st7920i_i16 last)
{
    if (first < range->first) {
        first = range->first;
    }
    if (last > range->last) {
        last = range->last;
    }
    shared->first = (uint8_t)first;
    shared->last = (uint8_t)last;
    return first <= last;
}

bool st7920i_area_clip(const st7920_canvas *canvas, const st7920i_area *area, st7920i_box *seen)
{
    return share(&seen->y, &canvas->clip.y, area->top, area->bottom) &&
           share(&seen->x, &canvas->clip.x, area->left, area->right);
}

st7920i_i16 st7920i_near(st7920i_i24 coordinate)
{
    if (coordinate > ST7920I_FAR) {
        return ST7920I_FAR;
    }
    return coordinate < -ST7920I_FAR ? -ST7920I_FAR : (st7920i_i16)coordinate;
}
