/* Reading a whole file. */
#ifndef TOOLS_COMMON_INPUT_H
#define TOOLS_COMMON_INPUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define INPUT_MIB ((size_t)1 << 20)

typedef struct input_file {
    uint8_t *bytes; /* followed by a NUL that `size` does not count */
    size_t size;
} input_file;

/* Reads `path`, or standard input for "-". A file of more than `limit` bytes is refused, a
 * regular one before any of it is read. On failure, reports why and leaves nothing to free. */
bool input_read(input_file *file, const char *path, size_t limit);

void input_free(input_file *file);

#endif
