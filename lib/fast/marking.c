#include "marking.h"

#if !ST7920_SMALL

void st7920i_mark_column(const st7920_canvas *canvas, st7920i_u8 x, st7920i_u8 top,
                         st7920i_u8 bottom)
{
    st7920i_mark_words(st7920i_as_base(canvas), x / 16, 0, top, bottom);
}

void st7920i_mark_box(const st7920_canvas *canvas, st7920i_u8 left, st7920i_u8 top,
                      st7920i_u8 right, st7920i_u8 bottom)
{
    const st7920i_u8 first = left / 16;
    st7920i_mark_words(st7920i_as_base(canvas), first, (st7920i_u8)(right / 16 - first), top,
                       bottom);
}

#endif
