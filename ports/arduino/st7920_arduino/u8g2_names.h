/* The names of u8g2 that turn up in calls and in pasted arrays, for a sketch that has no u8g2.
 *
 * U8g2lib.h may come before this file or after it. Its macros then hide these constants, and the
 * macros here are spelt as its own are, so that neither order gives a warning. */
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

/* Types and functions cannot be hidden, so these are left to u8g2 if the sketch has it. */
#ifdef __has_include
#if !__has_include(<U8g2lib.h>)
typedef uint16_t u8g2_uint_t;
typedef int16_t u8g2_int_t;

/* The last 0 to 5 digits of a number, with leading zeros. The next call overwrites them. */
inline const char *u8x8_u16toa(uint16_t number, uint8_t digits)
{
    static char text[6];
    char *first = text + sizeof text - 1;
    for (; digits != 0 && first != text; digits--, number /= 10) {
        *--first = static_cast<char>('0' + number % 10);
    }
    return first;
}

inline const char *u8x8_u8toa(uint8_t number, uint8_t digits)
{
    return u8x8_u16toa(number, digits);
}
inline const char *u8g2_u16toa(uint16_t number, uint8_t digits)
{
    return u8x8_u16toa(number, digits);
}
inline const char *u8g2_u8toa(uint8_t number, uint8_t digits)
{
    return u8x8_u16toa(number, digits);
}
#endif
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
