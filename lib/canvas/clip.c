#include "clip.h"

bool st7920i_range_cut(st7920i_range *range, int first, int last)
{
    if (first < range->first) {
        first = range->first;
    }
    if (last > range->last) {
        last = range->last;
    }
    range->first = (uint8_t)first;
    range->last = (uint8_t)last;
    return first <= last;
}

bool st7920i_box_cut(st7920i_box *box, const st7920_rect *rect)
{
    if (st7920i_range_cut(&box->x, rect->x, st7920i_last_of(rect->x, rect->width)) &&
        st7920i_range_cut(&box->y, rect->y, st7920i_last_of(rect->y, rect->height))) {
        return true;
    }
    st7920i_box_make_empty(box);
    return false;
}

int st7920i_forward(int at, unsigned distance)
{
    return distance > INT16_MAX - (unsigned)at ? INT16_MAX : (int)((unsigned)at + distance);
}

int st7920i_back(int at, unsigned distance)
{
    return distance > (unsigned)at - (unsigned)INT16_MIN ? INT16_MIN
                                                         : (int)((unsigned)at - distance);
}

int st7920i_last_of(int start, int length)
{
    return length > 0 ? st7920i_forward(start, (unsigned)length - 1) : INT16_MIN;
}

int st7920i_near(int32_t coordinate)
{
    if (coordinate > ST7920I_FAR) {
        return ST7920I_FAR;
    }
    return coordinate < -ST7920I_FAR ? -ST7920I_FAR : (int)coordinate;
}
