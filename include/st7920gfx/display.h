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
    bool (*advance)(st7920_display *display);
    struct st7920i_layer *next;
};

struct st7920_display {
    /* Private. */
    st7920_timing timing;
    uint8_t chips, startup_step, startup_parts, position;
    bool cursor_placed, stepping, early_revision;
    st7920_status status;
    /* What the caller has asked for. It outlasts errors, starts and recoveries. */
    struct st7920i_wanted {
        uint8_t control, scroll, reversed, shift[2];
        bool graphics;
        bool entry_leftward : 1, entry_shifts : 1;
    } wanted;
    /* What the chip holds, or will once the start-up sequence has run. */
    struct st7920i_known {
        uint8_t function, scroll, reversed;
        uint8_t control;   /* 0 if not known */
        uint8_t band_rows; /* how many rows from the top the canvas's bands have reached */
        bool scroll_selected;
        bool noisy;          /* GDRAM may hold the noise of power-on */
        const void *painter; /* the canvas or player that last wrote GDRAM, or NULL */
    } chip;
    uint8_t last_x, height;
    st7920_transport transport;
    st7920_canvas *canvas;
    struct st7920i_layer picture, *layer;
    /* The features in use. */
    st7920_shadow *shadow;
    st7920_digest *digest;
    struct st7920_rom_text *text;
    struct st7920_stepper *stepper;
    bool (*restore)(st7920_display *display, uint8_t step);
};

/* Does no I/O. The display must not be moved or copied afterwards. Initialising it again drops
 * the features that it used.
 * Errors: ARGUMENT for an incomplete transport or a panel that is not valid, STATE for a canvas
 * that st7920_canvas_init has not accepted. The display then answers all I/O with STATE. */
st7920_status st7920_display_init(st7920_display *display, const st7920_display_config *config);

/* Starts the chip now, or again, from any state: takes about 85 ms, then flushes. Graphics come
 * on only once all of the picture is written, so the noise of power-on never shows. With no canvas
 * they stay off until st7920_display_set_graphics or a player's first frame. Visibility, the
 * cursor, the shift, reversed lines and the scroll address are kept. */
st7920_status st7920_display_start(st7920_display *display);

/* Changes the timing, from the next byte on. Does no I/O. */
void st7920_display_set_timing(st7920_display *display, const st7920_timing *timing);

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

/* The same as a loop of your own, which leaves the ink and the pattern to you:
 *
 *     st7920_display_first_band(&display);
 *     do {
 *         ... draw the whole picture ...
 *     } while (st7920_display_next_band(&display, &status));
 *
 * Each turn starts with a blank band and no clip. A whole canvas takes one turn: it is cleared,
 * which keeps its clip, and flushed. first_band does no I/O. next_band sends the band, and returns
 * whether there is another to draw; it ends the loop at an error, which it puts in `status`.
 * Leave st7920_canvas_select_band to these two. */
void st7920_display_first_band(st7920_display *display);
bool st7920_display_next_band(st7920_display *display, st7920_status *status);

/* Sends one run from 2 * run->count bytes of your own, in RAM. With no canvas, graphics are off
 * until st7920_display_set_graphics. With one, the words stay until a flush follows a clear or
 * drawing there; in shadow mode, until its own words there change.
 * Errors: ARGUMENT for a run outside GDRAM. */
st7920_status st7920_display_write_run(st7920_display *display, const st7920_run *run,
                                       const uint8_t *bytes);

/* Shows or hides GDRAM. With a canvas it is shown from the first flush. */
st7920_status st7920_display_set_graphics(st7920_display *display, bool shown);

/* Digest mode: flushes keep a checksum of each 16 by 8 dots, and skip those that were redrawn as
 * they had been. It suits a whole canvas or a band. A changed group is missed once in 16 million
 * times; it is right again when it next changes, or when the rolling refresh reaches it.
 * Errors: SPACE for fewer than ST7920_DIGEST_WORDS, ARGUMENT for the canvas's own memory,
 * UNSUPPORTED without a canvas, STATE if the display has a digest or a shadow, or scrolls. */
st7920_status st7920_display_use_digest(st7920_display *display, st7920_digest *digest,
                                        uint16_t *memory, size_t memory_words);

/* Shadow mode: flushes send only the words that differ from what the chip holds. This calls
 * st7920_shadow_init for you. It takes the place of a digest, whose memory is then yours again.
 * Errors: SPACE for fewer than ST7920_SHADOW_WORDS, UNSUPPORTED without a whole canvas, STATE if
 * the display has a shadow or scrolls. */
st7920_status st7920_display_use_shadow(st7920_display *display, st7920_shadow *shadow,
                                        uint16_t *memory, size_t memory_words);

#ifdef __cplusplus
}
#endif

#endif
