#ifdef ARDUINO

#include "display.h"

#include <stdlib.h>

void ST7920Display::init(const st7920_canvas_config &canvas, st7920_display_config &display,
                         uint16_t *sums, size_t sumWords)
{
    st7920_canvas_init(&canvas_, &canvas);
    display.canvas = &canvas_;
    st7920_display_init(&display_, &display);
    st7920_display_use_digest(&display_, &digest_, sums, sumWords);
}

static bool keepError(st7920_status status, uint8_t &error)
{
    if (status != ST7920_OK) {
        error = static_cast<uint8_t>(status);
    }
    return status == ST7920_OK;
}

bool ST7920Display::check(st7920_status status)
{
    return keepError(status, error_);
}

st7920_status ST7920Display::getLastError()
{
    const st7920_status error = static_cast<st7920_status>(error_);
    error_ = ST7920_OK;
    return error;
}

/* Inlined into a method, these two would reach the display through `this`, which on AVR takes
 * far more code. */
__attribute__((noinline)) static st7920_status start(st7920_display *display)
{
    return st7920_display_start(display);
}

__attribute__((noinline)) static bool nextBand(st7920_display *display, uint8_t &error)
{
    st7920_status status;
    const bool more = st7920_display_next_band(display, &status);
    keepError(status, error);
    return more;
}

bool ST7920Display::startBuffer()
{
    clearBuffer();
    return check(start(&display_));
}

bool ST7920Display::startPages()
{
    if (!check(start(&display_))) {
        return false;
    }
    clearDisplay();
    return true;
}

void ST7920Display::firstPage()
{
    st7920_display_first_band(&display_);
    restoreClip();
}

bool ST7920Display::nextPage()
{
    const bool more = nextBand(&display_, error_);
    restoreClip();
    return more;
}

void ST7920Display::clearDisplay()
{
    firstPage();
    while (nextPage()) {
    }
}

bool ST7920Display::keepIfOk(st7920_status status, void *memory)
{
    if (status != ST7920_OK) {
        free(memory);
    }
    return check(status);
}

/* An object of the C library, and after it the words that it works in. */
template <class Object> static Object *allocate(size_t words)
{
    return static_cast<Object *>(malloc(sizeof(Object) + words * sizeof(uint16_t)));
}

template <class Object> static uint16_t *wordsAfter(Object *object)
{
    return reinterpret_cast<uint16_t *>(object + 1);
}

bool ST7920Display::useShadow()
{
    const size_t words = ST7920_SHADOW_WORDS(8U * getCols(), 8U * getRows());
    st7920_shadow *shadow = allocate<st7920_shadow>(words);
    if (shadow == nullptr) {
        return check(ST7920_ERROR_SPACE);
    }
    return keepIfOk(st7920_display_use_shadow(&display_, shadow, wordsAfter(shadow), words),
                    shadow);
}

bool ST7920Display::useRefresh(uint8_t rowsPerFrame)
{
    st7920_refresh *refresh = allocate<st7920_refresh>(0);
    if (refresh == nullptr) {
        return check(ST7920_ERROR_SPACE);
    }
    return keepIfOk(st7920_display_use_refresh(&display_, refresh, rowsPerFrame), refresh);
}

bool ST7920Display::useRomFont(st7920_rom rom, uint16_t (*fromUnicode)(uint32_t))
{
    st7920_rom_text_config config = {};
    config.memory_words = ST7920_ROM_TEXT_WORDS(8U * getCols(), 8U * getRows());
    st7920_rom_text *text = allocate<st7920_rom_text>(config.memory_words);
    if (text == nullptr) {
        return check(ST7920_ERROR_SPACE);
    }
    config.memory = wordsAfter(text);
    config.rom = rom;
    config.from_unicode = fromUnicode;
    if (fromUnicode == nullptr) {
        config.encoding =
            rom == ST7920_ROM_BIG5 ? &st7920_encoding_big5_native : &st7920_encoding_gb2312_native;
    }
    if (!keepIfOk(st7920_display_use_rom_text(&display_, text, &config), text)) {
        return false;
    }
    romText_ = text;
    return true;
}

bool ST7920Display::printRom(uint8_t column, uint8_t row, const char *text)
{
    return (romText_ != nullptr || useRomFont()) &&
           check(st7920_rom_text_print(romText_, row, column, text));
}

void ST7920Display::clearRom()
{
    if (romText_ != nullptr) {
        st7920_rom_text_clear(romText_);
    }
}

#endif
