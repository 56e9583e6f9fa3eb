/* Running firmware on a simulated AVR, for benchmarks and tests. */
#ifndef BENCH_RUN_AVR_H
#define BENCH_RUN_AVR_H

#include <sim_avr.h>
#include <sim_io.h>
#include <stdbool.h>

/* NULL if the ELF file cannot be read or does not fit. */
avr_t *load_avr(const char *mcu, const char *path);

/* Runs until a hook sets `finished`. Reports a crash or a hang, and returns false. */
bool run_avr(avr_t *avr, const char *path, const bool *finished);

#endif
