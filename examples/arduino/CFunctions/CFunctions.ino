// The C library without the class, which shows what a port takes: Chinese text and a counter on a
// 128x64 panel. On an Uno:
//
//     E (SCLK) to pin 13, R/W (SID) to pin 11, RS (CS) to pin 10, PSB to ground
//
// text_font.c and .h hold ASCII and the hanzi in this sketch. After you change those, run
//
//     font2gdram --font gb16 --set ascii -o text_font.c CFunctions.ino
//
// A board with 300 KB of flash to spare can use st7920_font_gb16, which has them all.
#include <SPI.h>
#include <ST7920Print.h>
#include <st7920gfx.h>

#include "text_font.h"

const uint8_t CS_PIN = 10;
const uint32_t SPI_HZ = 1000000;

uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
st7920_canvas canvas;
st7920_serial bus;
st7920_display display;
ST7920Print text;

st7920_status sendBytes(void *, const uint8_t *bytes, size_t count)
{
    while (count-- != 0) {
        SPI.transfer(*bytes++);
    }
    return ST7920_OK;
}

void waitUs(void *, uint16_t us)
{
    delayMicroseconds(us);
}

void setup()
{
    SPI.begin();
    SPI.beginTransaction(SPISettings(SPI_HZ, MSBFIRST, SPI_MODE0));
    pinMode(CS_PIN, OUTPUT);
    digitalWrite(CS_PIN, HIGH); // CS is active high, and can stay so

    st7920_canvas_config canvasConfig = {};
    canvasConfig.memory = memory;
    canvasConfig.memory_words = sizeof memory / sizeof *memory;
    st7920_canvas_init(&canvas, &canvasConfig);

    bus.send = sendBytes;
    bus.wait = waitUs;
    bus.byte_us = ST7920_SERIAL_BYTE_US(SPI_HZ);
    st7920_display_config displayConfig = {};
    displayConfig.transport = st7920_serial_transport(&bus);
    displayConfig.canvas = &canvas;
    st7920_display_init(&display, &displayConfig);

    text.begin(&canvas, &text_font);
    text.style.background = ST7920_OPAQUE;
    text.println(F("你好，Arduino"));
    st7920_canvas_draw_hline(&canvas, 0, 20, 128);
}

void loop()
{
    text.setCursor(0, 32);
    text.print(F("运行 "));
    text.print(millis() / 1000);
    text.print(F(" 秒"));
    st7920_display_flush(&display);
    delay(1000);
}
