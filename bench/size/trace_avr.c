/* Usage: trace_avr FIRMWARE.elf CALLBACK...
 *
 * Runs firmware on a simulated ATmega2560 until main returns 0, and follows the stack pointer
 * through every instruction. Prints the address of each function that was called, and the most
 * stack that a call took. Of the callbacks, given as hex addresses, only the call counts. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "../run_avr.h"

enum {
    FLASH_BYTES = 256 * 1024,
    RETURN_BYTES = 3,
    MOST_CALLS = 64,
    MOST_CYCLES = 2000000000,
    RESULT_REGISTER = 24
};

typedef struct call {
    avr_flashaddr_t function;
    unsigned top, lowest; /* the stack pointer before the call, and since */
} call;

static bool is_callback[FLASH_BYTES];
static unsigned peaks[FLASH_BYTES];

/* An rcall of the next instruction only makes room on the stack. */
static bool is_call(unsigned opcode)
{
    return (opcode & 0xfe0e) == 0x940e || (opcode & 0xffef) == 0x9509 ||
           ((opcode & 0xf000) == 0xd000 && opcode != 0xd000);
}

static bool is_return(unsigned opcode)
{
    return opcode == 0x9508;
}

static bool writes_to(unsigned opcode, unsigned address)
{
    const unsigned port = AVR_DATA_TO_IO(address);
    return (opcode & 0xfe0f) == (0xb800 | (port & 0x30) << 5 | (port & 0x0f));
}

static unsigned least(unsigned a, unsigned b)
{
    return a < b ? a : b;
}

static void finish(const call *ended, call *caller)
{
    if (ended->top - ended->lowest > peaks[ended->function]) {
        peaks[ended->function] = ended->top - ended->lowest;
    }
    caller->lowest = least(caller->lowest, is_callback[ended->function] ? ended->top - RETURN_BYTES
                                                                        : ended->lowest);
}

static bool trace(avr_t *avr)
{
    call calls[MOST_CALLS] = {{0}};
    call *current = calls;
    bool half_written = false;
    while (avr->cycle < MOST_CYCLES && current != &calls[MOST_CALLS - 1]) {
        const unsigned opcode = avr->flash[avr->pc] | (unsigned)avr->flash[avr->pc + 1] << 8;
        if (avr_run(avr) != cpu_Running) {
            return false;
        }
        const unsigned pointer = avr->data[R_SPL] | (unsigned)avr->data[R_SPH] << 8;
        half_written = writes_to(opcode, R_SPH) || (half_written && !writes_to(opcode, R_SPL));
        if (is_call(opcode)) {
            *++current = (call){avr->pc, pointer + RETURN_BYTES, pointer};
        } else if (is_return(opcode)) {
            if (current <= calls + 1) {
                return avr->data[RESULT_REGISTER] == 0;
            }
            finish(current, current - 1);
            current--;
        } else if (!half_written) {
            current->lowest = least(current->lowest, pointer);
        }
    }
    return false;
}

int main(int argc, char **argv)
{
    avr_t *avr = argc >= 2 ? load_avr("atmega2560", argv[1]) : NULL;
    if (avr == NULL) {
        fputs("usage: trace_avr FIRMWARE.elf CALLBACK...\n", stderr);
        return 2;
    }
    for (int i = 2; i < argc; i++) {
        is_callback[strtoul(argv[i], NULL, 16) % FLASH_BYTES] = true;
    }
    if (!trace(avr)) {
        fprintf(stderr, "%s: failed, crashed or hung at 0x%x\n", argv[1], avr->pc);
        return 1;
    }
    for (unsigned address = 0; address < FLASH_BYTES; address++) {
        if (peaks[address] != 0) {
            printf("%x %u\n", address, peaks[address]);
        }
    }
    return 0;
}
