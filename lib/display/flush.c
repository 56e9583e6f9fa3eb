#include "flush.h"

bool st7920i_flush_advance(st7920_display *display)
{
    if (st7920i_modes_advance(display)) {
        return true;
    }
    struct st7920i_layer *layer = display->layer;
    if (layer == NULL) {
        return false;
    }
    if (layer != &display->picture) {
        if (layer->advance(display)) {
            return true;
        }
    } else if (display->canvas != NULL) {
        display->chip.painter = display->canvas;
        if (layer->advance(display)) {
            return true;
        }
        st7920i_picture_is_whole(display);
    }
    st7920i_sweep_from(display, layer->next);
    return true;
}

st7920_status st7920i_flush_from(st7920_display *display, struct st7920i_layer *layer)
{
    st7920i_sweep_from(display, layer);
    while (st7920i_is_ok(display) && st7920i_flush_advance(display)) {
    }
    return st7920i_end_call(display);
}

st7920_status st7920_display_flush(st7920_display *display)
{
    if (st7920i_has_band(display)) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    st7920i_begin_call(display);
    return st7920i_flush_from(display, &display->picture);
}
