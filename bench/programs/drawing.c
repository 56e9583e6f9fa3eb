/* Drawing speed on AVR: 64 calls of each of the workloads in u8g2.tsv. After a call come its
 * arguments a[0], a[1]... as pairs: the least value, and how many values there are. */
#include "../cpu/workload.h"
#include "calls.h"

#define T "Temp 215/220 C  Fan 9"
#define B8(n)                                                                                      \
    (n) * 37 & 255, (n)*91 & 255, (n)*13 & 255, (n)*201 & 255, (n)*57 & 255, (n)*149 & 255,        \
        (n)*111 & 255, (n)*73 & 255
#define B32(n) B8((n) + 1), B8((n) + 2), B8((n) + 3), B8((n) + 4)
#define DO(call, ...) st7920_canvas_##call(&canvas, __VA_ARGS__)
#define TIME(name, call, ...)                                                                      \
    do {                                                                                           \
        prepare((const int16_t[12]){__VA_ARGS__});                                                 \
        workload_begin(#name, rotation != ST7920_ROTATION_0 ? "_180" : "");                        \
        probe_put(PROBE_START);                                                                    \
        for (uint8_t i = 0; i < CALLS; i++) {                                                      \
            const int16_t *a = arguments[i];                                                       \
            __asm__ volatile("" ::"r"(a));                                                         \
            call;                                                                                  \
        }                                                                                          \
        probe_put(PROBE_STOP);                                                                     \
        workload_end(CALLS);                                                                       \
    } while (0)

static const uint8_t fbits[] ST7920_FLASH = {B32(0), B32(4), B32(8), B32(12)};
static const st7920_text_style plain = {.font = &st7920_font_6x10_ascii};
static int16_t arguments[CALLS][6];
static uint8_t bits[128];
static st7920_rotation rotation;
static volatile uint8_t port;

static void prepare(const int16_t *ranges)
{
    for (uint8_t call = 0; call < CALLS; call++) {
        for (uint8_t i = 0; i < 6 && ranges[2 * i + 1] != 0; i++) {
            arguments[call][i] = (int16_t)(ranges[2 * i] + workload_random() % ranges[2 * i + 1]);
        }
    }
    workload_reset();
    st7920_canvas_set_orientation(&canvas, rotation, false);
}

static void basics(void)
{
    TIME(pixel, DO(draw_pixel, a[0], a[1]), 0, 128, 0, 64);
    TIME(hline, DO(draw_hline, a[0], a[1], a[2]), 0, 64, 0, 64, 1, 64);
    TIME(vline, DO(draw_vline, a[0], a[1], a[2]), 0, 128, 0, 32, 1, 32);
    TIME(line, DO(draw_line, a[0], a[1], a[2], a[3]), 0, 128, 0, 64, 0, 128, 0, 64);
    TIME(rect, DO(draw_rect, a[0], a[1], a[2], a[3]), 0, 64, 0, 32, 1, 64, 1, 32);
    TIME(fill_rect, DO(fill_rect, a[0], a[1], a[2], a[3]), 0, 64, 0, 32, 1, 64, 1, 32);
    TIME(circle, DO(draw_circle, a[0], a[1], a[2]), 32, 64, 24, 16, 1, 23);
    TIME(fill_circle, DO(fill_circle, a[0], a[1], a[2]), 32, 64, 24, 16, 1, 23);
    TIME(fill_triangle, DO(fill_triangle, a[0], a[1], a[2], a[3], a[4], a[5]), 0, 128, 0, 64, 0,
         128, 0, 64, 0, 128, 0, 64);
    for (uint8_t i = 0; i < 128; i++) {
        bits[i] = (uint8_t)workload_random();
    }
    TIME(blit32, BITMAP(a[0], a[1], 32, 32, bits, ST7920_MSB_FIRST, ST7920_IN_RAM), 0, 96, 0, 32);
    TIME(text_ascii, DO(draw_text, a[0], a[1], &st7920_font_6x10_ascii, T), 0, 3, 0, 54);
}

static void texts(void)
{
    TIME(text_other, DO(draw_text, a[0], a[1], &st7920_font_6x10_ascii, "Quick brown fox jumps"), 0,
         3, 0, 54);
    TIME(text_5x7, DO(draw_text, a[0], a[1], &st7920_font_5x7_ascii, T), 0, 3, 0, 54);
    TIME(text_8x16, DO(draw_text, a[0], a[1], &st7920_font_8x16_ascii, "Temp 215/220 C"), 0, 3, 0,
         48);
    TIME(text_16x32, DO(draw_text, a[0], a[1], &st7920_font_16x32_ascii, "215.7"), 0, 40, 0, 32);
    TIME(text_proportional, DO(draw_text, a[0], a[1], &st7920_font_sans10_ascii, T), 0, 3, 0, 50);
    TIME(text_clipped, DO(draw_text, a[0], a[1], &st7920_font_6x10_ascii, T), -40, 80, -5, 4);
    TIME(text_offscreen, DO(draw_text, a[0], a[1], &st7920_font_6x10_ascii, T), 0, 3, 80, 40);
    TIME(text_opaque,
         STYLED(a[0], a[1], T, .font = &st7920_font_6x10_ascii, .background = ST7920_OPAQUE), 0, 3,
         0, 54);
    TIME(text_centred,
         STYLED(64, a[0], T, .font = &st7920_font_6x10_ascii, .align = ST7920_ALIGN_CENTER), 0, 54);
    TIME(text_x2, STYLED(a[0], a[1], "215/220 C", .font = &st7920_font_6x10_ascii, .scale = 2), 0,
         9, 0, 40);
    TIME(text_width, port = st7920_text_measure(&plain, T, ST7920_UNTIL_NUL).width, 0);
}

static void bitmaps(void)
{
    TIME(bitmap32_flash, BITMAP(a[0], a[1], 32, 32, fbits, ST7920_MSB_FIRST, ST7920_IN_FLASH), 0,
         96, 0, 32);
    TIME(xbm32_flash, BITMAP(a[0], a[1], 32, 32, fbits, ST7920_LSB_FIRST, ST7920_IN_FLASH), 0, 96,
         0, 32);
    TIME(bitmap13x11_flash, BITMAP(a[0], a[1], 13, 11, fbits, ST7920_MSB_FIRST, ST7920_IN_FLASH), 0,
         110, 0, 50);
    TIME(xbm13x11_flash, BITMAP(a[0], a[1], 13, 11, fbits, ST7920_LSB_FIRST, ST7920_IN_FLASH), 0,
         110, 0, 50);
    TIME(bitmap_clipped, BITMAP(a[0], a[1], 32, 32, fbits, ST7920_MSB_FIRST, ST7920_IN_FLASH), 100,
         24, 36, 24);
}

static void other_shapes(void)
{
    TIME(round_rect, DO(draw_round_rect, a[0], a[1], a[2], a[3], 4), 0, 64, 0, 32, 12, 52, 12, 20);
    TIME(round_box, DO(fill_round_rect, a[0], a[1], a[2], a[3], 4), 0, 64, 0, 32, 12, 52, 12, 20);
    TIME(round_rect_clipped, DO(draw_round_rect, a[0], a[1], a[2], a[3], 4), 0, 64, 54, 8, 12, 52,
         12, 20);
    TIME(circle_clipped, DO(draw_circle, a[0], a[1], a[2]), 32, 64, 57, 6, 8, 16);
    TIME(disc_clipped, DO(fill_circle, a[0], a[1], a[2]), 32, 64, 57, 6, 8, 16);
    TIME(circle_1_over_edge, DO(draw_circle, a[0], 44, 20), 32, 64);
    TIME(circle_just_inside, DO(draw_circle, a[0], 43, 20), 32, 64);
    TIME(circle_offscreen, DO(draw_circle, a[0], 100, 20), 32, 64);
    TIME(line_clipped, DO(draw_line, a[0], a[1], a[2], a[3]), 0, 128, 0, 64, 100, 100, 40, 80);
    TIME(triangle_clipped, DO(fill_triangle, a[0], a[1], a[2], a[3], a[4], a[5]), 0, 128, 0, 64, 0,
         128, 0, 64, 100, 100, 40, 80);
    TIME(triangle_small, DO(fill_triangle, a[0], a[1], a[0] + 6, a[1] + 4, a[0], a[1] + 8), 0, 120,
         0, 54);
    TIME(triangle_outline, DO(draw_triangle, a[0], a[1], a[2], a[3], a[4], a[5]), 0, 128, 0, 64, 0,
         128, 0, 64, 0, 128, 0, 64);
    TIME(ellipse, DO(draw_ellipse, a[0], a[1], a[2], a[3]), 32, 64, 24, 16, 1, 30, 1, 23);
}

void drawing_workloads(void)
{
    workload_reset();
    TIME(empty_loop, (void)0, 0); /* taken off the others */
    basics();
    texts();
    bitmaps();
    other_shapes();
    rotation = ST7920_ROTATION_180;
    basics();
    TIME(text_opaque,
         STYLED(a[0], a[1], T, .font = &st7920_font_6x10_ascii, .background = ST7920_OPAQUE), 0, 3,
         0, 54);
}
