/* Arduino's print() and println() on a canvas. */
#ifndef ST7920PRINT_H
#define ST7920PRINT_H

#include <Print.h>
#include <st7920gfx.h>

class ST7920Print : public Print
{
  public:
    /* You may change the style between prints. For wrapping and scrolling, pass the cursor to
     * the st7920_text_cursor_ calls. */
    st7920_text_style style = {};
    st7920_text_cursor cursor;

    /* Call this first. The canvas and the font must last. */
    void begin(st7920_canvas *canvas, const st7920_font *font)
    {
        style.font = font;
        st7920_text_cursor_init(&cursor, canvas, &style, nullptr);
    }

    /* The top left corner of the next character. */
    void setCursor(int16_t x, int16_t y) { st7920_text_cursor_set_position(&cursor, x, y); }

    size_t write(uint8_t byte) override
    {
        st7920_text_cursor_put(&cursor, static_cast<char>(byte));
        return 1;
    }
    using Print::write;
};

#endif
