/* What the host examples share: a 128x64 canvas and a display, with a simulator for a panel. */
#ifndef HOST_PANEL_H
#define HOST_PANEL_H

#include <st7920gfx.h>
#include <st7920sim.h>
#include <stdio.h>
#include <stdlib.h>

#define LENGTH(array) (sizeof(array) / sizeof *(array))

typedef struct host_panel {
    uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    st7920_canvas canvas;
    st7920_display display;
    st7920sim *sim;
} host_panel;

static inline void check(st7920_status status)
{
    if (status != ST7920_OK) {
        fprintf(stderr, "error: %s\n", st7920_status_get_name(status));
        exit(EXIT_FAILURE);
    }
}

static inline void open_panel(host_panel *panel)
{
    panel->sim = st7920sim_create(NULL);
    check(panel->sim != NULL ? ST7920_OK : ST7920_ERROR_SPACE);
    const st7920_canvas_config canvas = {.memory = panel->memory,
                                         .memory_words = LENGTH(panel->memory)};
    const st7920_display_config display = {.transport = st7920sim_transport(panel->sim),
                                           .canvas = &panel->canvas};
    check(st7920_canvas_init(&panel->canvas, &canvas));
    check(st7920_display_init(&panel->display, &display));
}

static inline unsigned count_transfers(const host_panel *panel)
{
    const st7920sim_counters counters = st7920sim_get_counters(panel->sim);
    return (unsigned)(counters.commands + counters.data);
}

/* Shows the glass, and returns an exit status that says whether the chip's rules were kept. */
static inline int close_panel(host_panel *panel)
{
    check(st7920sim_picture_print(st7920sim_get_glass(panel->sim), stdout));
    const bool clean = st7920sim_get_counters(panel->sim).problems == 0;
    if (!clean) {
        fprintf(stderr, "error: %s\n", st7920sim_get_first_problem(panel->sim));
    }
    st7920sim_destroy(panel->sim);
    return clean ? EXIT_SUCCESS : EXIT_FAILURE;
}

#endif
