/* The state of the chip's text that the start-up sequence alone does not restore: the display
 * shift, reversed lines, and blank DDRAM. The functions that send are for use within a call. */
#ifndef ST7920I_TEXT_MODES_H
#define ST7920I_TEXT_MODES_H

#include "chip.h"

/* Makes every later start-up sequence restore them. Only programs that need it link the code. */
void st7920i_keep_text_modes(st7920_display *display);

/* Records that the text of `chips` has moved left by `words`, modulo 16. */
void st7920i_record_shift(st7920_display *display, uint8_t chips, uint8_t words);

/* Sets the wanted shift from any other, and moves the cursor home. */
void st7920i_restore_shift(st7920_display *display);

/* Toggles line `index` % 4 of chip `index` / 4, unless it is as the caller wants it. */
void st7920i_restore_reverse(st7920_display *display, uint8_t index);

/* Blanks DDRAM line 0 to 3, but for the text layer's part of it, which that layer is made to send
 * again. Unlike Clear, this does not make the text flash. */
void st7920i_scrub_line(st7920_display *display, uint8_t line);

#endif
