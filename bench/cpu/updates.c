/* The planner and the flush, on a status screen whose reading changes. */
#include "st7920gfx/display.h"
#include "st7920gfx/fonts.h"
#include "st7920gfx/scroll.h"
#include "st7920gfx/serial.h"
#include "st7920gfx/shapes.h"
#include "st7920gfx/text.h"
#include "workload.h"

static st7920_display display;
static uint16_t shadow_memory[ST7920_SCROLL_WORDS(128, 64)];

static st7920_status discard(void *context, const uint8_t *bytes, size_t count)
{
    (void)context;
    (void)bytes;
    (void)count;
    return ST7920_OK;
}

static void skip_wait(void *context, uint16_t us)
{
    (void)context;
    (void)us;
}

static void draw_status(int16_t top, const char *reading)
{
    st7920_canvas_clear(&canvas);
    for (int16_t y = 0; y < 80; y += 10) {
        st7920_canvas_draw_text(&canvas, (int16_t)(y / 3), (int16_t)(top + y), &st7920_font_6x10,
                                y == 20 ? reading : "X 105.3 Y 109.7");
    }
}

static void start(const st7920_serial *bus)
{
    const st7920_display_config config = {
        .transport = st7920_serial_transport(bus), .canvas = &canvas, .timing = ST7920_TIMING_FAST};
    workload_reset();
    st7920_display_init(&display, &config);
    draw_status(0, "Temp 215/220 C");
}

static void measure_flush(const char *name)
{
    MEASURE_ONCE(name, st7920_display_flush(&display));
}

void update_workloads(void)
{
    static const st7920_serial no_bus = {.send = discard, .wait = skip_wait};
    static const st7920_timing fast = ST7920_TIMING_FAST;
    static st7920_run runs[64];
    static st7920_shadow shadow;
    static st7920_scroll scroll;
    st7920_update update = {.runs = runs, .capacity = sizeof runs / sizeof *runs};

    start(&no_bus);
    st7920_display_flush(&display);
    measure_flush("flush_idle_marks");
    st7920_canvas_draw_text(&canvas, 30, 20, &st7920_font_6x10, "216");
    MEASURE_ONCE("plan_reading", st7920_update_plan(&update, &canvas, NULL, &fast));
    measure_flush("flush_reading_marks");
    st7920_canvas_mark_all(&canvas);
    MEASURE_ONCE("plan_full", st7920_update_plan(&update, &canvas, NULL, &fast));
    measure_flush("flush_full");

    start(&no_bus);
    st7920_display_use_shadow(&display, &shadow, shadow_memory, ST7920_SHADOW_WORDS(128, 64));
    st7920_display_flush(&display);
    draw_status(0, "Temp 215/220 C");
    measure_flush("flush_idle_shadow");
    draw_status(0, "Temp 216/220 C");
    measure_flush("flush_reading_shadow");

    start(&no_bus);
    const st7920_scroll_config config = {.memory = shadow_memory,
                                         .memory_words = ST7920_SCROLL_WORDS(128, 64)};
    st7920_display_use_scroll(&display, &scroll, &config);
    st7920_display_flush(&display);
    draw_status(-10, "Temp 215/220 C");
    measure_flush("flush_scrolled");
}
