/* Output that appears whole or not at all. It is collected first, so a run that fails or is
 * interrupted leaves nothing behind, and writes to the stream need no checking. */
#ifndef TOOLS_COMMON_OUTPUT_H
#define TOOLS_COMMON_OUTPUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#include "os/os.h"

typedef struct output_file {
    FILE *stream;
    /* Private. The object must not move while it is open. */
    const char *path;
    os_buffer content;
    os_draft *draft;
} output_file;

/* Returns the stream to write to, never NULL. A `path` of NULL or "-" is standard output.
 * End with a commit or a discard. */
FILE *output_open(output_file *output, const char *path);

/* Replaces the file in one step and keeps its permissions. A symbolic link is followed; a device
 * or a pipe is written in place. On failure, reports why and leaves the old file as it was. */
bool output_commit(output_file *output);

/* For files that belong together: none is replaced until all are on the disk. */
bool output_commit_all(output_file *outputs, size_t count);

void output_discard(output_file *output);

/* Whether `path` means standard output, and whether that is also a terminal. */
bool output_is_standard(const char *path);
bool output_is_terminal(const char *path);

/* Reports and returns false if writing `path` would replace the file `input`. */
bool output_spares_input(const char *path, const char *input);

#endif
