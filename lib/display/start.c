#include "forget.h"

st7920_status st7920_display_start(st7920_display *display)
{
    st7920i_forget_chip(display);
    return st7920i_flush_from(display, st7920i_first_layer(display));
}
