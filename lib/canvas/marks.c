/* Dirty marks: set by the box, read by the line. */
#include <string.h>

#include "lines.h"
#include "marks.h"

void st7920i_mark(st7920_canvas *canvas, st7920i_small left, st7920i_small top, st7920i_small right,
                  st7920i_small bottom)
{
    for (st7920i_small column = left / 16; column <= right / 16; column++) {
        st7920i_mark_column(canvas, column, st7920i_row(canvas, top), st7920i_row(canvas, bottom));
    }
}

void st7920i_clear_marks(st7920_canvas *canvas)
{
    memset(canvas->marks, 0, st7920i_marks_size(canvas));
}

bool st7920i_any_marks(const st7920_canvas *canvas)
{
    /* A whole canvas has a multiple of 32 rows, so four bytes of marks a column. */
    const uint16_t *marks = (const uint16_t *)(const void *)canvas->marks;
    const uint16_t *end = marks + (st7920i_small)(canvas->rows / 16 * canvas->columns);
    do {
        if ((marks[0] | marks[1]) != 0) {
            return true;
        }
        marks += 2;
    } while (marks != end);
    return false;
}

/* A line of the folded panel is two rows, the second 32 below the first. */
static st7920i_lane *next_mark(const st7920_canvas *canvas, st7920i_lane *mark, st7920i_small word)
{
    return mark + (word == canvas->columns ? 1 + (32 / ST7920I_LANE_BITS - 1) * 8 : 1);
}

uint16_t st7920i_line_marks(const st7920_canvas *canvas, uint8_t line)
{
    const st7920i_lane bit = st7920i_lane_bit(line);
    const st7920i_small count = st7920i_line_words(canvas);
    st7920i_lane *mark = st7920i_row_marks(canvas, line);
    unsigned words = 0;
    for (st7920i_small word = 1;; word++) {
        words = words >> 1 | (*mark & bit ? 0x8000U : 0);
        if (word == count) {
            return (uint16_t)(words >> (16 - count));
        }
        mark = next_mark(canvas, mark, word);
    }
}

void st7920i_line_set_marks(st7920_canvas *canvas, uint8_t line, uint16_t words)
{
    const st7920i_lane bit = st7920i_lane_bit(line);
    const st7920i_small count = st7920i_line_words(canvas);
    st7920i_lane *mark = st7920i_row_marks(canvas, line);
    for (st7920i_small word = 1;; word++, words >>= 1) {
        *mark = (st7920i_lane)(words & 1 ? *mark | bit : *mark & ~bit);
        if (word == count) {
            return;
        }
        mark = next_mark(canvas, mark, word);
    }
}
