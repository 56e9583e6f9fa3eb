#include "diag.h"

#include <errno.h>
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

DIAG_PRINTF(1, 0) static char *format_list(const char *format, va_list arguments)
{
    va_list copy;
    va_copy(copy, arguments);
    const int length = vsnprintf(NULL, 0, format, copy);
    va_end(copy);
    const size_t size = length > 0 ? (size_t)length + 1 : 1;
    char *text = must_allocate(size, 1);
    vsnprintf(text, size, format, arguments);
    return text;
}

static char *compose(const char *file, size_t line, const char *kind, const char *message)
{
    if (file == NULL) {
        return must_format("%s: %s%s\n", program, kind, message);
    }
    const char *name = strcmp(file, "-") == 0 ? "standard input" : file;
    return line != 0 ? must_format("%s: %s:%zu: %s%s\n", program, name, line, kind, message)
                     : must_format("%s: %s: %s%s\n", program, name, kind, message);
}

char *diag_line(const char *file, const char *message)
{
    return compose(file, 0, "", message);
}

DIAG_PRINTF(4, 0)
static void report(const char *file, size_t line, const char *kind, const char *format,
                   va_list arguments)
{
    char *message = format_list(format, arguments);
    char *text = compose(file, line, kind, message);
    os_write(stderr, text, strlen(text));
    free(text);
    free(message);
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
        fprintf(stderr, "%s: out of memory\n", program);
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

static void require_buffer(bool works)
{
    if (!works) {
        fprintf(stderr, "%s: %s\n", program,
                errno == ENOMEM ? "out of memory" : "no room in memory or for a temporary file");
        exit(EXIT_FAILURE);
    }
}

FILE *must_open_buffer(os_buffer *buffer)
{
    require_buffer(os_buffer_open(buffer) != NULL);
    return buffer->stream;
}

void must_close_buffer(os_buffer *buffer)
{
    require_buffer(os_buffer_close(buffer));
}

char *must_format(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = format_list(format, arguments);
    va_end(arguments);
    return text;
}
