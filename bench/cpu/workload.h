/* What the workloads share. Each prints a line: name, count, calls, and a checksum of the canvas.
 */
#ifndef BENCH_WORKLOAD_H
#define BENCH_WORKLOAD_H

#include "probe.h"
#include "st7920gfx/canvas.h"

#define CALLS 64

extern st7920_canvas canvas;

/* Starts the random numbers again, on a blank, upright canvas. */
void workload_reset(void);
uint16_t workload_random(void);

void workload_begin(const char *name, const char *suffix);
void workload_end(uint8_t calls);

void drawing_workloads(void);

#endif
