/* u8g2's buttons: a box around a line of text, and rings around that. */
#ifdef ARDUINO

#include "graphics.h"

namespace st7920_arduino
{

enum : uint8_t {
    BORDER_BITS = 7,
    SHADOW_BITS = ST7920_BTN_SHADOW2
};

static st7920_rect rectOf(int x, int y, int width, int height)
{
    return {static_cast<int16_t>(x), static_cast<int16_t>(y), static_cast<int16_t>(width),
            static_cast<int16_t>(height)};
}

static st7920_rect grown(const st7920_rect &rect, int by)
{
    return rectOf(rect.x - by, rect.y - by, rect.width + 2 * by, rect.height + 2 * by);
}

static void fill(Graphics &graphics, const st7920_rect &rect)
{
    graphics.drawBox(rect.x, rect.y, rect.width, rect.height);
}

/* The bottom and right sides of the border, moved down and right until they clear it. */
static void drawShadow(Graphics &graphics, const st7920_rect &outer, int border, int gap)
{
    const int x = outer.x + border + gap;
    const int y = outer.y + border + gap;
    fill(graphics, rectOf(x, y + outer.height - border, outer.width, border));
    fill(graphics, rectOf(x + outer.width - border, y, border, outer.height));
}

void Graphics::drawButtonFrame(int16_t x, int16_t y, uint8_t looks, int16_t width, int16_t padX,
                               int16_t padY)
{
    const uint8_t color = getDrawColor();
    const int8_t ascent = getAscent();
    const st7920_rect face = rectOf(x - padX, y + drop_ - ascent - padY, width + 2 * padX,
                                    ascent - getDescent() + 2 * padY);
    const int border = looks & BORDER_BITS;
    const int rings = (looks & ST7920_BTN_XFRAME) != 0 ? border + 2 : border;
    for (int ring = 1; ring <= rings; ring++) {
        const st7920_rect frame = grown(face, ring);
        setDrawColor(ring == border + 1 ? color == 0 : color);
        drawFrame(frame.x, frame.y, frame.width, frame.height);
    }
    if ((looks & SHADOW_BITS) != 0) {
        drawShadow(*this, grown(face, border), border,
                   (looks & SHADOW_BITS) / ST7920_BTN_SHADOW0 - 1);
    }
    if ((looks & ST7920_BTN_INV) != 0) {
        setDrawColor(2);
        fill(*this, face);
        setDrawColor(color);
    }
}

void Graphics::drawButtonUTF8(int16_t x, int16_t y, uint8_t looks, int16_t width, int16_t padX,
                              int16_t padY, const char *text)
{
    const int16_t textWidth = getUTF8Width(text);
    const int spare = width > textWidth ? width - textWidth : 0;
    const bool centred = (looks & ST7920_BTN_HCENTER) != 0;
    const int left = centred ? x - (textWidth + 1) / 2 : x;
    setFontMode(1);
    drawUTF8(static_cast<int16_t>(left), y, text);
    drawButtonFrame(static_cast<int16_t>(centred ? left - spare / 2 : left), y, looks,
                    static_cast<int16_t>(textWidth + spare), padX, padY);
}

} // namespace st7920_arduino

#endif
