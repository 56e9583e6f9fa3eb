#include "stream.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "os/os.h"

enum {
    CHUNK = 1 << 16
};

image_stream stream_open(FILE *file)
{
    return (image_stream){.file = file, .origin = os_file_size(file) >= 0 ? ftello(file) : -1};
}

void stream_close(image_stream *stream)
{
    free(stream->window);
    stream->window = NULL;
}

bool stream_is_pipe(const image_stream *stream)
{
    return stream->origin < 0;
}

static bool make_room(image_stream *stream)
{
    if (stream->capacity - stream->length >= CHUNK) {
        return true;
    }
    if (stream->capacity >= STREAM_PIPE_LIMIT) {
        stream->error = EFBIG;
        return false;
    }
    size_t capacity = stream->capacity ? 2 * stream->capacity : CHUNK;
    uint8_t *window = realloc(stream->window, capacity);
    if (!window) {
        stream->error = ENOMEM;
        return false;
    }
    stream->window = window;
    stream->capacity = capacity;
    return true;
}

/* Brings the chunk that starts at `offset` into the window, or the next chunk of a pipe. */
static bool load(image_stream *stream, uint64_t offset)
{
    if (!stream_is_pipe(stream)) {
        stream->start = offset;
        stream->position = stream->length = 0;
        if (fseeko(stream->file, (off_t)offset + stream->origin, SEEK_SET) != 0) {
            return false;
        }
    }
    if (!make_room(stream)) {
        return false;
    }
    size_t count = fread(stream->window + stream->length, 1, CHUNK, stream->file);
    if (ferror(stream->file)) {
        stream->error = errno;
    }
    stream->length += count;
    return count > 0;
}

uint64_t stream_tell(const image_stream *stream)
{
    return stream->start + stream->position;
}

bool stream_seek(image_stream *stream, uint64_t offset)
{
    while (offset < stream->start || offset > stream->start + stream->length) {
        /* Loading from the byte before proves that the stream reaches this far. */
        if (!load(stream, offset ? offset - 1 : 0)) {
            return false;
        }
    }
    stream->position = (size_t)(offset - stream->start);
    return true;
}

bool stream_skip(image_stream *stream, uint64_t count)
{
    return stream_seek(stream, stream_tell(stream) + count);
}

bool stream_holds(image_stream *stream, uint64_t count)
{
    uint64_t here = stream_tell(stream);
    bool holds = stream_skip(stream, count);
    return stream_seek(stream, here) && holds;
}

uint64_t stream_measure(image_stream *stream, uint64_t most)
{
    const uint64_t here = stream_tell(stream);
    while (stream_tell(stream) - here < most && stream_peek(stream) != EOF) {
        stream->position = stream->length;
    }
    const uint64_t count = stream_tell(stream) - here;
    stream_seek(stream, here);
    return count < most ? count : most;
}

void stream_release(image_stream *stream)
{
    size_t unread = stream->length - stream->position;
    /* Moving only when that frees more than it copies keeps the time linear. */
    if (stream->position > unread) {
        memmove(stream->window, stream->window + stream->position, unread);
        stream->start += stream->position;
        stream->position = 0;
        stream->length = unread;
    }
}

int stream_peek(image_stream *stream)
{
    if (stream->position == stream->length && !load(stream, stream_tell(stream))) {
        return EOF;
    }
    return stream->window[stream->position];
}

int stream_byte(image_stream *stream)
{
    int byte = stream_peek(stream);
    stream->position += byte != EOF;
    return byte;
}

size_t stream_read_some(image_stream *stream, void *bytes, size_t count)
{
    size_t done = 0;
    while (done < count && stream_peek(stream) != EOF) {
        size_t ready = stream->length - stream->position;
        size_t step = count - done < ready ? count - done : ready;
        memcpy((uint8_t *)bytes + done, stream->window + stream->position, step);
        stream->position += step;
        done += step;
    }
    return done;
}

bool stream_read(image_stream *stream, void *bytes, size_t count)
{
    return stream_read_some(stream, bytes, count) == count;
}
