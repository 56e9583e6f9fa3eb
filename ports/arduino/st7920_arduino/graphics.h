/* The methods of ST7920Display that draw. Coordinates are signed and clip exactly. */
#ifndef ST7920_ARDUINO_GRAPHICS_H
#define ST7920_ARDUINO_GRAPHICS_H

#include <Arduino.h>
#include <st7920gfx.h>

/* Clockwise. */
enum ST7920Rotation : uint8_t {
    ST7920_R0,
    ST7920_R1,
    ST7920_R2,
    ST7920_R3,
    ST7920_MIRROR,
    ST7920_MIRROR_VERTICAL = ST7920_MIRROR + 2
};

/* Quadrants, to be joined by |. */
enum : uint8_t {
    ST7920_DRAW_UPPER_RIGHT = 1,
    ST7920_DRAW_UPPER_LEFT = 2,
    ST7920_DRAW_LOWER_LEFT = 4,
    ST7920_DRAW_LOWER_RIGHT = 8,
    ST7920_DRAW_ALL = 15
};

/* The looks of a button, to be joined by |. */
enum : uint8_t {
    ST7920_BTN_BW0 = 0, /* the width of its border, up to 7 */
    ST7920_BTN_BW1 = 1,
    ST7920_BTN_BW2 = 2,
    ST7920_BTN_BW3 = 3,
    ST7920_BTN_SHADOW0 = 0x08, /* a shadow of the border, and the gap before it */
    ST7920_BTN_SHADOW1 = 0x10,
    ST7920_BTN_SHADOW2 = 0x18,
    ST7920_BTN_INV = 0x20,
    ST7920_BTN_HCENTER = 0x40, /* x is its middle */
    ST7920_BTN_XFRAME = 0x80   /* a second, thin border */
};

namespace st7920_arduino
{

/* Null for none; see font_arrays.h. */
const st7920_font *defaultFont();

/* Turns bytes into characters up to U+FFFF. */
struct Decoder {
    /* Returns a character that the byte has completed, or 0. */
    using Reader = uint16_t (*)(Decoder &decoder, uint8_t value);
    static uint16_t readUtf8(Decoder &decoder, uint8_t value);

    uint16_t feed(uint8_t value) { return reader != nullptr ? reader(*this, value) : value; }

    Reader reader; /* null for Latin-1, which then links no UTF-8 */
    uint16_t code;
    uint8_t awaited;
};

/* Where text goes next. */
struct Cursor {
    int16_t tx, ty;
    Decoder decoder;
};

/* A Graphics starts out with all of these zero. */
struct Settings : Cursor {
    const void *font_; /* an st7920_font, an array if `fontIsArray_`, or null for the default */
    int8_t drop_;      /* from the y of text down to its baseline */
    uint8_t direction_, position_, reference_;
    bool fontIsArray_, transparentText_, transparentBitmaps_ : 1, sideways_ : 1;
    /* How far the clip window is from 0, and from 255. */
    struct {
        uint8_t left, top, right, bottom;
    } margins_;
};

class Graphics : public Print, private Settings
{
  public:
    Graphics(const Graphics &) = delete;
    Graphics &operator=(const Graphics &) = delete;

    /* For the calls of the C library, which may be mixed with these. */
    st7920_canvas *getCanvas() { return &canvas_; }

    /* ---- The whole picture ---- */

    /* As the rotation makes them. */
    int16_t getDisplayWidth() const { return st7920_canvas_get_width(&canvas_); }
    int16_t getDisplayHeight() const { return st7920_canvas_get_height(&canvas_); }
    int16_t getWidth() const { return getDisplayWidth(); }
    int16_t getHeight() const { return getDisplayHeight(); }
    /* In tiles of 8 by 8 dots, whatever the rotation. */
    uint8_t getCols() const;
    uint8_t getRows() const;

    /* For what is drawn from now on. */
    void setDisplayRotation(ST7920Rotation rotation)
    {
        st7920_canvas_set_orientation(&canvas_, static_cast<st7920_rotation>(rotation % 4),
                                      rotation >= ST7920_MIRROR);
        sideways_ = (rotation & 1) != 0;
        restoreClip();
    }

    void clearBuffer() { st7920_canvas_clear(&canvas_); }

    /* 0 turns dots off, 1 turns them on and 2 flips them. */
    void setDrawColor(uint8_t color)
    {
        st7920_canvas_set_ink(&canvas_, color == 0   ? ST7920_INK_CLEAR
                                        : color == 2 ? ST7920_INK_XOR
                                                     : ST7920_INK_SET);
    }
    uint8_t getDrawColor() const;
    void setColorIndex(uint8_t color) { setDrawColor(color); }
    uint8_t getColorIndex() const { return getDrawColor(); }

    /* Confines drawing, on every page, to the dots from (x0, y0) up to but not (x1, y1). */
    void setClipWindow(int16_t x0, int16_t y0, int16_t x1, int16_t y1);
    void setMaxClipWindow();

    /* ---- Shapes ---- */

    void drawPixel(int16_t x, int16_t y) { st7920_canvas_draw_pixel(&canvas_, x, y); }
    void drawHLine(int16_t x, int16_t y, int16_t w) { st7920_canvas_draw_hline(&canvas_, x, y, w); }
    void drawVLine(int16_t x, int16_t y, int16_t h) { st7920_canvas_draw_vline(&canvas_, x, y, h); }
    /* It runs 0 for right, 1 for down, 2 for left and 3 for up. */
    void drawHVLine(int16_t x, int16_t y, int16_t length, uint8_t quarters);
    void drawLine(int16_t x0, int16_t y0, int16_t x1, int16_t y1)
    {
        st7920_canvas_draw_line(&canvas_, x0, y0, x1, y1);
    }

    /* A frame is an outline and a box is filled. */
    void drawFrame(int16_t x, int16_t y, int16_t w, int16_t h)
    {
        st7920_canvas_draw_rect(&canvas_, x, y, w, h);
    }
    void drawBox(int16_t x, int16_t y, int16_t w, int16_t h)
    {
        st7920_canvas_fill_rect(&canvas_, x, y, w, h);
    }
    void drawRFrame(int16_t x, int16_t y, int16_t w, int16_t h, int16_t radius)
    {
        st7920_canvas_draw_round_rect(&canvas_, x, y, w, h, radius);
    }
    void drawRBox(int16_t x, int16_t y, int16_t w, int16_t h, int16_t radius)
    {
        st7920_canvas_fill_round_rect(&canvas_, x, y, w, h, radius);
    }

    /* It is filled. */
    void drawTriangle(int16_t x0, int16_t y0, int16_t x1, int16_t y1, int16_t x2, int16_t y2)
    {
        st7920_canvas_fill_triangle(&canvas_, x0, y0, x1, y1, x2, y2);
    }

    void drawCircle(int16_t x, int16_t y, int16_t radius)
    {
        st7920_canvas_draw_circle(&canvas_, x, y, radius);
    }
    void drawDisc(int16_t x, int16_t y, int16_t radius)
    {
        st7920_canvas_fill_circle(&canvas_, x, y, radius);
    }
    void drawEllipse(int16_t x, int16_t y, int16_t rx, int16_t ry)
    {
        st7920_canvas_draw_ellipse(&canvas_, x, y, rx, ry);
    }
    void drawFilledEllipse(int16_t x, int16_t y, int16_t rx, int16_t ry)
    {
        st7920_canvas_fill_ellipse(&canvas_, x, y, rx, ry);
    }

    /* The same in some quadrants, each of which includes its two axes. */
    void drawCircle(int16_t x, int16_t y, int16_t radius, uint8_t quadrants);
    void drawDisc(int16_t x, int16_t y, int16_t radius, uint8_t quadrants);
    void drawEllipse(int16_t x, int16_t y, int16_t rx, int16_t ry, uint8_t quadrants);
    void drawFilledEllipse(int16_t x, int16_t y, int16_t rx, int16_t ry, uint8_t quadrants);

    /* Anticlockwise from 3 o'clock, in 256ths of a turn. Equal angles give the whole circle. */
    void drawArc(int16_t x, int16_t y, int16_t radius, uint8_t start, uint8_t end);

    /* ---- Bitmaps ---- */

    /* At first a bitmap is solid: its 0 bits go off, or on under colour 0. */
    void setBitmapMode(uint8_t transparent) { transparentBitmaps_ = transparent != 0; }

    /* What bmp2gdram generates, or any other bitmap of the C library. If it has a mask, XOR leaves
     * its 0 bits alone. */
    void drawBitmap(int16_t x, int16_t y, const st7920_bitmap *bitmap);
    void drawBitmap(int16_t x, int16_t y, const st7920_bitmap &bitmap)
    {
        drawBitmap(x, y, &bitmap);
    }
    /* From RAM, with bit 7 leftmost. */
    void drawBitmap(int16_t x, int16_t y, int16_t widthInBytes, int16_t h, const uint8_t *bits)
    {
        drawUnmasked(x, y,
                     {bits, nullptr, static_cast<int16_t>(8 * widthInBytes), h, 0, ST7920_MSB_FIRST,
                      ST7920_IN_RAM});
    }
    /* With bit 0 leftmost: from RAM, and from PROGMEM. */
    void drawXBM(int16_t x, int16_t y, int16_t w, int16_t h, const uint8_t *bits)
    {
        drawUnmasked(x, y, {bits, nullptr, w, h, 0, ST7920_LSB_FIRST, ST7920_IN_RAM});
    }
    void drawXBMP(int16_t x, int16_t y, int16_t w, int16_t h, const uint8_t *bits)
    {
        drawUnmasked(x, y, {bits, nullptr, w, h, 0, ST7920_LSB_FIRST, ST7920_IN_FLASH});
    }

    /* ---- Fonts ---- */

    /* A font of this library, which must last while it is set. At first it is st7920_font_basic. */
    void setFont(const st7920_font *own);
    void setFont(const st7920_font &own) { setFont(&own); }
    /* A font array of u8g2. On an AVR with up to 32 KB of flash, a sketch that calls this anywhere
     * has no default font, as in u8g2. */
    void setFont(const uint8_t *array);

    /* At first text is solid within each glyph's box, as a bitmap is. */
    void setFontMode(uint8_t transparent) { transparentText_ = transparent != 0; }

    /* Turns text clockwise by 0 to 3 quarters. */
    void setFontDirection(uint8_t quarters)
    {
        direction_ = quarters & 3U;
        if (quarters != 0) {
            turnedGlyphHook_ = st7920_canvas_draw_turned_glyph;
        }
    }

    /* What the y of text means. At first it is the baseline: the row below a capital. */
    void setFontPosBaseline()
    {
        position_ = BASELINE;
        drop_ = 0;
    }
    void setFontPosTop() { setFontPosition(TOP); }
    void setFontPosBottom() { setFontPosition(BOTTOM); }
    void setFontPosCenter() { setFontPosition(CENTER); }

    /* What the ascent and descent are those of: 'A' and 'g', as at first; brackets too; or all. */
    void setFontRefHeightText() { setFontReference(LETTERS); }
    void setFontRefHeightExtendedText() { setFontReference(BRACKETS); }
    void setFontRefHeightAll() { setFontReference(ALL_GLYPHS); }

    int8_t getAscent() const { return Metrics(*this).letter_top; }
    int8_t getDescent() const
    {
        return Metrics(*this).letter_bottom;
    } /* negative below the baseline */
    int8_t getFontAscent() const { return getAscent(); }
    int8_t getFontDescent() const { return getDescent(); }
    int8_t getMaxCharWidth() const { return static_cast<int8_t>(Metrics(*this).width); }
    int8_t getMaxCharHeight() const { return static_cast<int8_t>(Metrics(*this).height); }

    /* ---- Text ---- */

    /* These return the advance. A string is Latin-1 or UTF-8, and ends at a newline. A character
     * that the font lacks takes no room. */
    int16_t drawGlyph(int16_t x, int16_t y, uint32_t code);
    __attribute__((always_inline)) int16_t drawStr(int16_t x, int16_t y, const char *text)
    {
        drawText(x, y, text, nullptr);
        return getAdvance(text, nullptr);
    }
    __attribute__((always_inline)) int16_t drawUTF8(int16_t x, int16_t y, const char *text)
    {
        drawText(x, y, text, Decoder::readUtf8);
        return getAdvance(text, Decoder::readUtf8);
    }

    /* The same at twice the size, and always upright. */
    int16_t drawGlyphX2(int16_t x, int16_t y, uint32_t code);
    int16_t drawStrX2(int16_t x, int16_t y, const char *text)
    {
        return drawX2(x, y, text, nullptr);
    }
    int16_t drawUTF8X2(int16_t x, int16_t y, const char *text)
    {
        return drawX2(x, y, text, Decoder::readUtf8);
    }

    /* Up to the last glyph's last dot, with as much room again as the first glyph leaves. */
    int16_t getStrWidth(const char *text) const { return getTextWidth(text, nullptr); }
    int16_t getUTF8Width(const char *text) const { return getTextWidth(text, Decoder::readUtf8); }

    /* Text in a frame at least `width` wide. It makes text transparent from then on. */
    void drawButtonUTF8(int16_t x, int16_t y, uint8_t looks, int16_t width, int16_t padX,
                        int16_t padY, const char *text);
    void drawButtonFrame(int16_t x, int16_t y, uint8_t looks, int16_t width, int16_t padX,
                         int16_t padY);

    /* ---- print(), which does not wrap and ignores line ends ---- */

    void setCursor(int16_t x, int16_t y)
    {
        tx = x;
        ty = y;
    }
    void home()
    {
        setCursor(0, 0);
        decoder.awaited = 0;
    }
    int16_t getCursorX() const { return tx; }
    int16_t getCursorY() const { return ty; }
    using Cursor::tx;
    using Cursor::ty;

    /* At first it reads Latin-1. */
    void enableUTF8Print() { decoder.reader = Decoder::readUtf8; }
    void disableUTF8Print() { decoder.reader = nullptr; }

    size_t write(uint8_t value) override { return Graphics::write(&value, 1); }
    size_t write(const uint8_t *text, size_t length) override;
    using Print::write;

  protected:
    Graphics() : Settings() {}

    /* For after a call that has lifted the canvas's clip. */
    void restoreClip()
    {
        if (clipHook_ != nullptr) {
            clipHook_(*this);
        }
    }

    st7920_canvas canvas_;

  private:
    enum Position : uint8_t {
        BASELINE,
        TOP,
        BOTTOM,
        CENTER
    };
    enum Reference : uint8_t {
        LETTERS,
        BRACKETS,
        ALL_GLYPHS
    };

    void drawUnmasked(int16_t x, int16_t y, const st7920_bitmap &bitmap);

    /* The font as the C library takes it. That of an array lasts as long as `room`. */
    const st7920_font *openFont(st7920_u8g2_font &room) const;
    /* With the letters widened to what the font's reference is. */
    struct Metrics : st7920_u8g2_metrics {
        explicit Metrics(const Graphics &graphics);
    };
    void setFontPosition(Position chosen);
    void setFontReference(Reference chosen);
    void fontChanged();

    class Writer;
    void put(Cursor &cursor, const uint8_t *text, size_t length);
    void drawText(int16_t x, int16_t y, const char *text, Decoder::Reader reader);
    int16_t drawX2(int16_t x, int16_t y, const char *text, Decoder::Reader reader);
    int16_t getTextWidth(const char *text, Decoder::Reader reader) const;
    /* Being pure, it is not called for the many callers of drawStr that ignore the result. A page
     * can then skip a line without looking at its glyphs. */
    __attribute__((pure)) int16_t getAdvance(const char *text, Decoder::Reader reader) const;

    /* Each hook is set, for all displays, by the first call that needs it. A sketch that makes no
     * such call links neither the code nor the pointer. */
    static const st7920_font *(*arrayHook_)(st7920_u8g2_font *, const uint8_t *);
    static void (*measureHook_)(const st7920_font *, st7920_u8g2_metrics &);
    static void (*widenHook_)(st7920_u8g2_metrics &, bool toAll);
    static void (*clipHook_)(Graphics &);
    static void (*dropHook_)(Graphics &);
    static void (*turnedGlyphHook_)(st7920_canvas *, st7920_pen *, uint32_t, st7920_rotation);
    static void applyWindow(Graphics &graphics);
    static void findDrop(Graphics &graphics);
};

} // namespace st7920_arduino

#endif
