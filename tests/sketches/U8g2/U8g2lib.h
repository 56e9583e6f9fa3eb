// Stands in for an installed U8g2: the kinds of name that its header has, and one tiny font.
#ifndef U8G2LIB_HH
#define U8G2LIB_HH

#include <Arduino.h>

#define U8X8_PIN_NONE 255
#define U8X8_PROGMEM PROGMEM
#define U8G2_FONT_SECTION(name) U8X8_FONT_SECTION(name)
#define U8X8_FONT_SECTION(name) U8X8_SECTION(".progmem." name)
// clang-format off
#define U8X8_SECTION(name) __attribute__ ((section (name)))
// clang-format on
#define U8G2_DRAW_UPPER_RIGHT 0x01
#define U8G2_DRAW_UPPER_LEFT 0x02
#define U8G2_DRAW_LOWER_LEFT 0x04
#define U8G2_DRAW_LOWER_RIGHT 0x08
#define U8G2_DRAW_ALL 0x0f
#define U8G2_R0 (&u8g2_cb_r0)

typedef uint8_t u8g2_uint_t;
extern const struct u8g2_cb_struct u8g2_cb_r0;

class U8G2 : public Print
{
};
class U8G2_ST7920_128X64_F_SW_SPI : public U8G2
{
};

// 'T' and U+4E2D. As in u8g2, the array's last byte is the end of the string.
const uint8_t u8g2_font_tiny[44] U8G2_FONT_SECTION("u8g2_font_tiny") =
    "\2\0\2\2\3\3\2\2\4\3\4\0\377\3\0\3\0\0\0\0\0\0\11T\7\233\62+&\0\0\0\0\4\377\377N-\6\342m\35\0";

#endif
