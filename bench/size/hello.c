/* "Hello": start a serial panel through a trivial byte callback, draw a string, a frame and a
 * line, and send them. MODE picks the memory mode. */
#include "st7920gfx.h"

#define MARKS 1
#define SHADOW 2
#define BAND 3
#define SCROLL 4
#define DIGEST 5

#ifndef MODE
#define MODE MARKS
#endif

static volatile uint8_t port;
static st7920_canvas canvas;
static st7920_display display;
static uint16_t memory[MODE == BAND ? ST7920_BAND_WORDS(128, 8) : ST7920_CANVAS_WORDS(128, 64)];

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

static void draw(st7920_canvas *target, void *context)
{
    (void)context;
    st7920_canvas_draw_text(target, 4, 4, &st7920_font_6x10_ascii, "Hello");
    st7920_canvas_draw_rect(target, 0, 0, 128, 64);
    st7920_canvas_draw_line(target, 0, 63, 127, 20);
}

int main(void)
{
    static const st7920_serial bus = {.send = send, .wait = wait};
    st7920_canvas_init(&canvas, &(st7920_canvas_config){.memory = memory,
                                                        .memory_words = sizeof memory / 2,
                                                        .band_rows = MODE == BAND ? 8 : 0});
    st7920_display_init(
        &display,
        &(st7920_display_config){.transport = st7920_serial_transport(&bus), .canvas = &canvas});
#if MODE == SHADOW
    static st7920_shadow shadow;
    static uint16_t shadow_memory[ST7920_SHADOW_WORDS(128, 64)];
    st7920_display_use_shadow(&display, &shadow, shadow_memory, sizeof shadow_memory / 2);
#elif MODE == DIGEST
    static st7920_digest digest;
    static uint16_t sums[ST7920_DIGEST_WORDS(128, 64)];
    st7920_display_use_digest(&display, &digest, sums, sizeof sums / 2);
#elif MODE == SCROLL
    static st7920_scroll scroll;
    static uint16_t scroll_memory[ST7920_SCROLL_WORDS(128, 64)];
    st7920_display_use_scroll(
        &display, &scroll,
        &(st7920_scroll_config){.memory = scroll_memory, .memory_words = sizeof scroll_memory / 2});
#endif
#if MODE == BAND
    return (int)st7920_display_flush_bands(&display, draw, NULL, NULL);
#else
    draw(&canvas, NULL);
    return (int)st7920_display_flush(&display);
#endif
}
