/* Dirty marks: set by the column, read by the line. */
#include "marks.h"

#include <string.h>

#include "lines.h"

void st7920i_mark_column(const st7920_canvas *canvas, st7920i_small x, st7920i_small first,
                         st7920i_small last)
{
    ST7920I_STRUCT_POINTER(canvas);
    st7920i_mark *marks =
        (st7920i_mark *)canvas->marks + (st7920i_small)(x / 16 * ST7920I_COLUMN_MARKS);
    const st7920i_small half = (st7920i_small)(canvas->columns * ST7920I_COLUMN_MARKS);
    st7920i_mark rows = (st7920i_mark)-st7920i_row_bit(first % ST7920I_HALF_ROWS);
    st7920i_small group = first / ST7920I_MARK_ROWS;
    marks +=
        group < ST7920I_COLUMN_MARKS ? group : (st7920i_small)(group + half - ST7920I_COLUMN_MARKS);
    while (group != last / ST7920I_MARK_ROWS) {
        *marks++ |= rows;
        rows = (st7920i_mark)UINT32_MAX;
        if (++group == ST7920I_COLUMN_MARKS) {
            marks += (st7920i_small)(half - ST7920I_COLUMN_MARKS);
        }
    }
    *marks |= (st7920i_mark)(rows & (2U * st7920i_row_bit(last % ST7920I_HALF_ROWS) - 1));
}

void st7920i_mark_box(const st7920_canvas *canvas, const st7920i_box *box)
{
    ST7920I_STRUCT_POINTER(box);
    const st7920i_small left = box->left / 16;
    const st7920i_small columns = (st7920i_small)(box->right / 16 + 1 - left);
    st7920i_small row = box->top;
    st7920i_small last = box->bottom;
    ST7920I_STRUCT_POINTER(canvas);
    row = st7920i_row(canvas, row);
    last = st7920i_row(canvas, last);
    st7920i_mark rows = (st7920i_mark)-st7920i_row_bit(row % ST7920I_HALF_ROWS);
    do {
        st7920i_small index = left;
        if (row >= ST7920I_HALF_ROWS) {
            index = (st7920i_small)(index + canvas->columns);
        }
        index = (st7920i_small)(index * ST7920I_COLUMN_MARKS +
                                row / ST7920I_MARK_ROWS % ST7920I_COLUMN_MARKS);
        row |= ST7920I_MARK_ROWS - 1;
        if (row >= last) {
            rows &= (st7920i_mark)(2U * st7920i_row_bit(last % ST7920I_HALF_ROWS) - 1);
        }
        st7920i_mark *mark = (st7920i_mark *)canvas->marks + index;
        st7920i_small more = columns;
        do {
            *mark |= rows;
            mark += ST7920I_COLUMN_MARKS;
            ST7920I_KEEP(mark);
        } while (--more != 0);
        rows = (st7920i_mark)UINT32_MAX;
    } while (row++ < last);
}

void st7920i_clear_marks(st7920_canvas *canvas)
{
    memset(canvas->marks, 0, st7920i_marks_size(canvas));
}

bool st7920i_any_marks(const st7920_canvas *canvas)
{
    const uint32_t ST7920I_MAY_ALIAS *marks = (const uint32_t *)canvas->marks;
    st7920i_small left = (st7920i_small)(st7920i_marks_size(canvas) / sizeof *marks);
    do {
        if (*marks++ != 0) {
            return true;
        }
    } while (--left != 0);
    return false;
}

/* On the folded panel a line runs on from the upper half into the lower, and so do its marks. */
ST7920I_INLINE st7920i_mark *first_mark(const st7920_canvas *canvas, uint8_t line)
{
    return st7920i_mark_at(st7920i_spot_of(canvas, line), 0);
}

uint16_t st7920i_line_marks(const st7920_canvas *canvas, uint8_t line)
{
    ST7920I_STRUCT_POINTER(canvas);
    const st7920i_mark bit = st7920i_row_bit(line % ST7920I_HALF_ROWS);
    st7920i_small left = st7920i_line_words(canvas);
    const st7920i_mark *mark =
        first_mark(canvas, line) + (st7920i_small)(left * ST7920I_COLUMN_MARKS);
    unsigned words = 0;
    do {
        mark -= ST7920I_COLUMN_MARKS;
        words *= 2;
        if ((st7920i_mark)(*mark & bit) != 0) {
            words |= 1;
        }
    } while (--left != 0);
    return (uint16_t)words;
}

void st7920i_line_set_marks(st7920_canvas *canvas, uint8_t line, uint16_t words)
{
    ST7920I_STRUCT_POINTER(canvas);
    const st7920i_mark bit = st7920i_row_bit(line % ST7920I_HALF_ROWS);
    st7920i_small left = st7920i_line_words(canvas);
    st7920i_mark *mark = first_mark(canvas, line);
    do {
        const st7920i_mark set = *mark | bit;
        *mark = words & 1 ? set : set ^ bit;
        mark += ST7920I_COLUMN_MARKS;
        words /= 2;
    } while (--left != 0);
}
