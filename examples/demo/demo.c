/* A status screen, updated through the serial bus into the simulator. `make demo` runs it. */
#include <st7920gfx.h>
#include <st7920sim.h>
#include <stdio.h>
#include <stdlib.h>

#include "mountains.h" /* bmp2gdram makes this from mountains.png */

#define LENGTH(array) (sizeof(array) / sizeof *(array))

typedef struct reading {
    const char *change;
    int celsius, humidity, progress;
} reading;

static const reading readings[] = {
    {"first picture", 21, 48, 40}, {"temperature", 22, 48, 40}, {"progress", 22, 48, 55},
    {"nothing", 22, 48, 55},       {"all three", 23, 51, 70},
};

static void draw_screen(st7920_canvas *canvas, const reading *now)
{
    static const st7920_point trend[] = {{52, 44}, {62, 39},  {70, 42}, {82, 35},
                                         {92, 41}, {101, 37}, {108, 38}};
    char text[32];
    st7920_canvas_clear(canvas);
    st7920_canvas_draw_bitmap(canvas, 1, 1, &mountains, ST7920_OPAQUE);
    st7920_canvas_draw_rect(canvas, 0, 0, 48, 48);

    snprintf(text, sizeof text, "温度 %d℃", now->celsius);
    st7920_canvas_draw_text(canvas, 52, 0, &st7920_font_gb16, text);
    snprintf(text, sizeof text, "濕度 %d％", now->humidity);
    st7920_canvas_draw_text(canvas, 52, 17, &st7920_font_big5_16, text);

    st7920_canvas_draw_polyline(canvas, trend, LENGTH(trend));
    st7920_canvas_draw_circle(canvas, 120, 41, 7);
    st7920_canvas_fill_sector(canvas, 120, 41, 7, -90, (int16_t)(now->progress * 360 / 100));

    st7920_canvas_draw_text(canvas, 0, 52, &st7920_font_cjk12, "打印进度");
    st7920_canvas_draw_round_rect(canvas, 52, 53, 76, 11, 5);
    st7920_canvas_fill_round_rect(canvas, 54, 55, (int16_t)(now->progress * 72 / 100), 7, 3);
}

static void check(st7920_status status)
{
    if (status != ST7920_OK) {
        fprintf(stderr, "demo: %s\n", st7920_status_get_name(status));
        exit(EXIT_FAILURE);
    }
}

/* Flushes, and returns what the simulated chip saw of it. */
static st7920_cost measure_flush(st7920_display *display, const st7920sim *sim)
{
    const st7920sim_counters before = st7920sim_get_counters(sim);
    const uint64_t start_ns = st7920sim_get_time_ns(sim);
    check(st7920_display_flush(display));
    const st7920sim_counters after = st7920sim_get_counters(sim);
    return (st7920_cost){
        .transfers = (uint32_t)(after.commands + after.data - before.commands - before.data),
        .us = (uint32_t)((st7920sim_get_time_ns(sim) - start_ns) / 1000),
    };
}

static void print_costs(const st7920_cost *costs, st7920_cost full)
{
    printf("Serial bus at 1 MHz with the datasheet's timing, in simulation:\n\n"
           "%-14s %22s %24s\n%-14s %11s %10s %13s %10s\n",
           "", "this update", "a full refresh", "What changed", "transfers", "ms", "transfers",
           "ms");
    for (size_t i = 0; i < LENGTH(readings); i++) {
        printf("%-14s %11u %10.2f %13u %10.2f\n", readings[i].change, (unsigned)costs[i].transfers,
               costs[i].us / 1000.0, (unsigned)full.transfers, full.us / 1000.0);
    }
}

static void save_png(st7920sim *sim, const char *path)
{
    FILE *file = fopen(path, "wb");
    if (file == NULL) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    check(st7920sim_picture_write_png(st7920sim_get_glass(sim), file, 0));
    fclose(file);
    printf("\nThe glass is in %s\n", path);
}

int main(int argc, char **argv)
{
    static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    static uint16_t shadow_memory[ST7920_SHADOW_WORDS(128, 64)];
    st7920_canvas canvas;
    st7920_display display;
    st7920_shadow shadow;
    st7920sim *sim =
        st7920sim_create(&(st7920sim_config){.spi_hz = 1000000, .early = ST7920SIM_EARLY_DROP});
    check(sim != NULL ? ST7920_OK : ST7920_ERROR_SPACE);
    const st7920_serial bus = st7920sim_serial(sim);
    check(st7920_canvas_init(
        &canvas, &(st7920_canvas_config){.memory = memory, .memory_words = LENGTH(memory)}));
    check(st7920_display_init(
        &display,
        &(st7920_display_config){.transport = st7920_serial_transport(&bus), .canvas = &canvas}));
    check(st7920_display_start(&display));

    /* A new shadow knows nothing of the chip, so the next flush is a full refresh. */
    check(st7920_display_use_shadow(&display, &shadow, shadow_memory, LENGTH(shadow_memory)));
    const st7920_cost full = measure_flush(&display, sim);

    st7920_cost costs[LENGTH(readings)];
    for (size_t i = 0; i < LENGTH(readings); i++) {
        draw_screen(&canvas, &readings[i]);
        costs[i] = measure_flush(&display, sim);
    }

    check(st7920sim_picture_print(st7920sim_get_glass(sim), stdout));
    print_costs(costs, full);
    save_png(sim, argc > 1 ? argv[1] : "demo.png");
    const bool clean = st7920sim_get_counters(sim).problems == 0;
    if (!clean) {
        fprintf(stderr, "demo: %s\n", st7920sim_get_first_problem(sim));
    }
    st7920sim_destroy(sim);
    return clean ? EXIT_SUCCESS : EXIT_FAILURE;
}
