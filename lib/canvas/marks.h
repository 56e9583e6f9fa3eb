/* Setting dirty marks; surface.h has their layout. */
#ifndef ST7920I_MARKS_H
#define ST7920I_MARKS_H

#include "surface.h"

ST7920I_INLINE size_t st7920i_marks_size(const st7920_canvas *canvas)
{
    return (uint8_t)(canvas->columns * (canvas->rows > ST7920I_HALF_ROWS ? 8 : 4));
}

/* Rows `first` to `last` of a column of words. */
void st7920i_mark_column(const st7920_canvas *canvas, st7920i_small column, st7920i_small first,
                         st7920i_small last);

/* A box in panel coordinates, which may be empty. */
void st7920i_mark_box(const st7920_canvas *canvas, const st7920i_box *box);

#endif
