/* Runs the workloads' firmware on a simulated ATmega2560 and counts cycles. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>

#include "../run_avr.h"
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

int main(int argc, char **argv)
{
    counter count = {0, false};
    avr_t *avr = argc == 2 ? load_avr("atmega2560", argv[1]) : NULL;
    if (avr == NULL) {
        fputs("usage: count_avr FIRMWARE.elf\n", stderr);
        return 2;
    }
    avr_register_io_write(avr, PROBE_AVR_PORT, on_probe, &count);
    return !run_avr(avr, argv[1], &count.finished);
}
