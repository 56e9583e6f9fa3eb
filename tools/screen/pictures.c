/* The formats that hold plain dots: bin, pbm, png and terminal. */
#include <stdlib.h>

#include "common/diag.h"
#include "sender.h"
#include "st7920sim.h"
#include "writers.h"

enum {
    SHEET_GAP = 4,
    SHEET_MAX_DOTS = 1 << 24
};

void screen_write_bin(FILE *stream, const screen_frames *frames)
{
    if (frames->is_bitmap) {
        fwrite(frames->bits, screen_frame_size(frames), frames->count, stream);
        return;
    }
    screen_canvas panel;
    screen_canvas_init(&panel, frames->width, frames->height);
    for (size_t i = 0; i < frames->count; i++) {
        screen_canvas_draw(&panel, frames, i);
        fwrite(panel.memory, 2, (size_t)ST7920_SHADOW_WORDS(frames->width, frames->height), stream);
    }
}

void screen_write_pbm(FILE *stream, const screen_frames *frames)
{
    for (size_t i = 0; i < frames->count; i++) {
        fprintf(stream, "P4\n%d %d\n", frames->width, frames->height);
        fwrite(screen_frames_get(frames, i).bits, 1, screen_frame_size(frames), stream);
    }
}

/* Spreads a frame out to a byte a dot, as it would look on a blank panel. */
static void spread(const screen_frames *frames, size_t number, uint8_t *dots, size_t dots_a_row)
{
    st7920_bitmap bitmap = screen_frames_get(frames, number);
    for (size_t y = 0; y < (size_t)frames->height; y++) {
        for (size_t x = 0; x < (size_t)frames->width; x++) {
            size_t at = y * screen_stride(frames) + x / 8;
            unsigned byte = bitmap.bits[at] & (bitmap.mask ? bitmap.mask[at] : 0xff);
            dots[y * dots_a_row + x] = byte >> (7 - x % 8) & 1;
        }
    }
}

void screen_write_terminal(FILE *stream, const screen_frames *frames)
{
    uint8_t *dots = must_allocate((size_t)frames->width, (size_t)frames->height);
    st7920sim_picture picture = {(uint16_t)frames->width, (uint16_t)frames->height, dots};
    for (size_t i = 0; i < frames->count; i++) {
        if (frames->count > 1) {
            fprintf(stream, "frame %zu, %u ms\n", i, frames->delays_ms[i]);
        }
        spread(frames, i, dots, picture.width);
        st7920sim_picture_print(&picture, stream);
    }
    free(dots);
}

/* Several frames make a contact sheet that is about square, in reading order. */
bool screen_write_png(FILE *stream, const screen_frames *frames, const screen_options *options)
{
    size_t across = (size_t)frames->width + SHEET_GAP;
    size_t down = (size_t)frames->height + SHEET_GAP;
    size_t columns = 1;
    while (columns < frames->count && columns * columns * across < frames->count * down) {
        columns++;
    }
    size_t width = columns * across - SHEET_GAP;
    size_t height = (frames->count + columns - 1) / columns * down - SHEET_GAP;
    if (width * height > SHEET_MAX_DOTS || width > UINT16_MAX || height > UINT16_MAX) {
        return diag_error(options->path, "%zux%zu dots are too many for a preview; try %s", width,
                          height, frames->count > 1 ? "--frames" : "--size");
    }
    uint8_t *dots = must_allocate(width, height);
    for (size_t i = 0; i < frames->count; i++) {
        spread(frames, i, dots + i / columns * down * width + i % columns * across, width);
    }
    st7920sim_picture picture = {(uint16_t)width, (uint16_t)height, dots};
    st7920_status status = st7920sim_picture_write_png(&picture, stream, 0);
    free(dots);
    return status == ST7920_OK || diag_error(options->path, "out of memory for the preview");
}
