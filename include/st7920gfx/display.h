/* A panel: starting it, and keeping its glass equal to a canvas.
 *
 *     static const st7920_serial bus = {.send = spi_send, .wait = wait_us};
 *
 *     st7920_display_init(&display, &(st7920_display_config){
 *         .transport = st7920_serial_transport(&bus), .canvas = &canvas});
 *     ... draw ...
 *     st7920_display_flush(&display);
 *
 * Any call that does I/O first starts the chip if that is still to do, and returns the
 * transport's error if there is one. After an error, the next flush completes the picture.
 *
 * The `use` calls add a feature for the life of the display. They do no I/O, and the object and
 * memory that you give them must last as long. */
#ifndef ST7920GFX_DISPLAY_H
#define ST7920GFX_DISPLAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "canvas.h"
#include "timing.h"
#include "transport.h"
#include "update.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct st7920_display_config {
    st7920_transport transport;
    /* What flushes show; it must outlive the display. NULL for ROM text or stored runs alone. */
    st7920_canvas *canvas;
    /* The panel, if there is no canvas to tell: as in st7920_canvas_config. */
    uint16_t width, height;
    st7920_timing timing;
    /* The chip has icon RAM and sleep, which later revisions dropped. */
    bool early_revision;
} st7920_display_config;

typedef struct st7920_display st7920_display;

/* Private: one part of a flush. */
struct st7920i_layer {
    st7920_status (*advance)(st7920_display *display);
    struct st7920i_layer *next;
};

struct st7920_display {
    /* Private. */
    st7920_timing timing;
    uint8_t addressed, command[2], last_x, script, skipped, cursor;
    uint8_t function, control, scroll, reversed;
    unsigned shift : 4;
    bool animated : 1;
    bool stale : 1, graphics : 1, stacked : 1, tall : 1, early_revision : 1;
    bool scroll_selected : 1, entry_leftward : 1, entry_shifts : 1;
    st7920_transport transport;
    st7920_canvas *canvas;
    st7920_shadow *shadow;
    struct st7920_rom_text *text;
    struct st7920i_layer picture, *layer;
};

/* Does no I/O. The display must not be moved or copied afterwards.
 Initialising it again drops
 * the features that it used.
 * Errors: ARGUMENT for an incomplete transport or a panel that is not valid, STATE for a canvas
 * that st7920_canvas_init has not accepted. The display then answers all I/O with STATE. */
st7920_status st7920_display_init(st7920_display *display, const st7920_display_config *config);

/* Starts the chip now, or again, from any state: takes about 85 ms, then flushes. Graphics come
 * on only once all of the picture is written, so the noise of power-on never shows. Settings such
 * as st7920_display_set_visible's are kept. */
st7920_status st7920_display_start(st7920_display *display);

/* Sends what has changed, by the cheapest plan. Sends nothing if nothing has.
 * Errors: UNSUPPORTED for a band. */
st7920_status st7920_display_flush(st7920_display *display);

/* Draws the whole picture. It is called for each band, and must draw the same each time. Each call
 * starts with no clip, and the ink and pattern that the canvas had before the flush. */
typedef void st7920_draw_function(st7920_canvas *canvas, void *context);

/* The flush of band mode: blanks, draws and sends each band in turn. If `changed` is not NULL it
 * skips the bands outside that rectangle, except after a start, a recovery or an error.
 * Errors: UNSUPPORTED unless the canvas is a band. */
st7920_status st7920_display_flush_bands(st7920_display *display, st7920_draw_function *draw,
                                         void *context, const st7920_rect *changed);

/* Sends one run from 2 * run->count bytes of your own, in RAM. It needs no canvas, and a canvas
 * does not learn of it. With no canvas, graphics are off until st7920_display_set_graphics.
 * Errors: ARGUMENT for a run outside GDRAM. */
st7920_status st7920_display_write_run(st7920_display *display, const st7920_run *run,
                                       const uint8_t *bytes);

/* Shows or hides GDRAM. With a canvas it is shown from the first flush. */
st7920_status st7920_display_set_graphics(st7920_display *display, bool shown);

/* Shadow mode: flushes send only the words that differ from what the chip holds. This calls
 * st7920_shadow_init for you.
 * Errors: SPACE for fewer than ST7920_SHADOW_WORDS, UNSUPPORTED without a whole canvas, STATE if
 * the display has a shadow or scrolls. */
st7920_status st7920_display_use_shadow(st7920_display *display, st7920_shadow *shadow,
                                        uint16_t *memory, size_t memory_words);

#ifdef __cplusplus
}
#endif

#endif
