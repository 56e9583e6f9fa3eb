/* Dirty marks: set by the column, read by the line. */
#include "marks.h"

#include <string.h>

#include "lines.h"

void st7920i_mark_column(const st7920_canvas *canvas, st7920i_small column, st7920i_small first,
                         st7920i_small last)
{
    ST7920I_STRUCT_POINTER(canvas);
    const st7920i_small columns = canvas->columns;
    st7920i_mark *mark = st7920i_mark_at(canvas, column, first);
    st7920i_mark rows = (st7920i_mark)-st7920i_row_bit(first);
    first |= ST7920I_MARK_ROWS - 1;
    for (; first < last; first = (st7920i_small)(first + ST7920I_MARK_ROWS)) {
        *mark |= rows;
        mark += columns;
        rows = (st7920i_mark)UINT32_MAX;
    }
    *mark |= (st7920i_mark)(rows & (2U * st7920i_row_bit(last) - 1));
}

void st7920i_mark_box(const st7920_canvas *canvas, const st7920i_box *box)
{
    const st7920i_small first = st7920i_row(canvas, box->top);
    const st7920i_small last = st7920i_row(canvas, box->bottom);
    const st7920i_small end = box->right / 16;
    for (st7920i_small column = box->left / 16; column <= end; column++) {
        st7920i_mark_column(canvas, column, first, last);
    }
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

/* A line of the folded panel is two rows. From the marks of the first, those of the second are
 * this much further than they would be in one long row. */
enum {
    FOLD_MARKS = (ST7920I_HALF_ROWS / ST7920I_MARK_ROWS - 1) * (ST7920I_FOLDED_WIDTH / 16)
};

uint16_t st7920i_line_marks(const st7920_canvas *canvas, uint8_t line)
{
    ST7920I_STRUCT_POINTER(canvas);
    const st7920i_mark bit = st7920i_row_bit(line);
    const st7920i_mark *mark = st7920i_mark_at(canvas, 0, line);
    const st7920i_small count = st7920i_line_words(canvas);
    const st7920i_small columns = canvas->columns;
    unsigned words = 0;
    unsigned word_bit = 1;
    for (st7920i_small word = 0; word != count; word++, word_bit *= 2) {
        if (word == columns) {
            mark += FOLD_MARKS;
        }
        if ((st7920i_mark)(*mark++ & bit) != 0) {
            words |= word_bit;
        }
    }
    return (uint16_t)words;
}

void st7920i_line_set_marks(st7920_canvas *canvas, uint8_t line, uint16_t words)
{
    ST7920I_STRUCT_POINTER(canvas);
    const st7920i_mark bit = st7920i_row_bit(line);
    st7920i_mark *mark = st7920i_mark_at(canvas, 0, line);
    const st7920i_small count = st7920i_line_words(canvas);
    const st7920i_small columns = canvas->columns;
    for (st7920i_small word = 0; word != count; word++, words /= 2) {
        if (word == columns) {
            mark += FOLD_MARKS;
        }
        const st7920i_mark set = *mark | bit;
        *mark++ = words & 1 ? set : set ^ bit;
    }
}
