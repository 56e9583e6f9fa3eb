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
void screen_write_array(FILE *stream, const screen_frames *frames, const screen_options *options);
bool screen_write_marlin(FILE *stream, const screen_frames *frames, const screen_options *options);

/* For all generated C: the identifier, which the caller frees; the first line of the opening
 * comment; and a line of that comment by which bmp2gdram knows its own arrays again. */
char *screen_c_name(const screen_options *options);
void screen_c_put_banner(FILE *stream, const screen_options *options);
#define SCREEN_C_BIT_ORDER "Bit order: MSB first, so bit 7 is the leftmost dot; 1 is on."

/* Either stream may be NULL. */
bool screen_write_c(FILE *source, FILE *header, const screen_frames *frames,
                    const screen_options *options);

/* Whether the C defines an st7920_animation, and not an st7920_bitmap. */
bool screen_c_is_animation(const screen_frames *frames, const screen_options *options);

#endif
