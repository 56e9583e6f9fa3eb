/* The writer of each format. Those that can fail report why. */
#ifndef TOOLS_SCREEN_WRITERS_H
#define TOOLS_SCREEN_WRITERS_H

#include <stdio.h>

#include "screen.h"

void screen_write_bin(FILE *stream, const screen_frames *frames);
void screen_write_pbm(FILE *stream, const screen_frames *frames);
void screen_write_terminal(FILE *stream, const screen_frames *frames);
bool screen_write_png(FILE *stream, const screen_frames *frames, const screen_options *options);
bool screen_write_serial(FILE *stream, const screen_frames *frames, const screen_options *options);
bool screen_write_animation(FILE *stream, const screen_frames *frames,
                            const screen_options *options);
void screen_write_xbm(FILE *stream, const screen_frames *frames, const screen_options *options);

/* Either stream may be NULL. */
bool screen_write_c(FILE *source, FILE *header, const screen_frames *frames,
                    const screen_options *options);

/* Whether the C defines an st7920_animation, and not an st7920_bitmap. */
bool screen_c_is_animation(const screen_frames *frames, const screen_options *options);

/* A stream into memory. After closing it, the caller frees `bytes`. Both exit if memory is short.
 */
typedef struct screen_buffer {
    FILE *stream;
    char *bytes;
    size_t size;
} screen_buffer;

FILE *screen_buffer_open(screen_buffer *buffer);
void screen_buffer_close(screen_buffer *buffer);

#endif
