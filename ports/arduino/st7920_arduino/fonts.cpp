/* Choosing a font, and what u8g2 says of its heights. */
#ifdef ARDUINO

#include "graphics.h"

namespace st7920_arduino
{

const st7920_font *(*Graphics::arrayHook_)(st7920_u8g2_font *, const uint8_t *);
void (*Graphics::measureHook_)(const st7920_font *, st7920_u8g2_metrics &);
void (*Graphics::dropHook_)(Graphics &);

/* A font's line stands in for a glyph that it lacks. */
static st7920_glyph_box boxOf(const st7920_font *font, char code)
{
    const uint8_t height = static_cast<uint8_t>(font->ascent + font->descent);
    st7920_glyph_box box = {height, height, height, 0, static_cast<int16_t>(-font->ascent)};
    st7920_font_measure_glyph(font, static_cast<uint8_t>(code), &box);
    return box;
}

static int8_t topOf(const st7920_glyph_box &box)
{
    return static_cast<int8_t>(-box.top);
}

static int8_t bottomOf(const st7920_glyph_box &box)
{
    return static_cast<int8_t>(-box.top - box.height);
}

static void measureFont(const st7920_font *font, st7920_u8g2_metrics &metrics)
{
    const st7920_glyph_box bracket = boxOf(font, '(');
    metrics.width = boxOf(font, 'W').advance;
    metrics.height = static_cast<uint8_t>(font->ascent + font->descent);
    metrics.bottom = static_cast<int8_t>(-font->descent);
    metrics.letter_top = topOf(boxOf(font, 'A'));
    metrics.letter_bottom = bottomOf(boxOf(font, 'g'));
    metrics.bracket_top = topOf(bracket);
    metrics.bracket_bottom = bottomOf(bracket);
}

void Graphics::setFont(const st7920_font *own)
{
    measureHook_ = measureFont;
    font_ = own;
    fontIsArray_ = false;
    fontChanged();
}

void Graphics::setFont(const uint8_t *array)
{
    arrayHook_ = st7920_u8g2_font_init;
    font_ = array;
    fontIsArray_ = true;
    fontChanged();
}

void Graphics::fontChanged()
{
    if (dropHook_ != nullptr) {
        dropHook_(*this);
    }
}

const st7920_font *Graphics::openFont(st7920_u8g2_font &room) const
{
    if (font_ == nullptr) {
        return &st7920_font_basic;
    }
    return fontIsArray_ ? arrayHook_(&room, static_cast<const uint8_t *>(font_))
                        : static_cast<const st7920_font *>(font_);
}

st7920_u8g2_metrics Graphics::getMetrics() const
{
    st7920_u8g2_metrics metrics = {6, 10, 0, -2, 7, -2, 7, -2}; /* of st7920_font_basic */
    if (font_ != nullptr && fontIsArray_) {
        st7920_u8g2_get_metrics(static_cast<const uint8_t *>(font_), &metrics);
    } else if (font_ != nullptr) {
        measureHook_(static_cast<const st7920_font *>(font_), metrics);
    }
    return metrics;
}

int8_t Graphics::getAscent() const
{
    const st7920_u8g2_metrics metrics = getMetrics();
    const int8_t other = reference_ == BRACKETS
                             ? metrics.bracket_top
                             : static_cast<int8_t>(metrics.bottom + metrics.height);
    return reference_ != LETTERS && other > metrics.letter_top ? other : metrics.letter_top;
}

int8_t Graphics::getDescent() const
{
    const st7920_u8g2_metrics metrics = getMetrics();
    const int8_t other = reference_ == BRACKETS ? metrics.bracket_bottom : metrics.bottom;
    return reference_ != LETTERS && other < metrics.letter_bottom ? other : metrics.letter_bottom;
}

int8_t Graphics::getMaxCharWidth() const
{
    return static_cast<int8_t>(getMetrics().width);
}

int8_t Graphics::getMaxCharHeight() const
{
    return static_cast<int8_t>(getMetrics().height);
}

void Graphics::setFontPosition(Position chosen)
{
    position_ = chosen;
    dropHook_ = findDrop;
    findDrop(*this);
}

void Graphics::setFontReference(Reference chosen)
{
    reference_ = chosen;
    fontChanged();
}

void Graphics::findDrop(Graphics &graphics)
{
    int down = 0;
    if (graphics.position_ == TOP) {
        down = graphics.getAscent() + 1;
    } else if (graphics.position_ != BASELINE) {
        down = graphics.getDescent();
        if (graphics.position_ == CENTER) {
            down += (graphics.getAscent() - down) / 2;
        }
    }
    graphics.drop_ = static_cast<int8_t>(down);
}

} // namespace st7920_arduino

#endif
