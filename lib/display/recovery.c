#include "st7920gfx/recovery.h"

#include "commands.h"
#include "shadow_flush.h"
#include "text_cells.h"

/* The slices of a rolling refresh, in their order. */
enum {
    SLICE_SCRIPT = 0,
    SLICE_SHIFT,
    SLICE_FIRST_GLYPH,
    SLICE_FIRST_LINE = SLICE_FIRST_GLYPH + ST7920I_GLYPHS,
    SLICE_FIRST_ROW = SLICE_FIRST_LINE + ST7920I_DDRAM_LINES,
    MAX_SLICES_PER_FLUSH = 64
};

/* The chip can only step its display shift, so this counts from home. */
static st7920_status restore_shift(st7920_display *display)
{
    ST7920I_TRY(st7920i_basic_command(display, st7920i_all_chips(display), ST7920I_HOME));
    for (uint8_t left = (uint8_t)display->shift; left != 0; left--) {
        ST7920I_TRY(st7920i_basic_command(display, st7920i_all_chips(display),
                                          ST7920I_SHIFT | ST7920I_SHIFT_TEXT));
    }
    return ST7920_OK;
}

/* Stray bytes in DDRAM show as text. Blanks a line, but for the text layer's part of it, which is
 * left to that layer; unlike Clear, this does not make the text flash. */
static st7920_status scrub_line(st7920_display *display, uint8_t line)
{
    const uint8_t spaces[] = {' ', ' '};
    uint8_t word = 0;
    if (display->text != NULL && line < ST7920I_CHIP_LINES) {
        word = display->text->line_words;
        display->text->lost_lines =
            (uint8_t)(display->text->lost_lines | (1U | 1U << ST7920I_CHIP_LINES) << line);
    }
    if (word < ST7920I_ROW_WORDS) {
        ST7920I_TRY(st7920i_set_address(display, st7920i_all_chips(display), ST7920_RAM_TEXT,
                                        (uint16_t)(line * ST7920I_ROW_WORDS + word)));
    }
    for (; word != ST7920I_ROW_WORDS; word++) {
        ST7920I_TRY(st7920i_write_words(display, st7920i_all_chips(display), spaces, 1));
    }
    return ST7920_OK;
}

static st7920_status restore_reversed(st7920_display *display, uint8_t lines)
{
    for (uint8_t i = 0; lines != 0; i++, lines >>= 1) {
        if ((lines & 1) != 0) {
            ST7920I_TRY(st7920_display_set_reverse(display, i / ST7920I_DDRAM_LINES,
                                                   i % ST7920I_DDRAM_LINES, true));
        }
    }
    return ST7920_OK;
}

st7920_status st7920_display_recover(st7920_display *display, st7920_recovery recovery)
{
    if (recovery != ST7920_RECOVERY_FULL && recovery != ST7920_RECOVERY_QUIET) {
        return ST7920_ERROR_ARGUMENT;
    }
    const bool resets = recovery == ST7920_RECOVERY_FULL && display->transport.has_reset;
    const uint8_t reversed = display->reversed;
    if (resets) {
        display->reversed = 0;
        display->function &= (uint8_t)~ST7920I_FUNCTION_GRAPHICS;
    }
    /* A chip that lost power has its glass off and noise in GDRAM. Turning the glass on last hides
     * that noise, and does nothing to a chip whose glass is on. */
    const uint8_t skipped = resets ? 0 : display->skipped & ST7920I_COLD_PARTS;
    st7920i_script_begin(display, skipped | ST7920I_PART_REVEAL);
    st7920i_forget_picture(display);
    if ((skipped & ST7920I_PART_RESET) != 0) {
        /* Power may only just have returned. The script itself waits the last 10 ms. */
        for (uint8_t left = 4; left != 0; left--) {
            ST7920I_TRY(
                st7920i_send_byte(display, ST7920_OP_RELEASE_RESET, 0, ST7920_TRANSFER_MAX_US));
        }
    }
    ST7920I_TRY(restore_shift(display));
    ST7920I_TRY(restore_reversed(display, reversed));
    for (uint8_t line = 0; line < ST7920I_DDRAM_LINES && (skipped & ST7920I_PART_CLEAR) != 0;
         line++) {
        ST7920I_TRY(scrub_line(display, line));
    }
    if (!st7920i_has_band(display)) {
        ST7920I_TRY(st7920_display_flush(display));
    }
    return st7920i_basic_command(display, st7920i_all_chips(display), display->control);
}

static uint8_t count_slices(const st7920_display *display)
{
    uint8_t rows = st7920i_has_whole_canvas(display) ? st7920i_line_count(display->canvas) : 0;
    if (display->shadow != NULL) {
        rows = display->shadow->rows;
    }
    return (uint8_t)(SLICE_FIRST_ROW + rows);
}

/* A shadow is the source if there is one, since the canvas may be ahead of it. */
static st7920_status refresh_row(st7920_display *display, uint8_t row)
{
    st7920_shadow *shadow = display->shadow;
    st7920_canvas *canvas = display->canvas;
    if (shadow != NULL && !st7920i_shadow_knows(shadow, row)) {
        return ST7920_OK;
    }
    const uint16_t *words =
        shadow != NULL ? st7920i_shadow_row(shadow, canvas, row) : st7920i_canvas_line(canvas, row);
    return st7920i_send_run(display, st7920i_row_in_gdram(display, row), 0, (const uint8_t *)words,
                            st7920i_line_words(canvas));
}

static st7920_status refresh_slice(st7920_display *display, uint8_t slice)
{
    if (slice == SLICE_SCRIPT) {
        /* From the basic set, a healthy chip sees only legal mode changes. */
        ST7920I_TRY(st7920i_enter_set(display, false));
        st7920i_script_begin(display, ST7920I_COLD_PARTS | ST7920I_PART_PAUSE);
        return ST7920_OK;
    }
    if (slice == SLICE_SHIFT) {
        return restore_shift(display);
    }
    if (slice < SLICE_FIRST_LINE) {
        if (display->text != NULL) {
            st7920i_lose_glyph(display->text, (uint8_t)(slice - SLICE_FIRST_GLYPH));
        }
        return ST7920_OK;
    }
    return slice < SLICE_FIRST_ROW ? scrub_line(display, (uint8_t)(slice - SLICE_FIRST_LINE))
                                   : refresh_row(display, (uint8_t)(slice - SLICE_FIRST_ROW));
}

static st7920_status advance_refresh(st7920_display *display)
{
    st7920_refresh *refresh = (st7920_refresh *)display->layer;
    if (display->cursor++ == refresh->slices_per_flush) {
        return st7920i_next_layer(display);
    }
    /* A slice that fails is the first of the next flush. */
    ST7920I_TRY(refresh_slice(display, refresh->slice));
    if (++refresh->slice == count_slices(display)) {
        refresh->slice = 0;
    }
    return ST7920_OK;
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
    return (uint16_t)((2U * count_slices(display) - 1) / refresh->slices_per_flush + 1);
}
