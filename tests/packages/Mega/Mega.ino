// The class with a shadow, and with the default font, a u8g2 array and a font past 64 KB together.
#include <ST7920Display.h>

ST7920_128X64_F_HW_SPI lcd(ST7920_R0, 10);

const uint8_t pasted[44] U8G2_FONT_SECTION("pasted") =
    "\2\0\2\2\3\3\2\2\4\3\4\0\377\3\0\3\0\0\0\0\0\0\11T\7\233\62+&\0\0\0\0\4\377\377N-\6\342m\35\0";

void setup()
{
    lcd.setTiming(ST7920_TIMING_DATASHEET);
    lcd.begin();
    lcd.drawStr(0, 10, lcd.useShadow() ? "shadow" : "no shadow");
    lcd.setFont(&st7920_font_gb12);
    lcd.drawUTF8(0, 26, "一龟A");
    lcd.setFont(pasted);
    lcd.drawUTF8(0, 36, "T中T");
    lcd.sendBuffer();
}

void loop()
{
}
