/* The rolling refresh: a layer that rewrites a few slices of the chip's state with every flush. */
#include "../update/digest.h"
#include "../update/line_marks.h"
#include "forget.h"
#include "shadow_flush.h"
#include "st7920gfx/recovery.h"
#include "text_cells.h"
#include "text_modes.h"

/* The slices, in their order. */
enum {
    SLICE_MODES = 0,
    SLICE_SHIFT,
    SLICE_FIRST_GLYPH,
    SLICE_FIRST_LINE = SLICE_FIRST_GLYPH + ST7920I_GLYPHS,
    SLICE_FIRST_ROW = SLICE_FIRST_LINE + ST7920I_DDRAM_LINES,
    MAX_SLICES_PER_FLUSH = 64
};

/* A band has no rows to rewrite. But a digest keeps its frames from healing the picture, so in
 * place of a row it forgets a share of that, which the next frame then sends. */
static bool heals_by_forgetting(const st7920_display *display)
{
    return display->digest != NULL && st7920i_has_band(display);
}

static uint8_t count_slices(const st7920_display *display)
{
    uint8_t rows = st7920i_has_whole_canvas(display) ? st7920i_line_count(display->canvas) : 0;
    if (display->shadow != NULL) {
        rows = display->shadow->rows;
    } else if (heals_by_forgetting(display)) {
        rows = ST7920I_DIGEST_SHARES;
    }
    return (uint8_t)(SLICE_FIRST_ROW + rows);
}

/* A shadow is the source if there is one, since the canvas may be ahead of it. */
static void refresh_row(st7920_display *display, uint8_t row)
{
    st7920_shadow *shadow = display->shadow;
    st7920_canvas *canvas = display->canvas;
    if (shadow != NULL && !st7920i_shadow_knows(shadow, row)) {
        return;
    }
    if (display->digest != NULL && st7920i_line_marks(canvas, row) != 0) {
        st7920i_digest_forget(display->digest); /* drawn between steps: no sum covers that */
    }
    const uint16_t *words =
        shadow != NULL ? st7920i_shadow_row(shadow, canvas, row) : st7920i_canvas_line(canvas, row);
    st7920i_send_run(display, st7920i_row_in_gdram(display, row), 0, st7920i_line_words(canvas),
                     (const uint8_t *)words);
    if (!st7920i_is_ok(display)) {
        st7920i_forget_picture(display); /* a cut-off byte can spoil any word of the row */
    }
}

static void refresh_modes(st7920_display *display)
{
    /* From the basic set, a healthy chip sees only legal mode changes. */
    display->chip.function &= (uint8_t)~ST7920I_FUNCTION_EXTENDED;
    st7920i_send_command(display, display->chip.function);
    /* A bus that polls has not waited for that, and the sequence's first byte cannot poll. A
     * stepper's caller does wait, and its DMA must not be disturbed. */
    if (display->transport.can_read && !display->stepping) {
        st7920i_send_byte(display, ST7920_OP_RELEASE_RESET, 0, display->timing.command_us);
    }
    st7920i_startup_schedule(display, 0);
}

static void refresh_slice(st7920_display *display, uint8_t slice)
{
    if (slice == SLICE_MODES) {
        refresh_modes(display);
    } else if (slice == SLICE_SHIFT) {
        st7920i_restore_shift(display);
    } else if (slice < SLICE_FIRST_LINE) {
        if (display->text != NULL) {
            st7920i_lose_glyph(display->text, (uint8_t)(slice - SLICE_FIRST_GLYPH));
        }
    } else if (slice < SLICE_FIRST_ROW) {
        st7920i_scrub_line(display, (uint8_t)(slice - SLICE_FIRST_LINE));
    } else if (heals_by_forgetting(display)) {
        st7920i_digest_forget_share(display->digest, (uint8_t)(slice - SLICE_FIRST_ROW));
    } else {
        refresh_row(display, (uint8_t)(slice - SLICE_FIRST_ROW));
    }
}

static bool advance_refresh(st7920_display *display)
{
    st7920_refresh *refresh = (st7920_refresh *)display->layer;
    if (display->position++ == refresh->slices_per_flush) {
        return false;
    }
    refresh_slice(display, refresh->slice);
    /* A slice that fails is the first of the next flush. */
    if (st7920i_is_ok(display) && ++refresh->slice == count_slices(display)) {
        refresh->slice = 0;
    }
    return true;
}

static const st7920_refresh *refresh_of(const st7920_display *display)
{
    const struct st7920i_layer *layer = display->picture.next;
    return layer != NULL && layer->advance == advance_refresh ? (const st7920_refresh *)layer
                                                              : NULL;
}

st7920_status st7920_display_use_refresh(st7920_display *display, st7920_refresh *refresh,
                                         uint8_t slices_per_flush)
{
    if (slices_per_flush == 0 || slices_per_flush > MAX_SLICES_PER_FLUSH) {
        return ST7920_ERROR_ARGUMENT;
    }
    if (refresh_of(display) != NULL) {
        return ST7920_ERROR_STATE;
    }
    refresh->layer.advance = advance_refresh;
    refresh->layer.next = display->picture.next;
    refresh->slice = SLICE_SHIFT;
    refresh->slices_per_flush = slices_per_flush;
    display->picture.next = &refresh->layer;
    return ST7920_OK;
}

/* At worst a glitch spoils the modes just after they were set: one round passes in vain, and the
 * next repairs everything. */
uint16_t st7920_display_get_healing_flushes(const st7920_display *display)
{
    const st7920_refresh *refresh = refresh_of(display);
    if (refresh == NULL) {
        return 0;
    }
    return (uint16_t)((2U * count_slices(display) - 1) / refresh->slices_per_flush + 1 +
                      heals_by_forgetting(display));
}
