/* Runs the workloads' firmware on a simulated ATmega2560 and counts cycles. */
#include <inttypes.h>
#include <sim_avr.h>
#include <sim_elf.h>
#include <stdbool.h>
#include <stdio.h>

#include "probe.h"

typedef struct counter {
    uint64_t started;
    bool finished;
} counter;

static void on_probe(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *context)
{
    counter *count = context;
    (void)address;
    if (byte == PROBE_START) {
        count->started = avr->cycle;
    } else if (byte == PROBE_STOP) {
        printf("%" PRIu64, avr->cycle - count->started);
    } else if (byte == PROBE_EXIT) {
        count->finished = true;
    } else {
        putchar(byte);
    }
}

static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments)
{
    (void)avr;
    if (level <= LOG_ERROR) {
        vfprintf(stderr, format, arguments);
    }
}

int main(int argc, char **argv)
{
    static elf_firmware_t firmware;
    avr_global_logger_set(log_errors);
    if (argc != 2 || elf_read_firmware(argv[1], &firmware) != 0) {
        fputs("usage: count_avr FIRMWARE.elf\n", stderr);
        return 2;
    }
    avr_t *avr = avr_make_mcu_by_name("atmega2560");
    counter count = {0, false};
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr_register_io_write(avr, PROBE_AVR_PORT, on_probe, &count);
    while (!count.finished) {
        if (avr_run(avr) != cpu_Running || avr->cycle > 2000000000) {
            fprintf(stderr, "%s: crashed or hung at 0x%x\n", argv[1], avr->pc);
            return 1;
        }
    }
    return 0;
}
