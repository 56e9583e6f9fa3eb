/* Usage: run_firmware MCU serial|8bit|4bit FLASH.bin
 *
 * Runs AVR firmware in simavr with its pins wired to the simulator, as the examples describe.
 * Prints the glass, and fails if a rule of the chip was broken. */
#include <sim_avr.h>
#include <stdlib.h>
#include <string.h>

#include "../../bench/avr_panel.h"
#include "common/cli.h"
#include "common/diag.h"
#include "common/input.h"
#include "st7920sim.h"

enum {
    /* The examples draw once a second; this falls between their second and third pictures. */
    RUN_US = 1900000
};

static avr_t *load(const char *mcu, const char *path)
{
    input_file flash;
    avr_t *avr = avr_make_mcu_by_name(mcu);
    if (avr == NULL || avr_init(avr) != 0 || !input_read(&flash, path, avr->flashend + 1)) {
        exit(EXIT_FAILURE);
    }
    avr_loadcode(avr, flash.bytes, (uint32_t)flash.size, 0);
    input_free(&flash);
    return avr;
}

int main(int argc, char **argv)
{
    static const cli_choice buses[] = {{"serial", ST7920SIM_BUS_SERIAL},
                                       {"8bit", ST7920SIM_BUS_8BIT},
                                       {"4bit", ST7920SIM_BUS_4BIT},
                                       {0}};
    diag_set_program("run_firmware");
    int chosen = 0;
    if (argc != 4 || !cli_find_choice(buses, argv[2], &chosen)) {
        diag_error(NULL, "usage: run_firmware MCU serial|8bit|4bit FLASH.bin");
        return DIAG_EXIT_USAGE;
    }
    const st7920sim_bus bus = (st7920sim_bus)chosen;
    const uint8_t arduino_pin_10 = strcmp(argv[1], "atmega2560") == 0 ? 4 : 2;
    avr_t *avr = load(argv[1], argv[3]);
    st7920sim *sim = avr_panel_wire(
        avr, (st7920sim_config){.bus = bus, .has_reset = bus != ST7920SIM_BUS_SERIAL},
        arduino_pin_10);
    while (avr->cycle < (avr_cycle_count_t)RUN_US * AVR_PANEL_MHZ) {
        avr_panel_step();
    }
    return st7920sim_picture_print(st7920sim_get_glass(sim), stdout) != ST7920_OK;
}
