/* Plays each scene through a display into the simulator, and prints what crossed the wire. */
#include <stdlib.h>

#include "scene.h"
#include "st7920gfx/scroll.h"
#include "st7920sim.h"

enum {
    COLUMNS = 12
};

typedef enum mode {
    DIGEST,
    SHADOW,
    SCROLL
} mode;

static bool glass_shows(st7920sim *sim, const uint8_t *frame)
{
    const uint8_t *dots = st7920sim_get_glass(sim)->dots;
    for (size_t i = 0; i < 8 * (size_t)SCENE_FRAME_BYTES; i++) {
        if (dots[i] != (frame[i / 8] >> (7 - i % 8) & 1)) {
            return false;
        }
    }
    return true;
}

static void require(bool condition, const scene *which, const char *failure)
{
    if (!condition) {
        fprintf(stderr, "bench-wire: %s: %s\n", which->name, failure);
        exit(EXIT_FAILURE);
    }
}

static st7920_cost play(const scene *which, const scene_frames *frames, st7920_timing timing,
                        mode kept)
{
    uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    uint16_t held[ST7920_SCROLL_WORDS(128, 64)];
    st7920_canvas canvas;
    st7920_display display;
    st7920_digest digest;
    st7920_shadow shadow;
    st7920_scroll scroll;
    st7920sim *sim = st7920sim_create(&(st7920sim_config){.timing = timing});
    require(sim != NULL, which, "out of memory");

    const st7920_canvas_config panel = {.memory = memory, .memory_words = sizeof memory / 2};
    const st7920_display_config config = {
        .transport = st7920sim_transport(sim), .canvas = &canvas, .timing = timing};
    const st7920_scroll_config rows = {.memory = held, .memory_words = sizeof held / 2};
    require(st7920_canvas_init(&canvas, &panel) == ST7920_OK &&
                st7920_display_init(&display, &config) == ST7920_OK,
            which, "set-up failed");
    const st7920_status used =
        kept == DIGEST   ? st7920_display_use_digest(&display, &digest, held, sizeof held / 2)
        : kept == SHADOW ? st7920_display_use_shadow(&display, &shadow, held, sizeof held / 2)
                         : st7920_display_use_scroll(&display, &scroll, &rows);
    require(used == ST7920_OK, which, "the memory mode was refused");

    uint64_t start_ns = 0;
    for (size_t i = 0; i < SCENE_FRAMES; i++) {
        scene_draw(&canvas, frames->bits[i]);
        require(st7920_display_flush(&display) == ST7920_OK && glass_shows(sim, frames->bits[i]),
                which, "the glass is wrong");
        require(st7920sim_get_counters(sim).problems == 0, which, st7920sim_get_first_problem(sim));
        if (i == 0) {
            st7920sim_clear_counters(sim);
            start_ns = st7920sim_get_time_ns(sim);
        }
    }
    const st7920sim_counters sent = st7920sim_get_counters(sim);
    const st7920_cost cost = {(uint32_t)(sent.commands + sent.data),
                              (uint32_t)((st7920sim_get_time_ns(sim) - start_ns) / 1000)};
    st7920sim_destroy(sim);
    return cost;
}

static void print_row(const char *name, const uint32_t figures[COLUMNS])
{
    printf("%-8s", name);
    for (size_t i = 0; i < COLUMNS; i++) {
        printf("%9lu", (unsigned long)figures[i]);
    }
    printf("\n");
}

int main(void)
{
    static const st7920_timing datasheet = ST7920_TIMING_DATASHEET;
    static const st7920_timing fast = ST7920_TIMING_FAST;
    static scene_frames frames;
    uint32_t totals[COLUMNS] = {0};

    printf("Frames 1 to 32 of each scene, in simulation. Ours are digest, shadow and scroll.\n"
           "        ------------------ transfers, datasheet timing ----------------"
           " ------------- us, fast timing --------------\n"
           "scene        u8g2      box  Klipper    floor   digest   shadow   scroll"
           "  Klipper    floor   digest   shadow   scroll\n");
    for (const scene *which = scenes; which < scenes + SCENE_COUNT; which++) {
        require(scene_load(which, &frames), which, "cannot read it from bench/scenes");
        const uint32_t figures[COLUMNS] = {
            U8G2_FRAME_TRANSFERS * (SCENE_FRAMES - 1),
            which->box,
            which->klipper,
            which->floor,
            play(which, &frames, datasheet, DIGEST).transfers,
            play(which, &frames, datasheet, SHADOW).transfers,
            play(which, &frames, datasheet, SCROLL).transfers,
            which->klipper_us,
            which->floor_us,
            play(which, &frames, fast, DIGEST).us,
            play(which, &frames, fast, SHADOW).us,
            play(which, &frames, fast, SCROLL).us,
        };
        print_row(which->name, figures);
        for (size_t i = 0; i < COLUMNS; i++) {
            totals[i] += figures[i];
        }
    }
    print_row("all", totals);
    return EXIT_SUCCESS;
}
