// A sensor on pin A0, as a number, a bar and a chart. The sketch redraws everything, and only
// what has changed goes to the panel.
//
//     E (SCLK) to pin 13, R/W (SID) to pin 11, RS (CS) to pin 10, PSB to ground
#include <ST7920Display.h>

ST7920_128X64_F_HW_SPI lcd(ST7920_R0, 10);

const int FULL_SCALE = 1023; // of analogRead
const float FULL_VOLTS = 5.0;
const int CHART_HEIGHT = 24;
const uint8_t SAMPLES = 63;

uint8_t history[SAMPLES]; // heights in the chart, oldest first

void drawReading(int reading)
{
    lcd.setFont(&st7920_font_sans10_bold_ascii);
    lcd.drawStr(0, 10, "Sensor A0");
    lcd.drawRFrame(0, 16, 60, 12, 3);
    lcd.drawBox(3, 19, map(reading, 0, FULL_SCALE, 0, 54), 6);

    lcd.setFont(&st7920_font_sans18_bold_ascii);
    lcd.setCursor(70, 26);
    lcd.print(reading * FULL_VOLTS / FULL_SCALE, 2);
    lcd.print('V');
}

void drawChart()
{
    lcd.drawFrame(0, 34, 128, 30);
    for (uint8_t i = 1; i < SAMPLES; i++) {
        lcd.drawLine(2 * i, 60 - history[i - 1], 2 * i + 2, 60 - history[i]);
    }
}

void setup()
{
    lcd.begin();
}

void loop()
{
    const int reading = analogRead(A0);
    memmove(history, history + 1, SAMPLES - 1);
    history[SAMPLES - 1] = map(reading, 0, FULL_SCALE, 0, CHART_HEIGHT - 1);

    lcd.clearBuffer();
    drawReading(reading);
    drawChart();
    lcd.sendBuffer();
    delay(100);
}
