// A module mounted upside down, in page mode, with U8g2 still installed for its fonts.
#include <ST7920Display.h>
#include <U8g2lib.h>

ST7920_128X64_2_SW_SPI u8g2(ST7920_R2, /* clock=*/13, /* data=*/11, /* CS=*/10, U8X8_PIN_NONE);

const unsigned char heart[] U8X8_PROGMEM = {0x36, 0x7f, 0x7f, 0x3e, 0x1c, 0x08};

void drawCentred(ST7920Display &lcd, u8g2_uint_t y, const String &text)
{
    lcd.drawStr((lcd.getDisplayWidth() - lcd.getStrWidth(text.c_str())) / 2, y, text.c_str());
}

void setup()
{
    u8g2.setBusClock(600000);
    u8g2.begin();
    u8g2.setContrast(128);
    u8g2.enableUTF8Print();
}

void loop()
{
    u8g2.firstPage();
    do {
        u8g2.setFontRefHeightExtendedText();
        u8g2.setFontPosTop();
        u8g2.setFontDirection(0);
        u8g2.setFont(&st7920_font_sans10_bold_ascii);
        drawCentred(u8g2, 1, String("Tank ") + 2);
        u8g2.drawCircle(30, 50, 24, U8G2_DRAW_UPPER_LEFT | U8G2_DRAW_UPPER_RIGHT);
        u8g2.drawLine(30, 50, 16, 34);
        u8g2.drawDisc(30, 50, 2, U8G2_DRAW_ALL);
        u8g2.drawXBMP(100, 20, 7, 6, heart);
        u8g2.setFont(u8g2_font_tiny);
        u8g2.setCursor(70, 20);
        u8g2.print(F("T中T"));
        u8g2.drawUTF8X2(70, 30, "T中T");
        u8g2.setFontDirection(1);
        u8g2.drawStr(120, 40, "TTT");
    } while (u8g2.nextPage());
}
