#include <stdlib.h>

#include "common/diag.h"
#include "writers.h"

static void require_memory(bool enough)
{
    if (!enough) {
        diag_error(NULL, "out of memory");
        exit(EXIT_FAILURE);
    }
}

FILE *screen_buffer_open(screen_buffer *buffer)
{
    buffer->stream = open_memstream(&buffer->bytes, &buffer->size);
    require_memory(buffer->stream != NULL);
    return buffer->stream;
}

void screen_buffer_close(screen_buffer *buffer)
{
    bool failed = ferror(buffer->stream);
    require_memory(fclose(buffer->stream) == 0 && !failed);
}
