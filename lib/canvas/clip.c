#include "clip.h"

#if INT_MAX == INT16_MAX
st7920i_range st7920i_cut(int16_t start, int16_t length, uint8_t low, uint8_t high)
{
    st7920i_range range = {UINT8_MAX, 0};
    if (length > 0 && start <= high) {
        /* From `start` to `high` is less than 2^16, and the sum no more than `high`. */
        const uint16_t room = (uint16_t)high - (uint16_t)start;
        const int16_t end = (uint16_t)length > room ? high : start + length - 1;
        if (end >= 0) {
            range.first = start > low ? (uint8_t)start : low;
            range.last = (uint8_t)end;
        }
    }
    return range;
}
#endif

bool st7920i_cut_rect(const st7920_rect *rect, const st7920i_box *bounds, st7920i_box *box)
{
    return st7920i_cut_box(rect->x, rect->y, rect->width, rect->height, bounds, box);
}
