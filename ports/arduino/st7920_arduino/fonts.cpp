/* Choosing a font, and what u8g2 says of its heights. */
#ifdef ARDUINO

#include "graphics.h"

namespace st7920_arduino
{

const st7920_font *(*Graphics::arrayHook_)(st7920_u8g2_font *, const uint8_t *);
void (*Graphics::measureHook_)(const st7920_font *, st7920_u8g2_metrics &);
void (*Graphics::widenHook_)(st7920_u8g2_metrics &, bool);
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
    metrics.left = 0;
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

void Graphics::fontChanged()
{
    if (dropHook_ != nullptr) {
        dropHook_(*this);
    }
}

const st7920_font *Graphics::openFont(st7920_u8g2_font &room) const
{
    if (fontIsArray_) {
        return arrayHook_(&room, static_cast<const uint8_t *>(font_));
    }
    return font_ != nullptr ? static_cast<const st7920_font *>(font_) : defaultFont();
}

Graphics::Metrics::Metrics(const Graphics &graphics)
{
    if (graphics.fontIsArray_) {
        st7920_u8g2_get_metrics(static_cast<const uint8_t *>(graphics.font_), this);
    } else if (graphics.font_ != nullptr && measureHook_ != nullptr) {
        measureHook_(static_cast<const st7920_font *>(graphics.font_), *this);
    } else { /* st7920_font_basic, without the code that measures it */
        width = 6;
        height = 10;
        left = 0;
        letter_top = bracket_top = 7;
        bottom = letter_bottom = bracket_bottom = -2;
    }
    if (widenHook_ != nullptr && graphics.reference_ != LETTERS) {
        widenHook_(*this, graphics.reference_ == ALL_GLYPHS);
    }
}

static void widen(st7920_u8g2_metrics &metrics, bool toAll)
{
    const int8_t top =
        toAll ? static_cast<int8_t>(metrics.bottom + metrics.height) : metrics.bracket_top;
    const int8_t bottom = toAll ? metrics.bottom : metrics.bracket_bottom;
    metrics.letter_top = top > metrics.letter_top ? top : metrics.letter_top;
    metrics.letter_bottom = bottom < metrics.letter_bottom ? bottom : metrics.letter_bottom;
}

void Graphics::setFontPosition(Position chosen)
{
    position_ = chosen;
    dropHook_ = findDrop;
    findDrop(*this);
}

void Graphics::setFontReference(Reference chosen)
{
    widenHook_ = widen;
    reference_ = chosen;
    fontChanged();
}

void Graphics::findDrop(Graphics &graphics)
{
    const Metrics metrics(graphics);
    int8_t drop = metrics.letter_bottom;
    if (graphics.position_ == BASELINE) {
        drop = 0;
    } else if (graphics.position_ == TOP) {
        drop = static_cast<int8_t>(metrics.letter_top + 1);
    } else if (graphics.position_ == CENTER) {
        drop = static_cast<int8_t>(drop + static_cast<int8_t>(metrics.letter_top - drop) / 2);
    }
    graphics.drop_ = drop;
}

} // namespace st7920_arduino

#endif
