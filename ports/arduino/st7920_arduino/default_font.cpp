/* The font of text before the first setFont. It is weak so that the one in font_arrays.h can take
 * its place. */
#ifdef ARDUINO

#include "graphics.h"

__attribute__((weak)) const st7920_font *st7920_arduino::defaultFont()
{
    return &st7920_font_basic;
}

#endif
