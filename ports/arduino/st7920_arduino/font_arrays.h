/* The setFont for u8g2's arrays, and what its use means for the default font.
 *
 * u8g2 has no default font, so a sketch written for it needs none, and on a small AVR should not
 * pay 700 bytes for ours. The inline defaultFont here exists only in a program that calls this
 * setFont. The linker then takes it in place of the library's, which is weak and comes later; if it
 * did not, the font would merely stay. No source of the library may include this file. */
#ifndef ST7920_ARDUINO_FONT_ARRAYS_H
#define ST7920_ARDUINO_FONT_ARRAYS_H

#include "graphics.h"

namespace st7920_arduino
{

#if defined(__AVR__) && FLASHEND <= 0x7FFF

inline const st7920_font *defaultFont()
{
    return nullptr;
}

/* Names that function without calling it, which makes the compiler emit it. */
inline void dropDefaultFont()
{
    __asm__("" : : "s"(defaultFont));
}

#else

inline void dropDefaultFont()
{
}

#endif

inline void Graphics::setFont(const uint8_t *array)
{
    dropDefaultFont();
    arrayHook_ = st7920_u8g2_font_init;
    font_ = array;
    fontIsArray_ = true;
    fontChanged();
}

} // namespace st7920_arduino

#endif
