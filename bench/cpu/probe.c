#include "probe.h"

#if defined(__AVR__) || defined(__arm__)

#ifdef __AVR__
#define PORT PROBE_AVR_PORT
#else
#define PORT PROBE_ARM_PORT
#endif

void probe_put(uint8_t byte)
{
    *(volatile uint8_t *)PORT = byte;
}

#else

#include <stdio.h>
#include <valgrind/callgrind.h>

/* Callgrind writes its counts to a file, so a # stands where each belongs. */
void probe_put(uint8_t byte)
{
    if (byte == PROBE_START) {
        CALLGRIND_ZERO_STATS;
    } else if (byte == PROBE_STOP) {
        CALLGRIND_DUMP_STATS;
        putchar('#');
    } else if (byte != PROBE_EXIT) {
        putchar(byte);
    }
}

#endif
