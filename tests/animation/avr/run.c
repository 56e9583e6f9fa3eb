/* Runs the firmware, a flash image on standard input, in simavr and prints the bytes it sends. */
#include <sim_avr.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

/* Addresses in data space. */
enum {
    GPIOR0 = 0x3e,
    GPIOR1 = 0x4a,
    GPIOR2 = 0x4b,
    SPL = 0x5d,
    SPH = 0x5e
};

enum {
    STACK_LIMIT = 200,
    CYCLE_LIMIT = 500000000
};

typedef struct observer {
    int stack_base; /* 0 while the stack is not watched */
    int deepest;
    bool finished, failed;
} observer;

static int stack_pointer(const avr_t *avr)
{
    return avr->data[SPH] << 8 | avr->data[SPL];
}

static void on_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    observer *seen = context;
    if (address == GPIOR0) {
        putchar(value);
        /* Sending is the deepest call, and here no half-written stack pointer can mislead. */
        int depth = seen->stack_base - stack_pointer(avr);
        seen->deepest = depth > seen->deepest ? depth : seen->deepest;
    } else if (address == GPIOR1) {
        seen->stack_base = value ? stack_pointer(avr) : 0;
    } else {
        seen->finished = true;
        seen->failed = value != 0;
    }
}

int main(void)
{
    static uint8_t flash[256 << 10];
    static observer seen;
    avr_t *avr = avr_make_mcu_by_name("atmega2560");
    if (!avr || avr_init(avr) != 0) {
        return EXIT_FAILURE;
    }
    avr_loadcode(avr, flash, (uint32_t)fread(flash, 1, sizeof flash, stdin), 0);
    avr_register_io_write(avr, GPIOR0, on_write, &seen);
    avr_register_io_write(avr, GPIOR1, on_write, &seen);
    avr_register_io_write(avr, GPIOR2, on_write, &seen);
    while (!seen.finished && avr->cycle < CYCLE_LIMIT && avr_run(avr) == cpu_Running) {
    }
    fprintf(stderr, "the player took %d bytes of stack on AVR\n", seen.deepest);
    return seen.finished && !seen.failed && seen.deepest <= STACK_LIMIT ? EXIT_SUCCESS
                                                                        : EXIT_FAILURE;
}
