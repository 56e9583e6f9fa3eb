/* Running the tools as a user does. */
#ifndef TESTS_SUPPORT_RUN_H
#define TESTS_SUPPORT_RUN_H

#include <stddef.h>

/* The strings end in NUL and last until the test ends. */
typedef struct run_result {
    int status; /* the exit code, or 128 plus the signal */
    const char *out, *err;
    size_t out_size;
} run_result;

/* Runs a shell command, given as for printf, in the scratch folder and with empty input. The
 * built tools are first on PATH, and $ROOT is the project's root:
 *
 *     run_result result = run_shell("st7920sim --panel %s $ROOT/tests/sim/x.bin", panel);
 *
 * A sanitizer's report fails the test, so that it cannot pass for a refusal. */
run_result run_shell(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
