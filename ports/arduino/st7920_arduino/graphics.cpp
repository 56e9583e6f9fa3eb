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

/* The C library's OPAQUE will not do, since under XOR it leaves the 0 bits alone. */
void Graphics::drawUnmasked(int16_t x, int16_t y, const st7920_bitmap &bitmap)
{
    st7920_canvas_draw_bitmap_bits(&canvas_, x, y, &bitmap, true);
    if (!transparentBitmaps_) {
        const st7920_ink ink = st7920_canvas_get_ink(&canvas_);
        st7920_canvas_set_ink(&canvas_,
                              ink == ST7920_INK_CLEAR ? ST7920_INK_SET : ST7920_INK_CLEAR);
        st7920_canvas_draw_bitmap_bits(&canvas_, x, y, &bitmap, false);
        st7920_canvas_set_ink(&canvas_, ink);
    }
}

void Graphics::drawBitmap(int16_t x, int16_t y, const st7920_bitmap *bitmap)
{
    if (bitmap->mask == nullptr) {
        drawUnmasked(x, y, *bitmap);
    } else {
        st7920_canvas_draw_bitmap(&canvas_, x, y, bitmap,
                                  transparentBitmaps_ ? ST7920_TRANSPARENT : ST7920_OPAQUE);
    }
}

} // namespace st7920_arduino

#endif
