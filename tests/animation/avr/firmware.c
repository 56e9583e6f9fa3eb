/* Plays an animation of more than 64 KB, draws a bitmap that lies behind it, and dithers. It is
 * built for the host and for an ATmega2560, which must send the same bytes. */
#include <st7920gfx/animation.h>
#include <st7920gfx/dither.h>
#include <st7920gfx/serial.h>

#include "film.h"
#include "icon.h"

#ifdef __AVR__
#include <avr/io.h>
#define PUT(byte) (GPIOR0 = (byte))
#define WATCH_STACK(on) (GPIOR1 = (on))
#define FINISH(failed) (GPIOR2 = (failed))
#else
#include <stdio.h>
#define PUT(byte) putchar(byte)
#define WATCH_STACK(on) (void)(on)
#define FINISH(failed) (failed)
#endif

enum {
    GREY_WIDTH = 300
};

static st7920_status send(void *context, const uint8_t *bytes, size_t count)
{
    (void)context;
    while (count-- > 0) {
        PUT(*bytes++);
    }
    return ST7920_OK;
}

static void skip_wait(void *context, uint16_t us)
{
    (void)context;
    (void)us;
}

static bool play(void)
{
    static const st7920_serial bus = {.send = send, .wait = skip_wait};
    const st7920_display_config config = {.transport = st7920_serial_transport(&bus)};
    st7920_display display;
    st7920_player player;
    bool good = film.size > 0x10000 && st7920_display_init(&display, &config) == ST7920_OK &&
                st7920_player_init(&player, &display, &film) == ST7920_OK;
    for (int frame = 0; good && frame < film_frames + 2; frame++) {
        WATCH_STACK(1);
        good = st7920_player_show_next(&player, NULL) == ST7920_OK;
        WATCH_STACK(0);
    }
    return good;
}

static bool draw(void)
{
    static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    const st7920_canvas_config config = {.memory = memory, .memory_words = sizeof memory / 2};
    st7920_canvas canvas;
    if (st7920_canvas_init(&canvas, &config) != ST7920_OK) {
        return false;
    }
    st7920_canvas_draw_bitmap(&canvas, 3, 5, &icon, ST7920_OPAQUE);
    return send(NULL, (const uint8_t *)memory, 1024) == ST7920_OK;
}

static bool dither(st7920_dither_method method)
{
    static int16_t memory[ST7920_ATKINSON_WORDS(GREY_WIDTH)];
    static uint8_t row[GREY_WIDTH];
    const st7920_dither_config config = {method, GREY_WIDTH, 0, memory, sizeof memory / 2};
    st7920_dither state;
    if (st7920_dither_init(&state, &config) != ST7920_OK) {
        return false;
    }
    for (int y = 0; y < 64; y++) {
        for (int x = 0; x < GREY_WIDTH; x++) {
            row[x] = (uint8_t)(x * y + x);
        }
        st7920_dither_row(&state, row, row);
        send(NULL, row, (GREY_WIDTH + 7) / 8);
    }
    return true;
}

int main(void)
{
    bool good = play() && draw() && dither(ST7920_DITHER_NONE) && dither(ST7920_DITHER_BAYER) &&
                dither(ST7920_DITHER_FLOYD_STEINBERG) && dither(ST7920_DITHER_ATKINSON);
    return FINISH(!good);
}
