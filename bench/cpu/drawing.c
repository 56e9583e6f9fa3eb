/* The peers' 13 workloads, and some of them again in XOR ink and on a turned canvas. */
#include "st7920gfx/bitmap.h"
#include "st7920gfx/fonts.h"
#include "st7920gfx/shapes.h"
#include "st7920gfx/text.h"
#include "workload.h"

#ifdef __AVR__
/* All of gb16 would leave no room for code in an ATmega2560. */
extern const st7920_font gb16_level1;
#define CJK_FONT gb16_level1
#else
#define CJK_FONT st7920_font_gb16
#endif

enum {
    MOST_ARGUMENTS = 6
};

/* An argument is base + random % range; a range of 0 ends the list. */
typedef struct spread {
    uint8_t base, range;
} spread;

static int16_t arguments[CALLS][MOST_ARGUMENTS];

/* How the canvas is set for the workloads under way, and what that adds to their names. */
static struct variant {
    const char *suffix;
    st7920_ink ink;
    st7920_rotation rotation;
} variant;

static void prepare(const spread *spreads)
{
    /* On its side the canvas is 64 by 128, so x and y trade places. */
    const bool sideways = variant.rotation == ST7920_ROTATION_90;
    for (uint8_t call = 0; call < CALLS; call++) {
        for (uint8_t i = 0; spreads[i].range != 0; i++) {
            const bool paired = i % 2 != 0 || spreads[i + 1].range != 0;
            arguments[call][sideways && paired ? i ^ 1 : i] =
                (int16_t)(spreads[i].base + workload_random() % spreads[i].range);
        }
    }
    st7920_canvas_set_ink(&canvas, variant.ink);
    st7920_canvas_set_orientation(&canvas, variant.rotation, false);
}

/* `call` finds its arguments in a[]. */
#define MEASURE(name, call, ...)                                                                   \
    do {                                                                                           \
        const spread spreads[MOST_ARGUMENTS + 1] = {__VA_ARGS__};                                  \
        prepare(spreads);                                                                          \
        workload_begin(name, variant.suffix);                                                      \
        probe_put(PROBE_START);                                                                    \
        for (uint8_t i = 0; i < CALLS; i++) {                                                      \
            const int16_t *a = arguments[i];                                                       \
            __asm__ volatile("" : : "r"(a));                                                       \
            call;                                                                                  \
        }                                                                                          \
        probe_put(PROBE_STOP);                                                                     \
        workload_end(CALLS);                                                                       \
        workload_reset();                                                                          \
    } while (0)

static void shapes(void)
{
    MEASURE("pixel", st7920_canvas_draw_pixel(&canvas, a[0], a[1]), {0, 128}, {0, 64});
    MEASURE("hline", st7920_canvas_draw_hline(&canvas, a[0], a[1], a[2]), {0, 64}, {0, 64},
            {1, 64});
    MEASURE("vline", st7920_canvas_draw_vline(&canvas, a[0], a[1], a[2]), {0, 128}, {0, 32},
            {1, 32});
    MEASURE("rect", st7920_canvas_draw_rect(&canvas, a[0], a[1], a[2], a[3]), {0, 64}, {0, 32},
            {1, 64}, {1, 32});
    MEASURE("fill_circle", st7920_canvas_fill_circle(&canvas, a[0], a[1], a[2]), {32, 64}, {24, 16},
            {1, 23});
    MEASURE("fill_triangle",
            st7920_canvas_fill_triangle(&canvas, a[0], a[1], a[2], a[3], a[4], a[5]), {0, 128},
            {0, 64}, {0, 128}, {0, 64}, {0, 128}, {0, 64});
}

static void shapes_and_bitmap(void)
{
    MEASURE("line", st7920_canvas_draw_line(&canvas, a[0], a[1], a[2], a[3]), {0, 128}, {0, 64},
            {0, 128}, {0, 64});
    MEASURE("fill_rect", st7920_canvas_fill_rect(&canvas, a[0], a[1], a[2], a[3]), {0, 64}, {0, 32},
            {1, 64}, {1, 32});
    MEASURE("circle", st7920_canvas_draw_circle(&canvas, a[0], a[1], a[2]), {32, 64}, {24, 16},
            {1, 23});

    static uint8_t bits[32 * 32 / 8];
    static const st7920_bitmap bitmap = {.bits = bits, .width = 32, .height = 32};
    for (size_t i = 0; i < sizeof bits; i++) {
        bits[i] = (uint8_t)workload_random();
    }
    MEASURE("blit32", st7920_canvas_draw_bitmap(&canvas, a[0], a[1], &bitmap, ST7920_OPAQUE),
            {0, 96}, {0, 32});
}

static void text(void)
{
    MEASURE(
        "text_ascii",
        st7920_canvas_draw_text(&canvas, a[0], a[1], &st7920_font_6x10, "Temp 215/220 C  Fan 9"),
        {0, 3}, {0, 54});
    MEASURE("text_cjk", st7920_canvas_draw_text(&canvas, 0, a[0], &CJK_FONT, "温度设定打印完成"),
            {0, 48});
}

void drawing_workloads(void)
{
    workload_reset();
    variant = (struct variant){.suffix = ""};
    MEASURE("empty_loop", (void)0, {0, 0});
    MEASURE("clear", st7920_canvas_clear(&canvas), {0, 0});
    shapes();
    shapes_and_bitmap();
    text();
    variant = (struct variant){"_xor", .ink = ST7920_INK_XOR};
    shapes();
    shapes_and_bitmap();
    text();
    variant = (struct variant){"_180", .rotation = ST7920_ROTATION_180};
    shapes_and_bitmap();
    text();
    /* These strings are too long for a canvas on its side. */
    variant = (struct variant){"_90", .rotation = ST7920_ROTATION_90};
    shapes_and_bitmap();
}
