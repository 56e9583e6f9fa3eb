/* ATmega2560 firmware that plays the scene in SCENE_FILE with and without scrolling. For each
 * flush it prints a line: the mode, the cycles, and the microseconds that the bus would need. */
#include <avr/pgmspace.h>
#include <stdlib.h>

#include "../cpu/probe.h"
#include "scene.h"
#include "st7920gfx/scroll.h"
#include "st7920gfx/serial.h"

enum {
    HEADER_BYTES = sizeof SCENE_HEADER - 1
};

extern const uint8_t scene_file[];
__asm__(".pushsection .progmem.data,\"a\",@progbits\n"
        "scene_file: .incbin \"" SCENE_FILE "\"\n"
        ".popsection");

static uint32_t bus_us;

static st7920_status discard(void *context, const uint8_t *bytes, size_t count)
{
    (void)context;
    (void)bytes;
    (void)count;
    return ST7920_OK;
}

static void add_up_wait(void *context, uint16_t us)
{
    (void)context;
    bus_us += us;
}

static void print(const char *text)
{
    while (*text != '\0') {
        probe_put((uint8_t)*text++);
    }
}

static void play(bool scrolls)
{
    static const st7920_serial bus = {.send = discard, .wait = add_up_wait};
    static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    static uint16_t held[ST7920_SCROLL_WORDS(128, 64)];
    static uint8_t frame[SCENE_FRAME_BYTES];
    st7920_canvas canvas;
    st7920_display display;
    st7920_shadow shadow;
    st7920_scroll scroll;
    st7920_canvas_init(
        &canvas, &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / 2});
    st7920_display_init(&display,
                        &(st7920_display_config){.transport = st7920_serial_transport(&bus),
                                                 .canvas = &canvas,
                                                 .timing = ST7920_TIMING_FAST});
    if (scrolls) {
        st7920_display_use_scroll(
            &display, &scroll,
            &(st7920_scroll_config){.memory = held, .memory_words = sizeof held / 2});
    } else {
        st7920_display_use_shadow(&display, &shadow, held, sizeof held / 2);
    }

    const uint8_t *next = scene_file;
    for (uint8_t i = 0; i < SCENE_FRAMES; i++, next += HEADER_BYTES + SCENE_FRAME_BYTES) {
        char digits[11];
        memcpy_P(frame, next + HEADER_BYTES, sizeof frame);
        scene_draw(&canvas, frame);
        bus_us = 0;
        print(i == 0 ? "start " : scrolls ? "scroll " : "shadow ");
        probe_put(PROBE_START);
        st7920_display_flush(&display);
        probe_put(PROBE_STOP);
        print(" ");
        print(ultoa(bus_us, digits, 10));
        print("\n");
    }
}

int main(void)
{
    play(false);
    play(true);
    probe_put(PROBE_EXIT);
    return 0;
}
