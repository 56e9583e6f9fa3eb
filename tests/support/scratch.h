/* A folder of its own for each test. It is made on first use and goes when the test ends, with
 * all memory that these functions return. They fail the test on any error. */
#ifndef TESTS_SUPPORT_SCRATCH_H
#define TESTS_SUPPORT_SCRATCH_H

#include <stddef.h>

/* The absolute path of `name` in the folder. */
const char *scratch_path(const char *name);

/* These return the file's path. */
const char *scratch_write(const char *name, const void *bytes, size_t size);
const char *scratch_write_text(const char *name, const char *text);

/* The content of any file, with a NUL after it. `size` may be NULL. */
const char *read_whole_file(const char *path, size_t *size);

#endif
