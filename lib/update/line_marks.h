/* A canvas's dirty marks, a line at a time. */
#ifndef ST7920I_LINE_MARKS_H
#define ST7920I_LINE_MARKS_H

#include "../canvas/lines.h"

/* Bit n is set if drawing touched word n. The line must be in memory. */
uint16_t st7920i_line_marks(const st7920_canvas *canvas, uint8_t line);
void st7920i_line_set_marks(st7920_canvas *canvas, uint8_t line, uint16_t words);

/* For a whole canvas; far quicker than going line by line. */
bool st7920i_any_marks(const st7920_canvas *canvas);

void st7920i_clear_marks(st7920_canvas *canvas);

#endif
