/* The rows of a filled shape, one below the other. */
#ifndef ST7920I_FAST_SPANS_H
#define ST7920I_FAST_SPANS_H

#include "panel.h"

typedef struct st7920i_spans {
    st7920i_row row;
    const st7920_canvas *canvas;
    st7920i_range columns;
    uint8_t ink, stride;
} st7920i_spans;

/* Starts at row y of the panel. Only the `columns` will be drawn. */
ST7920I_ALWAYS_INLINE void st7920i_spans_start(st7920i_spans *spans, const st7920_canvas *canvas,
                                               st7920i_range columns, st7920i_u8 y)
{
    spans->row = st7920i_row_at(canvas, y);
    spans->canvas = canvas;
    spans->columns.first = columns.first;
    spans->columns.last = columns.last;
    spans->ink = canvas->ink;
    spans->stride = canvas->stride;
}

/* Inks the row, which must be in memory, and moves down. */
void st7920i_spans_put(st7920i_spans *spans, int left, int right);

#endif
