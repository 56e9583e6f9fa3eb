/* For size: a typical application, or hello with -DHELLO. Arguments are volatile so that nothing
 * folds away. */
#include "calls.h"

static volatile uint8_t port;
static volatile int16_t v;
static st7920_canvas canvas;
static st7920_display display;
static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];

static st7920_status send(void *context, const uint8_t *bytes, size_t count)
{
    (void)context;
    while (count-- != 0) {
        port = *bytes++;
    }
    return ST7920_OK;
}

static void wait(void *context, uint16_t us)
{
    (void)context;
    port = (uint8_t)us;
}

int main(void)
{
    static const st7920_serial bus = {.send = send, .wait = wait};
    st7920_canvas_init(
        &canvas, &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / 2});
    st7920_display_init(
        &display,
        &(st7920_display_config){.transport = st7920_serial_transport(&bus), .canvas = &canvas});
#ifdef HELLO
    st7920_canvas_draw_text(&canvas, 4, 4, &st7920_font_6x10_ascii, "Hello");
    st7920_canvas_draw_rect(&canvas, 0, 0, 128, 64);
    st7920_canvas_draw_line(&canvas, 0, 63, 127, 20);
    st7920_display_flush(&display);
#else
    static const uint8_t icon[8] ST7920_FLASH = {1, 2, 3, 4, 5, 6, 7, 8};
    static const st7920_text_style plain = {.font = &st7920_font_6x10_ascii};
    st7920_canvas_set_orientation(&canvas, ST7920_ROTATION_180, false);
    for (;;) {
        const int16_t n = v;
        st7920_canvas_clear(&canvas);
        st7920_canvas_draw_text(&canvas, 4 + n, 4, &st7920_font_6x10_ascii, "Hello");
        st7920_canvas_draw_rect(&canvas, n, n, 128 - n, 64 - n);
        st7920_canvas_draw_line(&canvas, n, 63 - n, 127 - n, 20 + n);
        st7920_canvas_draw_circle(&canvas, v, v, v);
        st7920_canvas_fill_circle(&canvas, v, v, v);
        st7920_canvas_fill_triangle(&canvas, v, v, v, v, v, v);
        st7920_canvas_draw_round_rect(&canvas, v, v, v, v, v);
        st7920_canvas_fill_round_rect(&canvas, v, v, v, v, v);
        BITMAP(v, v, 8, 8, icon, ST7920_LSB_FIRST, ST7920_IN_FLASH);
        STYLED(v, v, "Menu", .font = &st7920_font_6x10_ascii, .background = ST7920_OPAQUE);
        v = st7920_text_measure(&plain, "Menu", ST7920_UNTIL_NUL).width;
        st7920_canvas_set_ink(&canvas, v);
        st7920_canvas_fill_rect(&canvas, v, v, v, v);
        st7920_canvas_draw_pixel(&canvas, v, v);
        st7920_canvas_draw_hline(&canvas, v, v, v);
        st7920_canvas_draw_vline(&canvas, v, v, v);
        st7920_canvas_set_ink(&canvas, ST7920_INK_SET);
        st7920_display_flush(&display);
    }
#endif
}
