/* The scenes in bench/scenes, and what other drivers send for them. Shared with the tests. */
#ifndef BENCH_WIRE_SCENE_H
#define BENCH_WIRE_SCENE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "st7920gfx/bitmap.h"

#define SCENE_HEADER "P4\n128 64\n"

enum {
    SCENE_COUNT = 8,
    SCENE_FRAMES = 33,
    SCENE_FRAME_BYTES = 128 / 8 * 64,
    U8G2_FRAME_TRANSFERS = 1168
};

/* For frames 1 to 32, with frame 0 already shown. The peers are u8g2 ab9e48b and Klipper 84104bb;
 * `box` is one bounding box a frame, RepRapFirmware's best case. `floor` is the least possible at
 * a fixed scroll address. Times are at fast timing. */
typedef struct scene {
    const char *name;
    uint32_t box, klipper, floor, klipper_us, floor_us;
} scene;

static const scene scenes[SCENE_COUNT] = {
    {"status", 32842, 6852, 6712, 191390, 182180},
    {"clock", 9802, 2924, 2924, 92730, 92730},
    {"menu", 25792, 23582, 23582, 559640, 555600},
    {"log", 35282, 25624, 23936, 602130, 537300},
    {"credits", 33632, 25742, 24870, 618940, 582200},
    {"chart", 28440, 16162, 15714, 414940, 404100},
    {"sprite", 3320, 2974, 2974, 86580, 86580},
    {"pages", 36288, 28530, 26054, 673950, 582200},
};

#ifndef __AVR__
typedef struct scene_frames {
    uint8_t bits[SCENE_FRAMES][SCENE_FRAME_BYTES];
} scene_frames;

/* The working folder must be the project's root. */
static inline bool scene_load(const scene *which, scene_frames *frames)
{
    char path[64];
    snprintf(path, sizeof path, "bench/scenes/%s.pbm", which->name);
    FILE *file = fopen(path, "rb");
    if (file == NULL) {
        return false;
    }
    bool good = true;
    for (size_t i = 0; i < SCENE_FRAMES && good; i++) {
        char header[sizeof SCENE_HEADER - 1];
        good = fread(header, sizeof header, 1, file) == 1 &&
               memcmp(header, SCENE_HEADER, sizeof header) == 0 &&
               fread(frames->bits[i], SCENE_FRAME_BYTES, 1, file) == 1;
    }
    fclose(file);
    return good;
}
#endif

/* Clears and redraws everything, as the simplest program would. */
static inline void scene_draw(st7920_canvas *canvas, const uint8_t *frame)
{
    const st7920_bitmap bitmap = {.bits = frame, .width = 128, .height = 64};
    st7920_canvas_clear(canvas);
    st7920_canvas_draw_bitmap(canvas, 0, 0, &bitmap, ST7920_TRANSPARENT);
}

#endif
