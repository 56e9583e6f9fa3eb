#include <stdlib.h>
#include <string.h>

#include "common/diag.h"
#include "screen.h"

size_t screen_stride(const screen_frames *frames)
{
    return ((size_t)frames->width + 7) / 8;
}

size_t screen_frame_size(const screen_frames *frames)
{
    return screen_stride(frames) * (size_t)frames->height;
}

size_t screen_frames_add(screen_frames *frames, uint16_t delay_ms)
{
    size_t size = screen_frame_size(frames);
    if (frames->count == frames->capacity) {
        frames->capacity = 2 * frames->capacity + 1;
        frames->bits = must_reallocate(frames->bits, frames->capacity, size);
        frames->delays_ms = must_reallocate(frames->delays_ms, frames->capacity, sizeof(uint16_t));
        if (frames->masked) {
            frames->masks = must_reallocate(frames->masks, frames->capacity, size);
        }
    }
    memset(frames->bits + frames->count * size, 0, size);
    if (frames->masked) {
        memset(frames->masks + frames->count * size, 0, size);
    }
    frames->delays_ms[frames->count] = delay_ms;
    return frames->count++;
}

void screen_frames_add_canvas(screen_frames *frames, const st7920_canvas *canvas)
{
    size_t number = screen_frames_add(frames, SCREEN_USUAL_DELAY_MS);
    uint8_t *row = frames->bits + number * screen_frame_size(frames);
    for (int16_t y = 0; y < frames->height; y++, row += screen_stride(frames)) {
        for (int16_t x = 0; x < frames->width; x++) {
            row[x / 8] |= (uint8_t)(st7920_canvas_get_pixel(canvas, x, y) << (7 - x % 8));
        }
    }
}

st7920_bitmap screen_frames_get(const screen_frames *frames, size_t number)
{
    size_t offset = number * screen_frame_size(frames);
    return (st7920_bitmap){.bits = frames->bits + offset,
                           .mask = frames->masked ? frames->masks + offset : NULL,
                           .width = frames->width,
                           .height = frames->height};
}

void screen_frames_free(screen_frames *frames)
{
    free(frames->bits);
    free(frames->masks);
    free(frames->delays_ms);
    *frames = (screen_frames){0};
}
