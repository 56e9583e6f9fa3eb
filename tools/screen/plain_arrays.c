/* C for programs without the library: a plain array of rows, and Marlin's _Bootscreen.h. */
#include <ctype.h>
#include <stdlib.h>

#include "common/diag.h"
#include "writers.h"

enum {
    MOST_PER_LINE = 16,
    MARLIN_WIDTH = 128,
    MARLIN_HEIGHT = 64
};

/* A row to a line, where it fits. */
static void put_rows(FILE *stream, const screen_frames *frames, size_t number, const char *indent)
{
    const uint8_t *bits = screen_frames_get(frames, number).bits;
    const size_t stride = screen_stride(frames);
    for (size_t i = 0; i < screen_frame_size(frames); i++) {
        const size_t column = i % stride;
        const bool ends_line = column + 1 == stride || (column + 1) % MOST_PER_LINE == 0;
        fprintf(stream, "%s0x%02X,%s", column % MOST_PER_LINE == 0 ? indent : "", bits[i],
                ends_line ? "\n" : "");
    }
}

static void put_comment(FILE *stream, const screen_frames *frames, const screen_options *options,
                        const char *use)
{
    screen_c_put_banner(stream, options);
    fprintf(stream,
            " * %dx%d dots by rows, each row starting on a new byte.\n"
            " * " SCREEN_C_BIT_ORDER "\n * %s */\n",
            frames->width, frames->height, use);
}

void screen_write_array(FILE *stream, const screen_frames *frames, const screen_options *options)
{
    char *name = screen_c_name(options);
    char *prefix = must_format("%s", name);
    for (char *at = prefix; *at; at++) {
        *at = (char)toupper((unsigned char)*at);
    }
    put_comment(stream, frames, options,
                "It needs no library. Include it in one file; on AVR, use pgm_read_byte.");
    fprintf(stream, "#define %s_WIDTH %d\n#define %s_HEIGHT %d\n", prefix, frames->width, prefix,
            frames->height);
    if (frames->count > 1) {
        fprintf(stream, "#define %s_FRAMES %zu\n", prefix, frames->count);
    }
    fprintf(stream,
            "\n#if defined(__AVR__)\n#include \"avr/pgmspace.h\"\n#define %s_IN_FLASH PROGMEM\n"
            "#elif defined(__C51__)\n#define %s_IN_FLASH code\n"
            "#else\n#define %s_IN_FLASH\n#endif\n\n"
            "const unsigned char %s_IN_FLASH %s",
            prefix, prefix, prefix, prefix, name);
    if (frames->count == 1) {
        fprintf(stream, "[%zu] = {\n", screen_frame_size(frames));
        put_rows(stream, frames, 0, "    ");
    } else {
        fprintf(stream, "[%zu][%zu] = {\n", frames->count, screen_frame_size(frames));
        for (size_t i = 0; i < frames->count; i++) {
            fputs("    {\n", stream);
            put_rows(stream, frames, i, "        ");
            fputs("    },\n", stream);
        }
    }
    fputs("};\n", stream);
    free(prefix);
    free(name);
}

/* Marlin wants an array of the plain name even in an animation, so the first frame has it. */
static void put_marlin_name(FILE *stream, size_t number)
{
    fputs("custom_start_bmp", stream);
    if (number > 0) {
        fprintf(stream, "%zu", number);
    }
}

bool screen_write_marlin(FILE *stream, const screen_frames *frames, const screen_options *options)
{
    if (frames->width > MARLIN_WIDTH || frames->height > MARLIN_HEIGHT) {
        return diag_error(options->path, "%dx%d is too large for Marlin: the limit is %dx%d",
                          frames->width, frames->height, MARLIN_WIDTH, MARLIN_HEIGHT);
    }
    put_comment(stream, frames, options,
                "Save it as Marlin/_Bootscreen.h, and enable SHOW_CUSTOM_BOOTSCREEN.");
    fprintf(stream,
            "#pragma once\n\n#define CUSTOM_BOOTSCREEN_BMPWIDTH %d\n"
            "#define CUSTOM_BOOTSCREEN_BMPHEIGHT %d\n",
            frames->width, frames->height);
    for (size_t i = 0; i < frames->count; i++) {
        fputs("\nconst unsigned char ", stream);
        put_marlin_name(stream, i);
        fputs("[] PROGMEM = {\n", stream);
        put_rows(stream, frames, i, "  ");
        fputs("};\n", stream);
    }
    if (frames->count > 1) {
        fputs(
            "\n#define CUSTOM_BOOTSCREEN_ANIMATED\n#define CUSTOM_BOOTSCREEN_ANIMATED_FRAME_TIME\n"
            "\nconst boot_frame_t custom_bootscreen_animation[] PROGMEM = {\n",
            stream);
        for (size_t i = 0; i < frames->count; i++) {
            fputs("  {", stream);
            put_marlin_name(stream, i);
            fprintf(stream, ", %u},\n", frames->delays_ms[i]);
        }
        fputs("};\n", stream);
    }
    return true;
}
