/* Usage: run_sketch SKETCH.elf serial|parallel FRAMES.pbm
 *
 * Runs a sketch on a simulated Uno with a simulated panel, and fails if it breaks a rule of the
 * chip or the gaps that the class promises. The sketch writes to GPIOR0: 1 as a frame starts, 2 as
 * it ends, and 5 to stop. For each frame this adds the glass to the file and prints the cycles. A
 * sketch that marks nothing gives one frame, after a second and a half. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "../../bench/avr_panel.h"
#include "../../bench/run_avr.h"

enum {
    GPIOR0 = 0x3e,
    CS_PIN = 2,
    MARK_START = 1,
    MARK_STOP = 2,
    MARK_EXIT = 5,
    PATIENCE_CYCLES = 1500000 * AVR_PANEL_MHZ
};

typedef struct watcher {
    st7920sim *sim;
    FILE *frames;
    avr_cycle_count_t started;
    bool finished;
} watcher;

static void end_frame(const watcher *watch, const avr_t *avr)
{
    st7920sim_picture_write_pbm(st7920sim_get_glass(watch->sim), watch->frames);
    printf("%" PRIu64 "\n", (uint64_t)(avr->cycle - watch->started));
}

static void on_mark(avr_t *avr, avr_io_addr_t address, uint8_t mark, void *context)
{
    watcher *watch = context;
    (void)address;
    watch->finished = mark == MARK_EXIT;
    if (mark == MARK_START) {
        watch->started = avr->cycle;
    } else if (mark == MARK_STOP) {
        end_frame(watch, avr);
    }
}

int main(int argc, char **argv)
{
    avr_t *avr = argc == 4 ? load_avr("atmega328p", argv[1]) : NULL;
    watcher watch = {.frames = avr != NULL ? fopen(argv[3], "wb") : NULL};
    if (watch.frames == NULL) {
        fputs("usage: run_sketch SKETCH.elf serial|parallel FRAMES.pbm\n", stderr);
        return 2;
    }
    const st7920sim_config config = {
        .bus = strcmp(argv[2], "parallel") == 0 ? ST7920SIM_BUS_8BIT : ST7920SIM_BUS_SERIAL,
        .timing = {20, 62, 72},
        .early = ST7920SIM_EARLY_DROP,
    };
    watch.sim = avr_panel_wire(avr, config, CS_PIN);
    avr_register_io_write(avr, GPIOR0, on_mark, &watch);
    while (!watch.finished && avr->cycle - watch.started < PATIENCE_CYCLES) {
        avr_panel_step();
    }
    if (watch.started == 0) {
        end_frame(&watch, avr);
    } else if (!watch.finished) {
        fprintf(stderr, "%s: hung\n", argv[1]);
        return EXIT_FAILURE;
    }
    return fclose(watch.frames) != 0;
}
