/* Messages on standard error, as "program: file: cause". */
#ifndef TOOLS_COMMON_DIAG_H
#define TOOLS_COMMON_DIAG_H

#include <stdbool.h>
#include <stddef.h>

#include "os/os.h"

/* To MinGW's gcc, plain printf means Microsoft's, which we do not link. */
#if defined(__MINGW32__) && !defined(__clang__)
#define DIAG_PRINTF(text, first) __attribute__((format(gnu_printf, text, first)))
#else
#define DIAG_PRINTF(text, first) __attribute__((format(printf, text, first)))
#endif

/* A failed run exits with EXIT_FAILURE, a wrong command line with this. */
enum {
    DIAG_EXIT_USAGE = 2
};

/* cli_read() calls this. */
void diag_set_program(const char *name);

/* `file` may be NULL, and "-" is shown as "standard input". The message has no final newline.
 * The errors return false, so that a caller can `return diag_error(...)`. */
bool diag_error(const char *file, const char *format, ...) DIAG_PRINTF(2, 3);
bool diag_error_at(const char *file, size_t line, const char *format, ...) DIAG_PRINTF(3, 4);
void diag_warning(const char *file, const char *format, ...) DIAG_PRINTF(2, 3);
void diag_note(const char *file, const char *format, ...) DIAG_PRINTF(2, 3);

/* The line that diag_error() would print, as a new string, which the caller frees. */
char *diag_line(const char *file, const char *message);

/* Reports a wrong command line, points to --help and exits. */
_Noreturn void diag_usage(const char *format, ...) DIAG_PRINTF(1, 2);

/* calloc() and realloc() that report a lack of memory and exit. They never return NULL. */
void *must_allocate(size_t count, size_t size);
void *must_reallocate(void *memory, size_t count, size_t size);

/* os_buffer_open() and os_buffer_close() that do the same. */
FILE *must_open_buffer(os_buffer *buffer);
void must_close_buffer(os_buffer *buffer);

/* Formats into a new string, which the caller frees. */
char *must_format(const char *format, ...) DIAG_PRINTF(1, 2);

#endif
