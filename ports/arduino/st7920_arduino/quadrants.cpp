/* Quadrants of circles and ellipses: the whole shape, seen through a narrower clip. */
#ifdef ARDUINO

#include "graphics.h"

namespace st7920_arduino
{
namespace
{

enum : uint8_t {
    UPPER = ST7920_DRAW_UPPER_LEFT | ST7920_DRAW_UPPER_RIGHT,
    LOWER = ST7920_DRAW_LOWER_LEFT | ST7920_DRAW_LOWER_RIGHT,
    LEFTWARD = ST7920_DRAW_UPPER_LEFT | ST7920_DRAW_LOWER_LEFT,
    RIGHTWARD = ST7920_DRAW_UPPER_RIGHT | ST7920_DRAW_LOWER_RIGHT
};

/* Beyond any canvas. */
const int FAR_OFF = 1000;

/* Keeps the dots from `first` to `last` of a stretch. */
void cut(int16_t &start, int16_t &length, int first, int last)
{
    const int end = start + length <= last ? start + length : last + 1;
    start = static_cast<int16_t>(start < first ? first : start);
    length = static_cast<int16_t>(end - start);
}

/* Clips in turn to what the quadrants have above a centre, level with it and below it, so that no
 * dot is drawn twice. */
class QuadrantClip
{
  public:
    QuadrantClip(st7920_canvas &canvas, int x, int y, uint8_t quadrants)
        : canvas_(canvas), outer_(st7920_canvas_get_clip(&canvas)),
          x_(constrain(x, -FAR_OFF, FAR_OFF)), y_(constrain(y, -FAR_OFF, FAR_OFF)),
          quadrants_(quadrants)
    {
    }

    /* After the last part, puts the clip back and returns false. */
    bool next()
    {
        while (++side_ <= 1) {
            const int part = quadrants_ & (side_ < 0 ? UPPER : side_ > 0 ? LOWER : UPPER | LOWER);
            if (part != 0) {
                st7920_rect clip = outer_;
                cut(clip.x, clip.width, (part & LEFTWARD) != 0 ? 0 : x_,
                    (part & RIGHTWARD) != 0 ? FAR_OFF : x_);
                cut(clip.y, clip.height, side_ < 0 ? 0 : y_ + side_,
                    side_ > 0 ? FAR_OFF : y_ + side_);
                st7920_canvas_set_clip(&canvas_, &clip);
                return true;
            }
        }
        st7920_canvas_set_clip(&canvas_, &outer_);
        return false;
    }

  private:
    st7920_canvas &canvas_;
    const st7920_rect outer_;
    const int x_, y_;
    const uint8_t quadrants_;
    int8_t side_ = -2; /* -1 above, 0 level, 1 below */
};

} // namespace

void Graphics::drawCircle(int16_t x, int16_t y, int16_t radius, uint8_t quadrants)
{
    for (QuadrantClip clip(canvas_, x, y, quadrants); clip.next();) {
        drawCircle(x, y, radius);
    }
}

void Graphics::drawDisc(int16_t x, int16_t y, int16_t radius, uint8_t quadrants)
{
    for (QuadrantClip clip(canvas_, x, y, quadrants); clip.next();) {
        drawDisc(x, y, radius);
    }
}

void Graphics::drawEllipse(int16_t x, int16_t y, int16_t rx, int16_t ry, uint8_t quadrants)
{
    for (QuadrantClip clip(canvas_, x, y, quadrants); clip.next();) {
        drawEllipse(x, y, rx, ry);
    }
}

void Graphics::drawFilledEllipse(int16_t x, int16_t y, int16_t rx, int16_t ry, uint8_t quadrants)
{
    for (QuadrantClip clip(canvas_, x, y, quadrants); clip.next();) {
        drawFilledEllipse(x, y, rx, ry);
    }
}

} // namespace st7920_arduino

#endif
