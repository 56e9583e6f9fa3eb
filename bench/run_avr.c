#include "run_avr.h"

#include <sim_elf.h>
#include <stdio.h>

static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments)
{
    (void)avr;
    if (level <= LOG_ERROR) {
        vfprintf(stderr, format, arguments);
    }
}

avr_t *load_avr(const char *mcu, const char *path)
{
    static elf_firmware_t firmware;
    avr_global_logger_set(log_errors);
    if (elf_read_firmware(path, &firmware) != 0) {
        return NULL;
    }
    avr_t *avr = avr_make_mcu_by_name(mcu);
    avr_init(avr);
    if (firmware.flashsize > avr->flashend + 1) {
        fprintf(stderr, "%s: does not fit an %s\n", path, mcu);
        return NULL;
    }
    avr_load_firmware(avr, &firmware);
    return avr;
}

bool run_avr(avr_t *avr, const char *path, const bool *finished)
{
    while (!*finished) {
        if (avr_run(avr) != cpu_Running || avr->cycle > 2000000000) {
            fprintf(stderr, "%s: crashed or hung at 0x%x\n", path, avr->pc);
            return false;
        }
    }
    return true;
}
