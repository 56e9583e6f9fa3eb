/* Setting dirty marks; surface.h has their layout. */
#ifndef ST7920I_MARKS_H
#define ST7920I_MARKS_H

#include "surface.h"

ST7920I_INLINE size_t st7920i_marks_size(const st7920_canvas *canvas)
{
    const st7920i_small half = (st7920i_small)(canvas->columns * (ST7920I_HALF_ROWS / 8));
    return (st7920i_small)(canvas->rows > ST7920I_HALF_ROWS ? 2 * half : half);
}

/* The bits of a mark for this row and those above it. */
ST7920I_INLINE st7920i_mark st7920i_rows_to(st7920i_small row)
{
    return (st7920i_mark)(2U * st7920i_row_bit(row % ST7920I_HALF_ROWS) - 1);
}

/* Sets the same bits in the marks of one or more words side by side. */
ST7920I_INLINE void st7920i_mark_across(st7920i_mark *mark, st7920i_small words, st7920i_mark rows)
{
    do {
        *mark++ |= rows;
    } while (--words != 0);
}

/* Marks the word of x in rows `first`, which is at `spot`, to `last`. */
ST7920I_INLINE void st7920i_mark_down(const st7920_canvas *canvas, st7920i_spot spot,
                                      st7920i_small x, st7920i_small first, st7920i_small last)
{
    st7920i_mark *mark = spot.marks + (st7920i_small)(x / 16);
    st7920i_mark rows = (st7920i_mark)-spot.bit;
    for (first |= ST7920I_MARK_ROWS - 1; first < last;
         first = (st7920i_small)(first + ST7920I_MARK_ROWS)) {
        *mark |= rows;
        mark += canvas->columns;
        rows = (st7920i_mark)UINT32_MAX;
        if (ST7920I_HALF_GROUPS == 1) {
            break; /* there are only two groups */
        }
    }
    *mark |= (st7920i_mark)(rows & st7920i_rows_to(last));
}

/* Marks a box in panel coordinates. */
void st7920i_mark_box(const st7920_canvas *canvas, const st7920i_box *box);

#endif
