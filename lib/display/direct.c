/* Pictures that are not in a whole canvas: bands, and runs from the caller's own bytes. */
#include "flush.h"

static bool spans_meet(int16_t a, int16_t a_length, int16_t b, int16_t b_length)
{
    return a_length > 0 && b_length > 0 && a < (int32_t)b + b_length && b < (int32_t)a + a_length;
}

static bool band_meets(const st7920_canvas *canvas, const st7920_rect *area)
{
    const st7920_rect band = st7920_canvas_get_clip(canvas);
    return spans_meet(band.x, band.width, area->x, area->width) &&
           spans_meet(band.y, band.height, area->y, area->height);
}

static st7920_status send_band(st7920_display *display, uint8_t top)
{
    const st7920_canvas *canvas = display->canvas;
    for (uint8_t line = 0; line < st7920i_line_count(canvas) && top + line <= display->last_y;
         line++) {
        const st7920i_place place = st7920i_line_place(canvas, line);
        ST7920I_TRY(st7920i_send_run(display, st7920i_row_of_line(place.row), place.word,
                                     st7920i_line_bytes(canvas, line), st7920i_line_words(canvas)));
    }
    return ST7920_OK;
}

st7920_status st7920_display_flush_bands(st7920_display *display, st7920_draw_function *draw,
                                         void *context, const st7920_rect *changed)
{
    if (!st7920i_has_band(display)) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    st7920_canvas *canvas = display->canvas;
    const bool may_skip = changed != NULL && !display->stale;
    display->stale = true; /* until this flush has ended well */
    ST7920I_TRY(st7920i_script_finish(display));
    for (uint8_t top = 0; top <= display->last_y;
         top = (uint8_t)(top + st7920i_line_count(canvas))) {
        ST7920I_TRY(st7920_canvas_select_band(canvas, top));
        if (!may_skip || band_meets(canvas, changed)) {
            draw(canvas, context);
            ST7920I_TRY(send_band(display, top));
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
    display->graphics = shown ? ST7920I_FUNCTION_GRAPHICS : 0;
    if (shown && display->stale) {
        return ST7920_OK; /* left to the flush that replaces the noise */
    }
    ST7920I_TRY(st7920i_script_finish(display));
    while (st7920i_graphics_are_due(display)) {
        ST7920I_TRY(st7920i_approach_graphics(display));
    }
    return ST7920_OK;
}
