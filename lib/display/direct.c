/* Pictures that are not in a whole canvas: bands, and runs from the caller's own bytes. */
#include "../canvas/clip.h"
#include "flush.h"

/* A band that has just been selected is its own clip. */
static ST7920I_NOINLINE bool band_meets(const st7920_canvas *canvas, const st7920_rect *area)
{
    st7920i_box common = canvas->clip;
    return st7920i_box_cut(&common, area);
}

static ST7920I_NOINLINE st7920_status send_band_line(st7920_display *display, uint8_t line)
{
    const st7920_canvas *canvas = display->canvas;
    const st7920i_place place = st7920i_line_place(canvas, line);
    return st7920i_send_run(display, st7920i_row_of_line(place.row), place.word,
                            st7920i_line_bytes(canvas, line), st7920i_line_words(canvas));
}

st7920_status st7920_display_flush_bands(st7920_display *display, st7920_draw_function *draw,
                                         void *context, const st7920_rect *changed)
{
    if (!st7920i_has_band(display)) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    st7920_canvas *canvas = display->canvas;
    if (display->stale) {
        changed = NULL;
    }
    display->stale = true; /* until this flush has ended well */
    ST7920I_TRY(st7920i_script_finish(display));
    const uint8_t ink = canvas->ink;
    const uint8_t *const pattern = canvas->pattern;
    for (uint8_t top = 0; st7920_canvas_select_band(canvas, top) == ST7920_OK;
         top = (uint8_t)(top + canvas->rows)) {
        if (changed == NULL || band_meets(canvas, changed)) {
            draw(canvas, context);
            canvas->ink = ink;
            canvas->pattern = pattern;
            for (uint8_t line = 0; line < canvas->rows && (uint8_t)(top + line) <= canvas->last_y;
                 line++) {
                ST7920I_TRY(send_band_line(display, line));
            }
        }
    }
    return st7920i_flush_from(display, display->picture.next);
}

st7920_status st7920_display_write_run(st7920_display *display, const st7920_run *run,
                                       const uint8_t *bytes)
{
    if (run->chip >= st7920i_chip_count(display) || run->row >= ST7920I_GDRAM_ROWS ||
        run->word >= ST7920I_ROW_WORDS || run->count == 0 || run->count > ST7920I_ROW_WORDS) {
        return ST7920_ERROR_ARGUMENT;
    }
    ST7920I_TRY(st7920i_script_finish(display));
    return st7920i_send_run(display, (uint8_t)(run->chip * ST7920I_GDRAM_ROWS + run->row),
                            run->word, bytes, run->count);
}

st7920_status st7920_display_set_graphics(st7920_display *display, bool shown)
{
    display->graphics = shown;
    if (shown && display->stale) {
        return ST7920_OK; /* left to the flush that replaces the noise */
    }
    ST7920I_TRY(st7920i_script_finish(display));
    while (st7920i_graphics_are_due(display)) {
        ST7920I_TRY(st7920i_approach_graphics(display));
    }
    return ST7920_OK;
}
