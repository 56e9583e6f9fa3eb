/* Usage: on_avr MCU FIRMWARE.elf
 *
 * AVR has its own loops for the runs of a glyph. They must give the host's dots in random fonts. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../../bench/run_avr.h"
#include "job.h"
#include "support/u8g2_model.h"

enum {
    GPIOR1 = 0x4a,
    GPIOR2 = 0x4b,
    FONTS = 20
};

static avr_t *avr;
static bool has_byte;
static uint8_t last_byte;
static unsigned long wrong;

static void on_byte(avr_t *cpu, avr_io_addr_t address, uint8_t byte, void *context)
{
    (void)cpu, (void)address, (void)context;
    last_byte = byte;
    has_byte = true;
}

static uint8_t next_byte(void)
{
    has_byte = false;
    if (!run_avr(avr, "the firmware", &has_byte)) {
        exit(EXIT_FAILURE);
    }
    return last_byte;
}

static void expect(uint8_t byte)
{
    wrong += next_byte() != byte;
}

int main(int argc, char **argv)
{
    static const int sizes[] = {7, 11, 20, 50, 128};
    avr = argc == 3 ? load_avr(argv[1], argv[2]) : NULL;
    if (avr == NULL) {
        fputs("usage: on_avr MCU FIRMWARE.elf\n", stderr);
        return 2;
    }
    avr_register_io_write(avr, JOB_PORT, on_byte, NULL);
    uint8_t *array = avr->flash + next_byte();
    array += 256 * next_byte();
    rng random = {7};
    for (int font = 0; font < FONTS; font++) {
        const u8g2_model *model = u8g2_model_invent(&random, sizes[font % 5]);
        if (model->size > JOB_ARRAY_SIZE) {
            abort();
        }
        memcpy(array, model->array, model->size);
        for (int at = 0; at < model->count; at++) {
            const uint16_t code = (uint16_t)(model->glyphs[at].code + rng_one_in(&random, 8));
            avr->data[GPIOR1] = (uint8_t)(code >> 8);
            avr->data[GPIOR2] = (uint8_t)code;
            do_job(model->array, code, expect);
        }
    }
    printf("u8g2 arrays on an %s: %lu bytes differ from the host's\n", argv[1], wrong);
    return wrong != 0;
}
