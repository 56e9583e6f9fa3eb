// What u8g2 lacks: ROM text, the refresh and errors. An Uno has no room for the shadow.
#include <ST7920Display.h>

ST7920_128X64_F_HW_SPI lcd(ST7920_R0, 10);

void setup()
{
    lcd.begin();
    digitalWrite(10, HIGH); // as sketches do for other SPI chips
    lcd.setBusClock(500000);
    lcd.setTiming(ST7920_TIMING_DATASHEET);
    lcd.useRefresh();
    lcd.printRom(0, 0, "ROM \xd6\xd0\xce\xc4");
    if (!lcd.useShadow() && lcd.getLastError() == ST7920_ERROR_SPACE) {
        lcd.drawStr(0, 30, "no room for a shadow");
    }
    st7920_canvas_fill_sector(lcd.getCanvas(), 20, 50, 12, 30, 300);
}

void loop()
{
    lcd.sendBuffer();
}
