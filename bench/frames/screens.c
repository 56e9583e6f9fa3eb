/* For frame time on an ATmega328P: clear, redraw everything, flush. Four screens of 33 frames; the
 * first of each is not counted. -DDIGEST adds the digest, -DBAND draws in bands of 8 rows, and
 * board.h has the options for the timing and the bus. */
#include <avr/io.h>
#include <stdlib.h>

#include "board.h"

#ifdef BAND
enum {
    ROWS = 8
};
#else
enum {
    ROWS = 64
};
#endif

static st7920_canvas canvas;
static st7920_display display;
static uint16_t memory[ST7920_CANVAS_WORDS(128, ROWS)];
static uint8_t t;

static void text(int16_t x, int16_t y, const char *string)
{
    st7920_canvas_draw_text(&canvas, x, y, &f6x10, string);
}

static void status(st7920_canvas *c, void *context)
{
    (void)context;
    char digits[8];
    st7920_canvas_draw_rect(c, 0, 0, 128, 64);
    text(25, 2, "Boiler status");
    st7920_canvas_draw_hline(c, 0, 13, 128);
    text(4, 17, "Temp:"), text(64, 17, utoa(195 + t, digits, 10)), text(94, 17, "C");
    text(4, 29, "Fan:"), text(64, 29, utoa(1200 + 37 * t, digits, 10)), text(94, 29, "rpm");
    text(4, 41, "Mode: automatic");
    st7920_canvas_draw_rect(c, 4, 54, 120, 7);
    st7920_canvas_fill_rect(c, 6, 56, 70, 3);
}

static void menu(st7920_canvas *c, void *context)
{
    (void)context;
    static const char *const items[] = {"Start print", "Temperature", "Move axis", "Settings"};
    for (uint8_t i = 0; i < 4; i++) {
        if (i == t % 4) {
            st7920_canvas_fill_rect(c, 0, 16 * i + 1, 128, 14);
            st7920_canvas_set_ink(c, ST7920_INK_CLEAR);
        }
        text(4, 16 * i + 3, items[i]), text(118, 16 * i + 3, ">");
        st7920_canvas_set_ink(c, ST7920_INK_SET);
    }
}

static void sprite(st7920_canvas *c, void *context)
{
    (void)context;
    static const uint8_t ball[32] ST7920_FLASH = {0x07, 0xe0, 0x18, 0x18, 0x20, 0x04, 0x42, 0x42,
                                                  0x42, 0x42, 0x81, 0x81, 0x81, 0x81, 0x81, 0x81,
                                                  0x99, 0x99, 0x81, 0x81, 0x90, 0x09, 0x48, 0x12,
                                                  0x47, 0xe2, 0x20, 0x04, 0x18, 0x18, 0x07, 0xe0};
    static const st7920_bitmap bitmap = {
        .bits = ball, .width = 16, .height = 16, .location = ST7920_IN_FLASH};
    text(0, 0, "Score 120");
    st7920_canvas_draw_hline(c, 0, 62, 128);
    st7920_canvas_draw_bitmap(c, 4 + 3 * t, 12 + t, &bitmap, ST7920_OPAQUE);
}

static void page(st7920_canvas *c, void *context)
{
    (void)c, (void)context;
    for (uint8_t line = 0; line < 6; line++) {
        char string[22] = {0};
        for (uint8_t i = 0; i < 21; i++) {
            string[i] =
                (i + line + t) % 6 == 5 ? ' ' : 'a' + (uint8_t)(i * 7 + line * 5 + t * 3) % 26;
        }
        text(1, 1 + 10 * line + line / 2, string);
    }
}

int main(void)
{
    static st7920_draw_function *const screens[] = {status, menu, sprite, page};
    st7920_canvas_init(&canvas, &(st7920_canvas_config){.memory = memory,
                                                        .memory_words = sizeof memory / 2,
                                                        .band_rows = ROWS % 64});
    board_open_display(&display, &canvas);
#ifdef DIGEST
    static st7920_digest digest;
    static uint16_t sums[ST7920_DIGEST_WORDS(128, 64)];
    st7920_display_use_digest(&display, &digest, sums, ST7920_DIGEST_WORDS(128, 64));
#endif
    for (uint8_t screen = 0; screen < 4; screen++) {
        for (t = 0; t <= 32; t++) {
            mark(MARK_START);
#ifdef BAND
            st7920_display_flush_bands(&display, screens[screen], NULL, NULL);
#else
            st7920_canvas_clear(&canvas);
            screens[screen](&canvas, NULL);
            st7920_display_flush(&display);
#endif
            mark(MARK_STOP);
        }
    }
    mark(MARK_EXIT);
}
