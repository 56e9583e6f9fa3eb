// A menu in Chinese, in page mode, which leaves most of an Uno's RAM free.
//
//     E (SCLK) to pin 13, R/W (SID) to pin 11, RS (CS) to pin 10, PSB to ground
//     a button from pin 2 to ground, which moves the bar
//
// menu_font.c and .h hold ASCII and the hanzi in this sketch. After you change those, run
//
//     font2gdram --font gb12 --set ascii -o menu_font.c ChineseMenu.ino
//
// A board with 200 KB of flash to spare can use st7920_font_gb12, which has them all.
#include <ST7920Display.h>

#include "menu_font.h"

ST7920_128X64_1_HW_SPI lcd(ST7920_R0, 10);

const uint8_t BUTTON_PIN = 2;
const char *const items[] = {"开始打印", "温度设定", "移动喷头", "关于本机"};
const uint8_t ITEM_COUNT = sizeof items / sizeof *items;
const int ROW_HEIGHT = 13;

uint8_t chosen;
bool wasPressed;

void drawMenu()
{
    lcd.setCursor(2, 10);
    lcd.print("主菜单 ");
    lcd.print(chosen + 1);
    lcd.print('/');
    lcd.print(ITEM_COUNT);
    for (uint8_t i = 0; i < ITEM_COUNT; i++) {
        lcd.drawUTF8(14, 23 + ROW_HEIGHT * i, items[i]);
    }
    lcd.setDrawColor(2);
    lcd.drawBox(0, 12 + ROW_HEIGHT * chosen, 128, ROW_HEIGHT);
    lcd.setDrawColor(1);
}

void setup()
{
    pinMode(BUTTON_PIN, INPUT_PULLUP);
    lcd.begin();
    lcd.setFont(&menu_font);
    lcd.enableUTF8Print();
}

void loop()
{
    const bool pressed = digitalRead(BUTTON_PIN) == LOW;
    if (pressed && !wasPressed) {
        chosen = (chosen + 1) % ITEM_COUNT;
    }
    wasPressed = pressed;

    lcd.firstPage();
    do {
        drawMenu();
    } while (lcd.nextPage());
    delay(20); // lets the button stop bouncing
}
