/* Dirty marks: set by the box, read by the line. */
#include "marks.h"

#include <string.h>

#include "lines.h"

void st7920i_mark_box(const st7920_canvas *canvas, const st7920i_box *box)
{
    ST7920I_LEAF_POINTER(box);
    const st7920i_small left = box->left / 16;
    const st7920i_small words = (st7920i_small)(box->right / 16 + 1 - left);
    st7920i_small row = box->top;
    st7920i_small last = box->bottom;
    ST7920I_LEAF_POINTER(canvas);
    row = st7920i_row(canvas, row);
    last = st7920i_row(canvas, last);
    const st7920i_spot spot = st7920i_spot_of(canvas, row);
    st7920i_mark *mark = spot.marks + left;
    for (st7920i_mark rows = (st7920i_mark)-spot.bit;; rows = (st7920i_mark)UINT32_MAX) {
        row |= ST7920I_MARK_ROWS - 1;
        if (row >= last) {
            rows &= st7920i_rows_to(last);
        }
        st7920i_mark_across(mark, words, rows);
        if (row++ >= last) {
            return;
        }
        mark += canvas->columns;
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

/* On the folded panel a line runs on from the upper half into the lower. On the way, its marks skip
 * those of the other groups of rows. */
enum {
    FOLDED_WORDS = ST7920I_FOLDED_WIDTH / 16,
    FOLD_MARKS = (ST7920I_HALF_GROUPS - 1) * FOLDED_WORDS
};

uint16_t st7920i_line_marks(const st7920_canvas *canvas, uint8_t line)
{
    ST7920I_LEAF_POINTER(canvas);
    const st7920i_spot spot = st7920i_spot_of(canvas, line);
    st7920i_small left = st7920i_line_words(canvas);
    const st7920i_mark *mark = spot.marks + left;
    st7920i_small stop = 0;
    if (FOLD_MARKS != 0 && canvas->fold != 0) {
        mark += FOLD_MARKS;
        stop = FOLDED_WORDS;
    }
    for (unsigned words = 0;; stop = 0, mark -= FOLD_MARKS) {
        do {
            words *= 2;
            if ((st7920i_mark)(*--mark & spot.bit) != 0) {
                words |= 1;
            }
        } while (--left != stop);
        if (stop == 0) {
            return (uint16_t)words;
        }
    }
}

void st7920i_line_set_marks(st7920_canvas *canvas, uint8_t line, uint16_t words)
{
    ST7920I_LEAF_POINTER(canvas);
    const st7920i_spot spot = st7920i_spot_of(canvas, line);
    st7920i_small left = st7920i_line_words(canvas);
    st7920i_small stop = FOLD_MARKS != 0 && canvas->fold != 0 ? FOLDED_WORDS : 0;
    for (st7920i_mark *mark = spot.marks;; stop = 0, mark += FOLD_MARKS) {
        do {
            const st7920i_mark set = *mark | spot.bit;
            *mark++ = words & 1 ? set : set ^ spot.bit;
            words /= 2;
        } while (--left != stop);
        if (stop == 0) {
            return;
        }
    }
}
