/* Reading and clearing a canvas's dirty marks. In a set of words, bit n is word n of a line. */
#ifndef ST7920I_LINE_MARKS_H
#define ST7920I_LINE_MARKS_H

#include "../canvas/lines.h"

/* Lines of one group, in each of which the same words are marked. */
typedef struct st7920i_block {
    uint16_t words;
    uint8_t end; /* the line after the last */
} st7920i_block;

/* Unmarks and returns the longest block that starts at `line`. `marks` are the `length` marks of
 * its group. With `one_line`, only a block with no words is longer than a line. */
st7920i_block st7920i_marks_take_block(uint8_t *marks, uint8_t length, uint8_t line, bool one_line);

/* `line` is below st7920i_line_count. */
uint16_t st7920i_line_marks(const st7920_canvas *canvas, uint8_t line);
void st7920i_line_set_marks(st7920_canvas *canvas, uint8_t line, uint16_t words);

bool st7920i_any_marks(const st7920_canvas *canvas);
void st7920i_clear_marks(st7920_canvas *canvas);

/* The line count, less the lines of a band that hang over the end of the panel. */
static inline uint8_t st7920i_lines_on_panel(const st7920_canvas *canvas)
{
    const uint8_t lines = st7920i_line_count(canvas);
    const uint8_t room = (uint8_t)(st7920i_panel_height(canvas) - canvas->band_top);
    return lines < room ? lines : room;
}

#endif
