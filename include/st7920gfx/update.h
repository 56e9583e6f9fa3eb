/* From changed words to the cheapest list of runs, with no I/O. A display does all this for you
 * when it flushes; these calls are for inspecting, pricing and storing updates. */
#ifndef ST7920GFX_UPDATE_H
#define ST7920GFX_UPDATE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "canvas.h"
#include "timing.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Words that go to the chip after one address. After word 15 comes word 0 of the same row. */
typedef struct st7920_run {
    uint8_t row;   /* of GDRAM, 0 to 63; a plan uses 0 to 31 */
    uint8_t word;  /* the first, 0 to 15 */
    uint8_t count; /* 1 to 16 */
    uint8_t chip;  /* 0, or 1 for the lower half of a stacked panel */
} st7920_run;

/* Enough runs for any plan: 256 for a panel of one chip, 512 for two. */
#define ST7920_UPDATE_MAX_RUNS 512

typedef struct st7920_update {
    st7920_run *runs; /* your array, */
    size_t capacity;  /* and its length */
    size_t count;     /* how many runs the plan has */
    bool partial;     /* the array was too short; commit these runs and plan again for the rest */
} st7920_update;

typedef struct st7920_cost {
    uint32_t transfers; /* command bytes plus data bytes */
    uint32_t us;
} st7920_cost;

/* The length of the uint16_t array for a digest of a panel, also if its canvas is a band. */
#define ST7920_DIGEST_WORDS(width, height)                                                         \
    (((width) > 128 ? ((width) + 15) / 16 : 8) * ((height) / 16 * 3))

/* Checksums of what the chip holds; see st7920_display_use_digest. */
typedef struct st7920_digest {
    /* Private. */
    uint8_t *sums;
    uint16_t size;
} st7920_digest;

/* The length of the uint16_t array for a shadow. */
#define ST7920_SHADOW_WORDS(width, height) ((((width) + 15) / 16) * (height))

/* A copy of what the chip holds, so that a word that was redrawn as it had been is not sent. */
typedef struct st7920_shadow {
    /* Private. */
    uint16_t *words;
    uint8_t known[16];
    uint8_t rows;
    bool unfinished;
} st7920_shadow;

/* Makes a shadow for one whole canvas, and marks all of that canvas: the chip's contents are not
 * known yet. `memory` must outlive the shadow.
 * Errors: SPACE for fewer than ST7920_SHADOW_WORDS, ARGUMENT for the canvas's own memory,
 * UNSUPPORTED for a band. */
st7920_status st7920_shadow_init(st7920_shadow *shadow, st7920_canvas *canvas, uint16_t *memory,
                                 size_t memory_words);

/* Lists the runs that bring the chip up to date in the least time. They cover the marked words,
 * less those that equal the shadow, which may be NULL. A NULL timing is the datasheet's.
 * Changes nothing but `update`.
 * Errors: ARGUMENT for a list with no room at all, UNSUPPORTED for a band. */
st7920_status st7920_update_plan(st7920_update *update, const st7920_canvas *canvas,
                                 const st7920_shadow *shadow, const st7920_timing *timing);

/* What the runs take on the bus. A NULL timing is the datasheet's. */
st7920_cost st7920_update_get_cost(const st7920_update *update, const st7920_timing *timing);

/* Records that the runs have been sent: unmarks their words, and copies them to the shadow, which
 * may be NULL. Do not draw between sending and this call.
 * Errors: ARGUMENT for a run that is not within the canvas. */
st7920_status st7920_update_commit(const st7920_update *update, st7920_canvas *canvas,
                                   st7920_shadow *shadow);

/* Copies a run's words out of the canvas as the chip takes them, 2 * run->count bytes.
 * Errors: ARGUMENT for a run that is not within the canvas. */
st7920_status st7920_run_get_bytes(const st7920_run *run, const st7920_canvas *canvas,
                                   uint8_t *bytes);

#ifdef __cplusplus
}
#endif

#endif
