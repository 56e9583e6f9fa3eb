#include "diag.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *program = "st7920gfx";

void diag_set_program(const char *name)
{
    program = name;
}

DIAG_PRINTF(4, 0)
static void report(const char *file, size_t line, const char *kind, const char *format,
                   va_list arguments)
{
    fprintf(stderr, "%s: ", program);
    if (file != NULL) {
        fputs(strcmp(file, "-") == 0 ? "standard input" : file, stderr);
        if (line != 0) {
            fprintf(stderr, ":%zu", line);
        }
        fputs(": ", stderr);
    }
    fputs(kind, stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
}

#define REPORT(file, line, kind, format)                                                           \
    do {                                                                                           \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        report(file, line, kind, format, arguments);                                               \
        va_end(arguments);                                                                         \
    } while (0)

bool diag_error(const char *file, const char *format, ...)
{
    REPORT(file, 0, "", format);
    return false;
}

bool diag_error_at(const char *file, size_t line, const char *format, ...)
{
    REPORT(file, line, "", format);
    return false;
}

void diag_warning(const char *file, const char *format, ...)
{
    REPORT(file, 0, "warning: ", format);
}

void diag_note(const char *file, const char *format, ...)
{
    REPORT(file, 0, "", format);
}

void diag_usage(const char *format, ...)
{
    REPORT(NULL, 0, "", format);
    fprintf(stderr, "Try '%s --help'.\n", program);
    exit(DIAG_EXIT_USAGE);
}

static void *allocated(void *memory)
{
    if (memory == NULL) {
        diag_error(NULL, "out of memory");
        exit(EXIT_FAILURE);
    }
    return memory;
}

void *must_allocate(size_t count, size_t size)
{
    return allocated(count != 0 && size != 0 ? calloc(count, size) : calloc(1, 1));
}

void *must_reallocate(void *memory, size_t count, size_t size)
{
    if (count == 0 || size == 0) {
        return allocated(realloc(memory, 1));
    }
    return allocated(count <= SIZE_MAX / size ? realloc(memory, count * size) : NULL);
}

char *must_format(const char *format, ...)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = allocated(open_memstream(&text, &size));
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stream, format, arguments);
    va_end(arguments);
    return allocated(fclose(stream) == 0 ? text : NULL);
}
