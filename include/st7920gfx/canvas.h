/* The framebuffer, and the state that drawing calls share: ink, pattern, clip and orientation.
 *
 * Coordinates are in dots, from (0, 0) at the top left, with y down. Every int16_t is valid and
 * clips exactly. */
#ifndef ST7920GFX_CANVAS_H
#define ST7920GFX_CANVAS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct st7920_point {
    int16_t x, y;
} st7920_point;

/* Empty when the width or the height is 0 or less. */
typedef struct st7920_rect {
    int16_t x, y, width, height;
} st7920_rect;

/* What drawing does to a dot. */
typedef enum st7920_ink {
    ST7920_INK_SET = 0, /* on: dark, on the usual glass */
    ST7920_INK_CLEAR,
    ST7920_INK_XOR /* each shape writes a dot once, so drawing it twice restores the picture */
} st7920_ink;

/* Clockwise. */
typedef enum st7920_rotation {
    ST7920_ROTATION_0 = 0,
    ST7920_ROTATION_90,
    ST7920_ROTATION_180,
    ST7920_ROTATION_270
} st7920_rotation;

/* The length of the uint16_t array for `rows` rows of a panel: all of them, or a band. It holds
 * their words and a dirty mark for each. */
#define ST7920_CANVAS_WORDS(width, rows)                                                           \
    ((((width) + 15) / 16) * ((rows) + ((rows) > 32 ? 4 : 2)) + 1)

/* The same, under a name that says what it is for. */
#define ST7920_BAND_WORDS(width, rows) ST7920_CANVAS_WORDS(width, rows)

typedef struct st7920_canvas_config {
    /* The panel in dots; both 0 means 128x64. Valid are 128x64, 1 to 256 by 32, and 129 to 256
     * by 64, which is two stacked chips. */
    uint16_t width, height;
    /* Must outlive the canvas. It begins with the picture in GDRAM order: rows of 16-bit words,
     * each stored high byte first as the chip takes it, with bit 15 leftmost. */
    uint16_t *memory;
    /* Its length in words: at least ST7920_CANVAS_WORDS, or ST7920_BAND_WORDS for a band. */
    size_t memory_words;
    /* 1 to 32: hold only this many rows of the panel at a time. 0: hold them all. */
    uint8_t band_rows;
} st7920_canvas_config;

typedef struct st7920_canvas {
    /* Private. */
    struct st7920i_box {
        struct st7920i_range {
            uint8_t first, last;
        } x, y;
    } clip;
    uint8_t orientation, ink, stride, fold_row, band_top, rows, last_x, last_y;
    bool banded, foreign_dots, cleared;
    uint8_t *dots, *marks;
    const uint8_t *pattern;
    void (*fill)(struct st7920_canvas *canvas, int left, int top, int right, int bottom);
    const struct st7920i_turner *turner;
} st7920_canvas;

/* Makes a blank canvas with ink SET, no pattern, no clip and no rotation.
 * Errors: ARGUMENT for a panel or band that is not valid, SPACE for too little memory. Drawing on
 * the canvas then does nothing, and a display refuses it. */
st7920_status st7920_canvas_init(st7920_canvas *canvas, const st7920_canvas_config *config);

/* The size as drawing sees it: swapped by a rotation of 90 or 270 degrees. */
int16_t st7920_canvas_get_width(const st7920_canvas *canvas);
int16_t st7920_canvas_get_height(const st7920_canvas *canvas);

/* Turns every dot off, whatever the ink and the clip. Words that were blank stay unmarked. */
void st7920_canvas_clear(st7920_canvas *canvas);

void st7920_canvas_set_ink(st7920_canvas *canvas, st7920_ink ink);
st7920_ink st7920_canvas_get_ink(const st7920_canvas *canvas);

/* Gives the fill_ calls an 8x8 pattern, tiled from (0, 0): a byte a row, bit 7 leftmost. Its 1
 * bits get the ink and its 0 bits leave the dot alone. The rows are in RAM, and must last
 * while they are set. NULL returns to solid fills. */
void st7920_canvas_set_pattern(st7920_canvas *canvas, const uint8_t rows[8]);

/* Confines drawing to a rectangle, in place of the last one. NULL lifts the clip. */
void st7920_canvas_set_clip(st7920_canvas *canvas, const st7920_rect *clip);

/* The part of the canvas that drawing can reach: the clip, cut to the panel and the band. */
st7920_rect st7920_canvas_get_clip(const st7920_canvas *canvas);

/* From now on, flips what is drawn left to right if `mirrored`, then turns it. Dots already
 * drawn stay where they are. Lifts the clip. */
void st7920_canvas_set_orientation(st7920_canvas *canvas, st7920_rotation rotation, bool mirrored);

/* Whether a dot is on. Ignores the clip; false outside the panel or the band. */
bool st7920_canvas_get_pixel(const st7920_canvas *canvas, int16_t x, int16_t y);

/* Marks every word as changed. Call it after you write to the memory yourself. */
void st7920_canvas_mark_all(st7920_canvas *canvas);

/* Band mode: makes the canvas hold the panel rows from `top` down, counted before rotation,
 * blanks them and lifts the clip. The display does this for you as it sends each band.
 * Errors: UNSUPPORTED if the canvas is not a band, ARGUMENT if `top` is below the panel. */
st7920_status st7920_canvas_select_band(st7920_canvas *canvas, uint8_t top);

#ifdef __cplusplus
}
#endif

#endif
