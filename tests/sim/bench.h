/* Driving the simulator byte by byte, with none of the library's driver. */
#ifndef TESTS_SIM_BENCH_H
#define TESTS_SIM_BENCH_H

#include <criterion/criterion.h>

#include "st7920sim.h"

/* The panel under test, and its first chip. */
extern st7920sim *sim;
extern st7920sim_chip *chip;

/* Replaces the panel, and lets the 40 ms after power-on pass. */
void power_on(st7920sim_config config);
#define POWER_ON(...) power_on((st7920sim_config){__VA_ARGS__})

/* Runs a script such as "0C 80 =41 =42 +10000 01" through the transport: commands, data after
 * '=', and microseconds after '+'. A byte with no time after it is given 72 us. */
void run(const char *script);
void run_on(uint8_t chips, const char *script);

uint8_t read_byte(st7920_operation operation);

/* Switches graphics on over a blank GDRAM, and leaves the extended set selected. */
void start_graphics(void);

/* The 16 dots from (x, y) to the right, and the number of dots that are on. */
unsigned glass_word(unsigned x, unsigned y);
unsigned dots_on(void);

#define EXPECT_CLEAN()                                                                             \
    cr_expect_eq(st7920sim_get_counters(sim).problems, 0, "%s", st7920sim_get_first_problem(sim))

/* Exactly one problem since the last check, and of this kind. */
#define EXPECT_PROBLEM(kind)                                                                       \
    do {                                                                                           \
        cr_expect(st7920sim_count_problems(sim, ST7920SIM_PROBLEM_##kind) == 1 &&                  \
                      st7920sim_get_counters(sim).problems == 1,                                   \
                  "%d problems; the first: %s", (int)st7920sim_get_counters(sim).problems,         \
                  st7920sim_get_first_problem(sim));                                               \
        st7920sim_clear_counters(sim);                                                             \
    } while (0)

#endif
