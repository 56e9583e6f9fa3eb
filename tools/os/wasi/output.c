/* The page gives each run files of its own and drops them if it fails, so a draft can wait in
 * memory. */
#include <stdlib.h>

#include "os/os.h"

struct os_draft {
    const char *path;
    const void *bytes;
    size_t size;
};

bool os_write(FILE *stream, const void *bytes, size_t size)
{
    return fwrite(bytes, 1, size, stream) == size && fflush(stream) == 0;
}

os_draft *os_draft_write(const char *path, const void *bytes, size_t size)
{
    os_draft *draft = malloc(sizeof *draft);
    if (draft != NULL) {
        *draft = (os_draft){path, bytes, size};
    }
    return draft;
}

bool os_draft_commit(os_draft *draft)
{
    FILE *file = fopen(draft->path, "wb");
    if (file == NULL) {
        return false;
    }
    const bool written = os_write(file, draft->bytes, draft->size);
    return fclose(file) == 0 && written;
}

void os_draft_free(os_draft *draft)
{
    free(draft);
}
