#include "os/os.h"

FILE *os_buffer_open(os_buffer *buffer)
{
    *buffer = (os_buffer){0};
    buffer->stream = open_memstream(&buffer->bytes, &buffer->size);
    return buffer->stream;
}

bool os_buffer_close(os_buffer *buffer)
{
    /* After a seek, C libraries differ on the size that they report. */
    const long position = ftell(buffer->stream);
    const bool written = position >= 0 && !ferror(buffer->stream);
    const bool closed = fclose(buffer->stream) == 0 && buffer->bytes != NULL;
    buffer->stream = NULL;
    buffer->size = written && closed ? (size_t)position : 0;
    if (closed) {
        buffer->bytes[buffer->size] = '\0';
    }
    return written && closed;
}
