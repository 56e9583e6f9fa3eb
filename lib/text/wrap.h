/* Where the lines of a text box end. */
#ifndef ST7920I_WRAP_H
#define ST7920I_WRAP_H

#include "paragraph.h"

/* A paragraph's `wrap`. It sets `ellipsis_left` too. */
void st7920i_wrap_line(st7920i_paragraph *paragraph);

#endif
