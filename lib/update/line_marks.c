#include "line_marks.h"

#include <string.h>

uint16_t st7920i_line_marks(const st7920_canvas *canvas, uint8_t line)
{
    const uint8_t *marks = st7920i_group_marks(canvas, line);
    const st7920i_u8 bit = st7920i_low_bit(line);
    unsigned words = 0;
    for (st7920i_u8 word = st7920i_line_words(canvas); word != 0; word--) {
        words = words * 2 | ((marks[word - 1] & bit) != 0);
    }
    return (uint16_t)words;
}

void st7920i_line_set_marks(st7920_canvas *canvas, uint8_t line, uint16_t words)
{
    uint8_t *mark = st7920i_group_marks(canvas, line);
    const st7920i_u8 bit = st7920i_low_bit(line);
    for (st7920i_u8 left = st7920i_line_words(canvas); left != 0; left--, mark++, words /= 2) {
        *mark = (uint8_t)(words & 1 ? *mark | bit : *mark & ~bit);
    }
}

bool st7920i_any_marks(const st7920_canvas *canvas)
{
    const uint8_t *mark = canvas->marks;
    for (st7920i_u8 left = st7920i_mark_count(canvas); left != 0; left--) {
        if (*mark++ != 0) {
            return true;
        }
    }
    return false;
}

void st7920i_clear_marks(st7920_canvas *canvas)
{
    memset(canvas->marks, 0, st7920i_mark_count(canvas));
}
