/* Frames through the library's own canvas, planner and display, and what that costs. */
#ifndef TOOLS_SCREEN_SENDER_H
#define TOOLS_SCREEN_SENDER_H

#include "screen.h"
#include "st7920gfx/scroll.h"

/* Room for the largest panel. It must not move once it is set up. */
typedef struct screen_canvas {
    st7920_canvas canvas;
    uint16_t memory[ST7920_CANVAS_WORDS(256, 64)];
} screen_canvas;

/* The size must be a panel's. */
void screen_canvas_init(screen_canvas *panel, int width, int height);
void screen_canvas_draw(screen_canvas *panel, const screen_frames *frames, size_t number);

typedef struct screen_sender {
    screen_canvas panel;
    st7920_display display;
    st7920_shadow shadow;
    st7920_scroll scroll;
    uint16_t shadow_memory[ST7920_SCROLL_WORDS(256, 64)];
} screen_sender;

st7920_timing screen_timing_of(const screen_options *options);

st7920_status screen_sender_init(screen_sender *sender, const screen_frames *frames,
                                 const screen_options *options, st7920_transport transport);
st7920_status screen_sender_show(screen_sender *sender, const screen_frames *frames, size_t number);

/* Adds up what passes through it on the way to `next`, which may be left empty. */
typedef struct screen_meter {
    st7920_transport next;
    st7920_cost cost;
} screen_meter;

st7920_transport screen_meter_transport(screen_meter *meter);
/* The cost since the last call. */
st7920_cost screen_meter_take(screen_meter *meter);

/* What it took to get one frame on to the glass. */
typedef struct screen_update {
    size_t bytes;
    st7920_cost cost;
} screen_update;

/* There is an update for each frame, and then one back to the first if the frames `loop`. Prints
 * what the options ask for, and warns of updates that outlast their frames. */
void screen_report(const screen_update *updates, const screen_frames *frames, bool loop,
                   const screen_options *options);

/* Reports a status other than OK. */
bool screen_succeeded(st7920_status status);

#endif
