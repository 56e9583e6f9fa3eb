/* Writes finished frames in the output formats that bmp2gdram and text2gdram share.
 *
 *     screen_options output = {.program = "text2gdram", .source = input_path};
 *     ... cli_read(), with SCREEN_CLI_OPTIONS(&output) in the table ...
 *     screen_frames frames = {.width = 128, .height = 64};
 *     screen_frames_add_canvas(&frames, &canvas);
 *     bool written = screen_write(&frames, &output);
 *     screen_frames_free(&frames);
 */
#ifndef TOOLS_SCREEN_H
#define TOOLS_SCREEN_H

#include "common/cli.h"
#include "st7920gfx/bitmap.h"

enum {
    SCREEN_USUAL_DELAY_MS = 100
};

/* Pictures of one size. Their rows start on a new byte, with bit 7 leftmost and 1 for on. */
typedef struct screen_frames {
    int16_t width, height;
    /* They are bitmaps of any size, and not whole screens of a panel. */
    bool is_bitmap;
    /* Each has a mask. Only for bitmaps. */
    bool masked;

    /* Set by the calls below. */
    size_t count, capacity;
    uint8_t *bits, *masks;
    uint16_t *delays_ms;
} screen_frames;

size_t screen_stride(const screen_frames *frames);
size_t screen_frame_size(const screen_frames *frames);

/* Appends a blank frame, and returns its number. */
size_t screen_frames_add(screen_frames *frames, uint16_t delay_ms);
/* Appends the top left of what a canvas shows. */
void screen_frames_add_canvas(screen_frames *frames, const st7920_canvas *canvas);
st7920_bitmap screen_frames_get(const screen_frames *frames, size_t number);
void screen_frames_free(screen_frames *frames);

typedef enum screen_format {
    SCREEN_FORMAT_BY_PATH = 0, /* by the extension; else a preview on a terminal; else C */
    SCREEN_FORMAT_C,
    SCREEN_FORMAT_HEADER,
    SCREEN_FORMAT_BIN,
    SCREEN_FORMAT_PBM,
    SCREEN_FORMAT_PNG,
    SCREEN_FORMAT_SERIAL,
    SCREEN_FORMAT_TERMINAL,
    SCREEN_FORMAT_XBM,
    SCREEN_FORMAT_ANIMATION,
    SCREEN_FORMAT_ARRAY,
    SCREEN_FORMAT_MARLIN
} screen_format;

typedef enum screen_timing {
    SCREEN_TIMING_DATASHEET = 0,
    SCREEN_TIMING_FAST
} screen_timing;

extern const cli_choice screen_formats[], screen_timings[];

typedef struct screen_options {
    const char *program; /* for the first line of generated C */
    const char *source;  /* the input file, or NULL; for that line and the default name */
    const char *path;    /* NULL or "-" for standard output */
    const char *name;    /* the C identifier; NULL takes it from `path` or `source` */
    screen_format format;
    screen_timing timing;
    bool scroll;    /* updates may use hardware scroll */
    bool animation; /* C holds an animation, even of one frame */
    bool report;    /* list each frame's size and bus time on standard error */
    bool quiet;     /* leave out the one-line summary of an animation */
} screen_options;

/* The rows for -o, --format and --name. */
/* clang-format off */
#define SCREEN_CLI_OPTIONS(options)                                                                \
    {"output", 'o', "FILE", "write to FILE and not to standard output", cli_set_text,              \
     .target = &(options)->path},                                                                  \
    {"format", 'f', "F", "c, h, bin, pbm, png, serial, terminal, xbm, anim, array or marlin. The " \
     "default follows the extension of -o; else it is a preview on a terminal, and c elsewhere",   \
     cli_set_choice, &(options)->format, .choices = screen_formats},                               \
    {"name", 0, "NAME", "the identifier in generated C (default: from the file's name)",           \
     cli_set_text, .target = &(options)->name}
/* clang-format on */

/* The format that will be written. Options that make no sense end the program through
 * diag_usage(), so call it before any long work. */
screen_format screen_check_options(const screen_options *options);

/* Writes at least one frame. A .c or .h file gets its other half beside it. On failure, reports
 * why and leaves existing files as they were. */
bool screen_write(const screen_frames *frames, const screen_options *options);

#endif
