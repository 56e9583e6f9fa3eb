/* The picture's state, and the shapes and bitmaps that take more than one call. */
#ifdef ARDUINO

#include "graphics.h"

namespace st7920_arduino
{

void (*Graphics::clipHook_)(Graphics &);

uint8_t Graphics::getCols() const
{
    return static_cast<uint8_t>(((sideways_ ? getHeight() : getWidth()) + 7) / 8);
}

uint8_t Graphics::getRows() const
{
    return static_cast<uint8_t>((sideways_ ? getWidth() : getHeight()) / 8);
}

uint8_t Graphics::getDrawColor() const
{
    const st7920_ink ink = st7920_canvas_get_ink(&canvas_);
    return ink == ST7920_INK_CLEAR ? 0 : ink == ST7920_INK_XOR ? 2 : 1;
}

/* No canvas has a coordinate that a byte cannot hold. */
static uint8_t margin(int32_t dots)
{
    return static_cast<uint8_t>(constrain(dots, 0, UINT8_MAX));
}

void Graphics::setClipWindow(int16_t x0, int16_t y0, int16_t x1, int16_t y1)
{
    margins_ = {margin(x0), margin(y0), margin(INT32_C(256) - x1), margin(INT32_C(256) - y1)};
    if (x1 <= 0 || y1 <= 0 || x0 > UINT8_MAX || y0 > UINT8_MAX) {
        margins_.left = margins_.right = UINT8_MAX;
    }
    clipHook_ = applyWindow;
    applyWindow(*this);
}

void Graphics::setMaxClipWindow()
{
    margins_ = {};
    st7920_canvas_set_clip(&canvas_, nullptr);
}

void Graphics::applyWindow(Graphics &graphics)
{
    const auto &by = graphics.margins_;
    const st7920_rect clip = {by.left, by.top, static_cast<int16_t>(256 - by.left - by.right),
                              static_cast<int16_t>(256 - by.top - by.bottom)};
    st7920_canvas_set_clip(&graphics.canvas_, &clip);
}

void Graphics::drawHVLine(int16_t x, int16_t y, int16_t length, uint8_t quarters)
{
    const int back = (quarters & 2) != 0 && length > 0 ? length - 1 : 0;
    if ((quarters & 1) == 0) {
        drawHLine(static_cast<int16_t>(x - back), y, length);
    } else {
        drawVLine(x, static_cast<int16_t>(y - back), length);
    }
}

void Graphics::drawArc(int16_t x, int16_t y, int16_t radius, uint8_t start, uint8_t end)
{
    const auto toDegrees = [](uint8_t angle) {
        return static_cast<int16_t>((angle * 45 + 16) / 32);
    };
    const int sweep = toDegrees(end) - toDegrees(start) + (end > start ? 0 : 360);
    st7920_canvas_draw_arc(&canvas_, x, y, radius, static_cast<int16_t>(-toDegrees(start)),
                           static_cast<int16_t>(-sweep));
}

/* Calls `draw` for the 1 bits, and then unless `transparent` for the 0 bits, each in its ink. The C
 * library's OPAQUE will not do, since under XOR it leaves the 0 bits alone. */
template <class Draw>
static void drawEachKindOfBit(st7920_canvas &canvas, bool transparent, Draw draw)
{
    const st7920_ink ink = st7920_canvas_get_ink(&canvas);
    draw(false);
    if (!transparent) {
        st7920_canvas_set_ink(&canvas, ink == ST7920_INK_CLEAR ? ST7920_INK_SET : ST7920_INK_CLEAR);
        draw(true);
        st7920_canvas_set_ink(&canvas, ink);
    }
}

void Graphics::drawBitmap(int16_t x, int16_t y, const st7920_bitmap *bitmap)
{
    drawEachKindOfBit(canvas_, transparentBitmaps_, [&](bool zeros) {
        st7920_bitmap part = *bitmap;
        part.inverted = bitmap->inverted != zeros;
        st7920_canvas_draw_bitmap(&canvas_, x, y, &part, ST7920_TRANSPARENT);
    });
}

/* Apart from drawBitmap, so that the compiler can see that there is no mask. */
void Graphics::drawPart(st7920_canvas &canvas, const Bits &bits, bool zeros)
{
    st7920_bitmap part = {};
    part.bits = bits.bytes;
    part.width = bits.width;
    part.height = bits.height;
    part.order = bits.lsbFirst ? ST7920_LSB_FIRST : ST7920_MSB_FIRST;
    part.location = bits.inFlash ? ST7920_IN_FLASH : ST7920_IN_RAM;
    part.inverted = zeros;
    st7920_canvas_draw_bitmap(&canvas, bits.x, bits.y, &part, ST7920_TRANSPARENT);
}

void Graphics::drawBits(const Bits &bits)
{
    drawEachKindOfBit(canvas_, transparentBitmaps_,
                      [&](bool zeros) { drawPart(canvas_, bits, zeros); });
}

} // namespace st7920_arduino

#endif
