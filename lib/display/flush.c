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
    const bool paints = layer == &display->picture;
    if (paints) {
        display->chip.painter = display->canvas;
    }
    if (layer->advance(display)) {
        return true;
    }
    if (paints) {
        st7920i_picture_is_whole(display);
    }
    st7920i_sweep_from(display, layer->next);
    return true;
}

st7920_status st7920i_flush_from(st7920_display *display, struct st7920i_layer *layer)
{
    st7920i_catch_up(display);
    st7920i_sweep_from(display, layer);
    while (st7920i_is_ok(display) && st7920i_flush_advance(display)) {
    }
    display->layer = NULL; /* a stepper must not go on from behind a unit that failed */
    return st7920i_end_call(display);
}

st7920_status st7920_display_flush(st7920_display *display)
{
    struct st7920i_layer *first = &display->picture;
    if (display->canvas == NULL) {
        first = first->next;
    } else if (display->canvas->banded) {
        return ST7920_ERROR_UNSUPPORTED;
    }
    return st7920i_flush_from(display, first);
}
