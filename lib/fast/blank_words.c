#include "blank_words.h"

#include "../canvas/lines.h"

#if !ST7920_SMALL

void st7920i_blank_words(const st7920_canvas *canvas)
{
    const st7920i_u8 lines = st7920i_line_count(canvas);
    const st7920i_u8 words = st7920i_line_words(canvas);
    uint16_t *word = (uint16_t *)(void *)canvas->dots;
    for (st7920i_u8 line = 0; line != lines; line++) {
        uint16_t *const end = word + words;
        if (words % 4 == 0) {
            while (word != end && (word[0] | word[1] | word[2] | word[3]) == 0) {
                word += 4;
            }
        }
        uint8_t *mark = st7920i_group_marks(canvas, (uint8_t)line) + words - (end - word);
        const uint8_t bit = (uint8_t)st7920i_low_bit(line);
        for (; word != end; word++, mark++) {
            if (*word != 0) {
                *word = 0;
                *mark |= bit;
            }
        }
    }
}

#endif
