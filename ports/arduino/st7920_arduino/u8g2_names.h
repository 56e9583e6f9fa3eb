/* The names of u8g2 that turn up in calls and in pasted arrays, for a sketch that has no u8g2.
 *
 * U8g2lib.h may come before this file or after it. Its macros then hide these constants, and the
 * macros here are spelt as its own are, so that neither order gives a warning. Its types cannot
 * be supplied so: after __has_include, avr-gcc no longer tells the IDE that U8g2 is needed. */
#ifndef ST7920_ARDUINO_U8G2_NAMES_H
#define ST7920_ARDUINO_U8G2_NAMES_H

#include "graphics.h"
#include "pin.h"

#ifndef U8X8_PIN_NONE
static const uint8_t U8X8_PIN_NONE = ST7920_PIN_NONE;
#endif

#ifndef U8G2_DRAW_ALL
enum : uint8_t {
    U8G2_DRAW_UPPER_RIGHT = ST7920_DRAW_UPPER_RIGHT,
    U8G2_DRAW_UPPER_LEFT = ST7920_DRAW_UPPER_LEFT,
    U8G2_DRAW_LOWER_LEFT = ST7920_DRAW_LOWER_LEFT,
    U8G2_DRAW_LOWER_RIGHT = ST7920_DRAW_LOWER_RIGHT,
    U8G2_DRAW_ALL = ST7920_DRAW_ALL
};
#endif

#ifndef U8G2_BTN_INV
enum : uint8_t {
    U8G2_BTN_BW0 = ST7920_BTN_BW0,
    U8G2_BTN_BW1 = ST7920_BTN_BW1,
    U8G2_BTN_BW2 = ST7920_BTN_BW2,
    U8G2_BTN_BW3 = ST7920_BTN_BW3,
    U8G2_BTN_SHADOW0 = ST7920_BTN_SHADOW0,
    U8G2_BTN_SHADOW1 = ST7920_BTN_SHADOW1,
    U8G2_BTN_SHADOW2 = ST7920_BTN_SHADOW2,
    U8G2_BTN_INV = ST7920_BTN_INV,
    U8G2_BTN_HCENTER = ST7920_BTN_HCENTER,
    U8G2_BTN_XFRAME = ST7920_BTN_XFRAME
};
#endif

/* clang-format off */
#ifndef U8G2_FONT_SECTION
#define U8G2_FONT_SECTION(name) U8X8_FONT_SECTION(name)
#endif

#ifndef U8X8_FONT_SECTION
#if defined(__AVR__)
#define U8X8_SECTION(name) __attribute__ ((section (name)))
#define U8X8_FONT_SECTION(name) U8X8_SECTION(".progmem." name)
#elif defined(ESP8266)
#define U8X8_FONT_SECTION(name) __attribute__((section(".text." name)))
#else
#define U8X8_FONT_SECTION(name)
#endif
#endif
/* clang-format on */

#ifndef U8X8_PROGMEM
#ifdef __AVR__
#define U8X8_PROGMEM PROGMEM
#else
#define U8X8_PROGMEM
#endif
#endif

#endif
