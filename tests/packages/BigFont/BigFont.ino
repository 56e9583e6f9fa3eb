// A bundled font past 64 KB and a character table, both laid out by the assembler, must link
// under link-time optimisation on a Mega. The other fonts must not, or nothing would fit.
#include <SPI.h>
#include <st7920gfx.h>

uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
st7920_canvas canvas;
st7920_serial bus;
st7920_display display;

void setup()
{
    SPI.begin();
    SPI.beginTransaction(SPISettings(1000000, MSBFIRST, SPI_MODE0));
    pinMode(10, OUTPUT);
    digitalWrite(10, HIGH);

    st7920_canvas_config canvasConfig = {};
    canvasConfig.memory = memory;
    canvasConfig.memory_words = sizeof memory / sizeof *memory;
    st7920_canvas_init(&canvas, &canvasConfig);

    bus.send = [](void *, const uint8_t *bytes, size_t count) {
        while (count-- != 0) {
            SPI.transfer(*bytes++);
        }
        return ST7920_OK;
    };
    bus.wait = [](void *, uint16_t us) { delayMicroseconds(us); };
    st7920_display_config displayConfig = {};
    displayConfig.transport = st7920_serial_transport(&bus);
    displayConfig.canvas = &canvas;
    st7920_display_init(&display, &displayConfig);

    st7920_text_style style = {};
    style.font = &st7920_font_cjk12;
    style.encoding = &st7920_encoding_gb2312;
    style.location = ST7920_IN_FLASH;
    st7920_canvas_draw_styled_text(&canvas, 0, 0, &style, PSTR("\xd6\xd0\xce\xc4"), 4); // 中文
    st7920_canvas_draw_text(&canvas, 0, 12, &st7920_font_cjk12, "一龍龟A");
    st7920_display_flush(&display);
}

void loop()
{
}
