/* How the workloads talk to whatever counts them: a stream of text, in which two control bytes
 * start and stop the count. The counter puts the count into the text where it stopped. */
#ifndef BENCH_PROBE_H
#define BENCH_PROBE_H

#include <stdint.h>

enum {
    PROBE_START = 1,
    PROBE_STOP = 2,
    PROBE_EXIT = 3
};

#define PROBE_AVR_PORT 0x3E        /* GPIOR0 */
#define PROBE_ARM_PORT 0x40000000U /* the first peripheral address */

void probe_put(uint8_t byte);

#endif
