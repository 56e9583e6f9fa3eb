/* Band mode: the picture layer is swept once for each band, and the other layers after the last. */
#include "../canvas/clip.h"
#include "flush.h"

/* Sends the band that the canvas holds, within a call. */
static void send_band(st7920_display *display)
{
    st7920_canvas *canvas = display->canvas;
    display->chip.painter = canvas;
    display->position = 0;
    while (st7920i_is_ok(display) && display->picture.advance(display)) {
    }
    if (!st7920i_is_ok(display)) {
        display->chip.band_rows = 0;
    } else if (display->chip.band_rows == canvas->band_top) {
        display->chip.band_rows = (uint8_t)(canvas->band_top + canvas->rows);
    }
}

static bool has_every_band(const st7920_display *display)
{
    return display->chip.band_rows >= display->height;
}

static bool select_next_band(st7920_canvas *canvas)
{
    return st7920_canvas_select_band(canvas, (uint8_t)(canvas->band_top + canvas->rows)) ==
           ST7920_OK;
}

/* Ends the call. */
static st7920_status finish_picture(st7920_display *display)
{
    if (has_every_band(display) && st7920i_is_ok(display)) {
        st7920i_picture_is_whole(display);
    }
    return st7920i_flush_from(display, display->picture.next);
}

void st7920_display_first_band(st7920_display *display)
{
    if (display->canvas != NULL && st7920_canvas_select_band(display->canvas, 0) != ST7920_OK) {
        st7920_canvas_clear(display->canvas);
    }
}

bool st7920_display_next_band(st7920_display *display, st7920_status *status)
{
    if (!st7920i_has_band(display)) {
        *status = st7920_display_flush(display);
        return false;
    }
    st7920i_begin_call(display);
    send_band(display);
    if (st7920i_is_ok(display) && select_next_band(display->canvas)) {
        *status = ST7920_OK;
        return true;
    }
    *status = finish_picture(display);
    return false;
}

/* A band that has just been selected is its own clip. */
static bool band_meets(const st7920_canvas *canvas, const st7920_rect *area)
{
    st7920i_box common = canvas->clip;
    return st7920i_box_cut(&common, area);
}

st7920_status st7920_display_flush_bands(st7920_display *display, st7920_draw_function *draw,
                                         void *context, const st7920_rect *changed)
{
    if (!st7920i_has_band(display)) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    st7920_canvas *canvas = display->canvas;
    const uint8_t ink = canvas->ink;
    const uint8_t *const pattern = canvas->pattern;
    const bool skips = changed != NULL && has_every_band(display);
    st7920_canvas_select_band(canvas, 0);
    do {
        if (!skips || band_meets(canvas, changed)) {
            draw(canvas, context);
            canvas->ink = ink;
            canvas->pattern = pattern;
            st7920i_begin_call(display);
            send_band(display);
        }
    } while (st7920i_is_ok(display) && select_next_band(canvas));
    return finish_picture(display);
}
