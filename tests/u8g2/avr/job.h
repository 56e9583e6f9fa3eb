/* What the firmware and the host both do with an array, so that their dots can be compared. */
#ifndef TESTS_U8G2_AVR_JOB_H
#define TESTS_U8G2_AVR_JOB_H

#include "st7920gfx.h"

enum {
    JOB_PORT = 0x3e, /* GPIOR0 */
    JOB_ARRAY_SIZE = 16000,
    JOB_DOT_BYTES = 128 * 64 / 8
};

/* Draws a glyph where the top edge may cut it, and gives out the pen and the dots. */
static inline void do_job(const uint8_t *array, uint16_t code, void (*put)(uint8_t byte))
{
    static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    st7920_canvas canvas;
    st7920_u8g2_font font;
    st7920_canvas_init(&canvas, &(st7920_canvas_config){128, 64, memory, sizeof memory / 2, 0});
    st7920_pen pen = {st7920_u8g2_font_init(&font, array), 9, (int16_t)(5 + code % 50), false};
    st7920_canvas_draw_glyph(&canvas, &pen, code);
    put((uint8_t)pen.x);
    for (unsigned at = 0; at < JOB_DOT_BYTES; at++) {
        put(((const uint8_t *)memory)[at]);
    }
}

#endif
