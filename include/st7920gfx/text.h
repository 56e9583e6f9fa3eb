/* Plain UTF-8 text. layout.h has the other encodings, alignment, scaling and wrapping. */
#ifndef ST7920GFX_TEXT_H
#define ST7920GFX_TEXT_H

#include "canvas.h"
#include "font.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Draws a NUL-terminated string from RAM with its top left corner at (x, y), in the ink of the
 * canvas on a transparent background. A newline starts the next line at x. A character that the
 * font lacks, or a broken sequence, shows as a box.
 * Returns the x at which more text would follow, at most INT16_MAX. */
int16_t st7920_canvas_draw_text(st7920_canvas *canvas, int16_t x, int16_t y,
                                const st7920_font *font, const char *text);

#ifdef __cplusplus
}
#endif

#endif
