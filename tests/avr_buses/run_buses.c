/* Usage: run_buses FIRMWARE.elf HZ
 *
 * Runs firmware.c against the simulator. Fails on a wrong picture or a broken rule of the chip. */
#include <stdlib.h>

#include "../../bench/avr_panel.h"
#include "../../bench/run_avr.h"
#include "plan.h"

enum {
    GPIOR0 = 0x3e,
    CS_PIN = 2,
    PICTURES = 3,
    LONGEST_CYCLES = 100000000
};

static st7920sim *sim;
static uint8_t verdict, pictures_shown;

static void on_report(avr_t *avr, avr_io_addr_t address, uint8_t report, void *context)
{
    (void)avr, (void)address, (void)context;
    if (report >= PASSED) {
        verdict = report;
        return;
    }
    const uint8_t *dots = st7920sim_get_glass(sim)->dots;
    bool right = true;
    for (unsigned i = 0; i < WIDTH * HEIGHT; i++) {
        const uint8_t byte = picture_byte(report, (uint8_t)(i / WIDTH), (uint8_t)(i % WIDTH / 8));
        right = right && dots[i] == (byte >> (7 - i % 8) & 1);
    }
    pictures_shown += right;
}

int main(int argc, char **argv)
{
    avr_t *avr = argc == 3 ? load_avr("atmega328p", argv[1]) : NULL;
    if (avr == NULL) {
        fputs("usage: run_buses FIRMWARE.elf HZ\n", stderr);
        return 2;
    }
    sim = avr_panel_wire(
        avr, (st7920sim_config){WIDTH, HEIGHT, .timing = TIMING, .has_reset = true}, CS_PIN);
    avr_panel_set_clock((uint32_t)strtoul(argv[2], NULL, 10));
    avr_register_io_write(avr, GPIOR0, on_report, NULL);
    while (verdict == 0 && avr->cycle < LONGEST_CYCLES) {
        avr_panel_step();
    }
    if (verdict != PASSED || pictures_shown != PICTURES) {
        fprintf(stderr, "%s: verdict %u (see plan.h), and %u of %d pictures right\n", argv[1],
                verdict, pictures_shown, PICTURES);
        return 1;
    }
    return 0;
}
