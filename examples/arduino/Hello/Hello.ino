// A counter on a 128x64 panel. Any three pins will do:
//
//     E (SCLK) to pin 13, R/W (SID) to pin 11, RS (CS) to pin 10, PSB to ground
#include <ST7920Display.h>

ST7920_128X64_F_SW_SPI lcd(ST7920_R0, 13, 11, 10);

void setup()
{
    lcd.begin();
}

void loop()
{
    lcd.clearBuffer();
    lcd.drawStr(0, 12, "Hello, Arduino");
    lcd.setCursor(0, 26);
    lcd.print(millis() / 1000);
    lcd.print(" s");
    lcd.sendBuffer();
}
