/* Setting dirty marks; surface.h has their layout. */
#ifndef ST7920I_MARKS_H
#define ST7920I_MARKS_H

#include "surface.h"

ST7920I_INLINE size_t st7920i_marks_size(const st7920_canvas *canvas)
{
    return (uint8_t)(canvas->columns * (canvas->rows > ST7920I_HALF_ROWS ? 8 : 4));
}

/* Marks rows `first` to `last` of a half, from the mark that has the first. */
ST7920I_INLINE void st7920i_mark_down(st7920i_mark *mark, st7920i_small first, st7920i_small last)
{
    st7920i_mark rows = (st7920i_mark)-st7920i_row_bit(first);
    if (ST7920I_COLUMN_MARKS > 1) {
        first |= ST7920I_MARK_ROWS - 1;
        for (; first < last; first = (st7920i_small)(first + ST7920I_MARK_ROWS)) {
            *mark++ |= rows;
            rows = (st7920i_mark)UINT32_MAX;
        }
    }
    *mark |= (st7920i_mark)(rows & (2U * st7920i_row_bit(last) - 1));
}

/* Marks the word of x in any rows from `first` to `last`. */
void st7920i_mark_column(const st7920_canvas *canvas, st7920i_small x, st7920i_small first,
                         st7920i_small last);

/* Marks a box in panel coordinates. */
void st7920i_mark_box(const st7920_canvas *canvas, const st7920i_box *box);

#endif
