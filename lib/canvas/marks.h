/* Setting dirty marks; surface.h has their layout. */
#ifndef ST7920I_MARKS_H
#define ST7920I_MARKS_H

#include "surface.h"

ST7920I_INLINE size_t st7920i_marks_size(const st7920_canvas *canvas)
{
    return (size_t)(uint8_t)(canvas->rows + 15) / 16 * canvas->columns * 2;
}

/* Marks rows `first` to `last` of a column of words. */
ST7920I_INLINE void st7920i_mark_column(st7920_canvas *canvas, st7920i_small column,
                                        st7920i_small first, st7920i_small last)
{
    const st7920i_small columns = canvas->columns;
    st7920i_lane *mark = st7920i_row_marks(canvas, first) + column;
    st7920i_lane rows = (st7920i_lane)-st7920i_lane_bit(first);
    first |= ST7920I_LANE_BITS - 1;
    for (; first < last; first = (st7920i_small)(first + ST7920I_LANE_BITS)) {
        *mark |= rows;
        mark += columns;
        rows = ST7920I_FULL_LANE;
    }
    *mark |= (st7920i_lane)(rows & (2U * st7920i_lane_bit(last) - 1));
}

#endif
