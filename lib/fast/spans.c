#include "spans.h"

#if !ST7920_SMALL

void st7920i_spans_put(st7920i_spans *spans, int left, int right)
{
    const st7920i_row row = spans->row;
    st7920i_row_step_down(&spans->row, spans->canvas, spans->stride);
    left = left > spans->columns.first ? left : spans->columns.first;
    right = right < spans->columns.last ? right : spans->columns.last;
    if (left > right) {
        return;
    }
    const st7920i_span span = st7920i_span_of(st7920i_narrow(left), st7920i_narrow(right));
    if (spans->ink == ST7920_INK_SET) {
        st7920i_row_ink_span(&row, &span, ST7920_INK_SET);
    } else {
        st7920i_row_ink_span(&row, &span, spans->ink);
    }
}

#endif
