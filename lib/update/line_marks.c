#include "line_marks.h"

#include <string.h>

#include "../cpu/numbers.h"

st7920i_block st7920i_marks_take_block(uint8_t *marks, uint8_t length, uint8_t line, bool one_line)
{
    st7920i_u8 bit = st7920i_low_bit(line);
    unsigned words = 0;
    st7920i_u8 unlike = 0; /* the lines that differ from the first */
    uint8_t *mark = marks + length;
    do {
        st7920i_u8 rows = *--mark;
        words <<= 1;
        if ((rows & bit) != 0) {
            words |= 1;
            rows ^= UINT8_MAX;
        }
        unlike |= rows;
    } while (mark != marks);
    const st7920i_u8 like = one_line && words != 0 ? 0 : unlike ^ UINT8_MAX;

    st7920i_u8 others = UINT8_MAX;
    do {
        others ^= bit;
        bit = (st7920i_u8)(bit << 1);
        line++;
    } while ((bit & like) != 0);
    for (unsigned rest = words; rest != 0; rest >>= 1) {
        *mark++ &= (uint8_t)others;
    }
    return (st7920i_block){(uint16_t)words, line};
}

uint16_t st7920i_line_marks(const st7920_canvas *canvas, uint8_t line)
{
    const uint8_t *marks = st7920i_group_marks(canvas, line);
    const uint8_t bit = (uint8_t)st7920i_low_bit(line);
    uint16_t words = 0;
    for (uint8_t word = st7920i_line_words(canvas); word-- != 0;) {
        words = (uint16_t)(words << 1 | ((marks[word] & bit) != 0));
    }
    return words;
}

void st7920i_line_set_marks(st7920_canvas *canvas, uint8_t line, uint16_t words)
{
    uint8_t *marks = st7920i_group_marks(canvas, line);
    const uint8_t bit = (uint8_t)st7920i_low_bit(line);
    for (uint8_t word = 0; word < st7920i_line_words(canvas); word++, words >>= 1) {
        marks[word] = (uint8_t)((words & 1) != 0 ? marks[word] | bit : marks[word] & ~bit);
    }
}

bool st7920i_any_marks(const st7920_canvas *canvas)
{
    const uint8_t *marks = st7920i_group_marks(canvas, 0);
    for (uint8_t left = st7920i_mark_count(canvas); left != 0; left--) {
        if (*marks++ != 0) {
            return true;
        }
    }
    return false;
}

void st7920i_clear_marks(st7920_canvas *canvas)
{
    memset(st7920i_group_marks(canvas, 0), 0, st7920i_mark_count(canvas));
}
