// The 8-bit bus, with a font pasted from u8g2 and no U8g2 installed.
#include <ST7920Display.h>

ST7920_128X64_F_8080 u8g2(ST7920_R0, 0, 1, 2, 3, 4, 5, 6, 7, /* en=*/10, /* cs=*/U8X8_PIN_NONE,
                          /* rs=*/8, /* rst=*/12);

const uint8_t pasted[44] U8G2_FONT_SECTION("pasted") =
    "\2\0\2\2\3\3\2\2\4\3\4\0\377\3\0\3\0\0\0\0\0\0\11T\7\233\62+&\0\0\0\0\4\377\377N-\6\342m\35\0";

void setup()
{
    u8g2.begin();
    u8g2.clearBuffer();
    u8g2.drawStr(70, 60, "no font"); // as in u8g2, since this sketch has one of its arrays
    u8g2.setFont(&st7920_font_basic);
    u8g2.setCursor(0, 10);
    u8g2.print(-3.25);
    u8g2.print(" and ");
    u8g2.println(255, HEX);
    u8g2.drawButtonUTF8(64, 30, U8G2_BTN_HCENTER | U8G2_BTN_BW1 | U8G2_BTN_INV, 40, 2, 2, "OK");
    u8g2.drawTriangle(4, 60, 14, 40, 24, 60);
    u8g2.setFont(pasted);
    const int advance = u8g2.drawStr(40, 50, "TT");
    u8g2.drawHLine(40, 52, advance);
    u8g2.sendBuffer();
}

void loop()
{
}
