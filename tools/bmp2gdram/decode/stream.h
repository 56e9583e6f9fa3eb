/* Reads a file or a pipe with random access, and never further than it is asked to, so that an
 * oversized picture is refused before its pixels are loaded. A file is seen through a small
 * window; what came from a pipe is kept until it is released. */
#ifndef BMP2GDRAM_STREAM_H
#define BMP2GDRAM_STREAM_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define STREAM_PIPE_LIMIT ((size_t)2 << 30)

typedef struct image_stream {
    FILE *file;
    int64_t origin; /* the file position of offset 0, or -1 for a pipe */
    uint64_t start; /* the offset of window[0] */
    uint8_t *window;
    size_t position, length, capacity;
    int error; /* the errno of a failed read, which otherwise looks like the end */
} image_stream;

image_stream stream_open(FILE *file);
/* Leaves the file open. */
void stream_close(image_stream *stream);

bool stream_is_pipe(const image_stream *stream);
uint64_t stream_tell(const image_stream *stream);
/* False if the stream ends before `offset`. */
bool stream_seek(image_stream *stream, uint64_t offset);
bool stream_skip(image_stream *stream, uint64_t count);
/* Whether `count` more bytes follow. Does not move. */
bool stream_holds(image_stream *stream, uint64_t count);
/* How many bytes follow, counted up to `most`. Does not move. */
uint64_t stream_measure(image_stream *stream, uint64_t most);

/* Promises never to seek back before this point, so that a long pipe takes little memory. */
void stream_release(image_stream *stream);

/* The next byte, or EOF. */
int stream_peek(image_stream *stream);
int stream_byte(image_stream *stream);
/* Returns how many bytes there were. */
size_t stream_read_some(image_stream *stream, void *bytes, size_t count);
bool stream_read(image_stream *stream, void *bytes, size_t count);

#endif
