/* Usage: run_frames FIRMWARE.elf datasheet|fast [CANVAS_ADDRESS]
 *
 * Runs firmware on a simulated ATmega328P with a simulated panel, and fails if it breaks a rule of
 * the chip. For each timed stretch it prints the cycles and a hash of the glass. Given the address
 * of a whole canvas's memory, in hexadecimal, it also fails unless the glass shows that. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "../avr_panel.h"
#include "../run_avr.h"
#include "marks.h"

enum {
    GPIOR0 = 0x3e,
    CS_PIN = 2,
    WIDTH = 128,
    HEIGHT = 64,
    LONGEST_SECONDS = 60
};

typedef struct watcher {
    st7920sim *sim;
    const uint8_t *canvas;
    avr_cycle_count_t started;
    bool finished, wrong;
} watcher;

static bool canvas_dot(const uint8_t *canvas, unsigned x, unsigned y)
{
    return canvas[y % 32 * 32 + y / 32 * 16 + x / 8] >> (7 - x % 8) & 1;
}

static void on_mark(avr_t *avr, avr_io_addr_t address, uint8_t mark, void *context)
{
    watcher *watch = context;
    (void)address;
    watch->finished = mark == MARK_EXIT;
    if (mark == MARK_START) {
        watch->started = avr->cycle;
    } else if (mark == MARK_STOP) {
        const uint8_t *dots = st7920sim_get_glass(watch->sim)->dots;
        uint64_t hash = 0;
        for (unsigned i = 0; i < WIDTH * HEIGHT; i++) {
            hash = (hash ^ dots[i]) * UINT64_C(0x100000001b3) + 1;
            watch->wrong |=
                watch->canvas && dots[i] != canvas_dot(watch->canvas, i % WIDTH, i / WIDTH);
        }
        printf("%" PRIu64 " %016" PRIx64 "\n", (uint64_t)(avr->cycle - watch->started), hash);
    }
}

int main(int argc, char **argv)
{
    avr_t *avr = argc == 3 || argc == 4 ? load_avr("atmega328p", argv[1]) : NULL;
    if (avr == NULL) {
        fputs("usage: run_frames FIRMWARE.elf datasheet|fast [CANVAS_ADDRESS]\n", stderr);
        return 2;
    }
    st7920sim_config config = {.early = ST7920SIM_EARLY_DROP};
    if (strcmp(argv[2], "fast") == 0) {
        config.timing = (st7920_timing)ST7920_TIMING_FAST;
    }
    watcher watch = {.sim = avr_panel_wire(avr, config, CS_PIN)};
    if (argc == 4) {
        watch.canvas = avr->data + (uint16_t)strtoul(argv[3], NULL, 16);
    }
    avr_register_io_write(avr, GPIOR0, on_mark, &watch);
    while (!watch.finished && !watch.wrong && avr->cycle / avr->frequency < LONGEST_SECONDS) {
        avr_panel_step();
    }
    if (!watch.finished) {
        fprintf(stderr, "%s: %s\n", argv[1], watch.wrong ? "the glass is not the canvas" : "hung");
    }
    return !watch.finished;
}
