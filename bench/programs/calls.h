/* Calls that take a constant struct, on the program's `canvas`. */
#ifndef BENCH_CALLS_H
#define BENCH_CALLS_H

#include <st7920gfx.h>

#define BITMAP(x, y, w, h, p, bit_order, where)                                                    \
    do {                                                                                           \
        static const st7920_bitmap b = {                                                           \
            .bits = (p), .width = (w), .height = (h), .order = (bit_order), .location = (where)};  \
        st7920_canvas_draw_bitmap(&canvas, x, y, &b, ST7920_OPAQUE);                               \
    } while (0)

#define STYLED(x, y, text, ...)                                                                    \
    do {                                                                                           \
        static const st7920_text_style s = {__VA_ARGS__};                                          \
        st7920_canvas_draw_styled_text(&canvas, x, y, &s, text, ST7920_UNTIL_NUL);                 \
    } while (0)

#endif
