#include "input.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "diag.h"
#include "os/os.h"

enum {
    FIRST_CAPACITY = 65536
};

static bool refuse_size(const char *path, size_t limit)
{
    if (limit % INPUT_MIB == 0) {
        return diag_error(path, "larger than the limit of %zu MiB", limit / INPUT_MIB);
    }
    return diag_error(path, "larger than the limit of %zu bytes", limit);
}

static bool read_stream(input_file *file, FILE *stream, const char *path, size_t limit)
{
    size_t capacity = FIRST_CAPACITY;
    const int64_t size = os_file_size(stream);
    if (size >= 0) {
        if ((uint64_t)size > limit) {
            return refuse_size(path, limit);
        }
        capacity = (size_t)size + 1;
    }
    for (;;) {
        file->bytes = must_reallocate(file->bytes, capacity, 1);
        file->size += fread(file->bytes + file->size, 1, capacity - file->size, stream);
        if (ferror(stream)) {
            return diag_error(path, "cannot read: %s", strerror(errno));
        }
        if (file->size > limit) {
            return refuse_size(path, limit);
        }
        if (file->size < capacity) {
            file->bytes[file->size] = 0;
            return true;
        }
        capacity = capacity > limit / 2 ? limit + 1 : capacity * 2;
    }
}

bool input_read(input_file *file, const char *path, size_t limit)
{
    *file = (input_file){0};
    const bool is_standard = strcmp(path, "-") == 0;
    FILE *stream = is_standard ? stdin : os_open(path);
    if (stream == NULL) {
        diag_error(path, "cannot open: %s", strerror(errno));
        return false;
    }
    const bool ok = read_stream(file, stream, path, limit);
    if (!is_standard) {
        fclose(stream);
    }
    if (!ok) {
        input_free(file);
    }
    return ok;
}

void input_free(input_file *file)
{
    free(file->bytes);
    *file = (input_file){0};
}
