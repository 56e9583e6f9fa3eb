/* Text by u8g2's rules, a glyph at a time. Coordinates wrap around at 16 bits. */
#ifdef ARDUINO

#include "graphics.h"

namespace st7920_arduino
{

void (*Graphics::turnedGlyphHook_)(Graphics &, Pen &, const st7920_glyph_style &, uint32_t);

static int16_t moved(int16_t at, int by)
{
    return static_cast<int16_t>(static_cast<unsigned>(at) + static_cast<unsigned>(by));
}

static bool endsLine(int value)
{
    return value == '\0' || value == '\n';
}

/* As in u8g2, a stray byte below C0 counts as Latin-1. */
uint16_t Decoder::readUtf8(Decoder &decoder, uint8_t value)
{
    if (decoder.awaited != 0 && (value & 0xC0) == 0x80) {
        decoder.code = static_cast<uint16_t>(decoder.code << 6 | (value & 0x3F));
        return --decoder.awaited == 0 ? decoder.code : 0;
    }
    /* The three bytes after an F0 are swallowed, since the fourth that is awaited never comes. */
    decoder.awaited = value < 0xC0 ? 0 : value < 0xE0 ? 1 : value < 0xF0 ? 2 : 4;
    decoder.code = value & 0x1F;
    return decoder.awaited == 0 ? value : 0;
}

void Graphics::drawTurnedGlyph(Graphics &graphics, Pen &pen, const st7920_glyph_style &style,
                               uint32_t code)
{
    const uint8_t quarters = graphics.direction_;
    int16_t &along = quarters == 2 ? pen.tx : pen.ty;
    int16_t &across = quarters == 2 ? pen.ty : pen.tx;
    const int16_t line = across;
    across = moved(line, quarters == 3 ? graphics.drop_ : -graphics.drop_);
    const int advance = st7920_canvas_draw_turned_glyph(
        &graphics.canvas_, pen.tx, pen.ty, &style, code, static_cast<st7920_rotation>(quarters));
    across = line;
    along = moved(along, quarters == 1 ? advance : -advance);
}

void Graphics::putGlyph(Pen &pen, const st7920_glyph_style &style, uint32_t code)
{
    if (turnedGlyphHook_ != nullptr && direction_ != 0) {
        turnedGlyphHook_(*this, pen, style, code);
    } else {
        const uint8_t advance =
            st7920_canvas_draw_glyph(&canvas_, pen.tx, moved(pen.ty, drop_), &style, code);
        pen.tx = moved(pen.tx, advance);
    }
}

/* Only an array says how far its glyphs can reach. */
bool Graphics::isLineHidden(const st7920_font &opened, int16_t y) const
{
    const st7920_rect clip = st7920_canvas_get_clip(&canvas_);
    const int16_t baseline = moved(y, drop_ - clip.y);
    return fontIsArray_ && direction_ == 0 &&
           (baseline <= -opened.descent || baseline >= clip.height + opened.ascent);
}

/* A length of ST7920_UNTIL_NUL is for one line, after which the pen is of no use. */
void Graphics::put(Pen &pen, const uint8_t *text, size_t length)
{
    st7920_u8g2_font room;
    const st7920_glyph_style style = {openFont(room), !transparentText_};
    const bool oneLine = length == ST7920_UNTIL_NUL;
    if (oneLine && isLineHidden(*style.font, pen.ty)) {
        return;
    }
    for (; length != 0 && !(oneLine && endsLine(*text)); length--) {
        const uint16_t code = pen.decoder.feed(*text++);
        if (!endsLine(code)) {
            putGlyph(pen, style, code);
        }
    }
}

size_t Graphics::write(const uint8_t *text, size_t length)
{
    put(*this, text, length);
    return length;
}

void Graphics::drawText(int16_t x, int16_t y, const char *text, Decoder::Reader reader)
{
    Pen pen = {x, y, {reader, 0, 0}};
    put(pen, reinterpret_cast<const uint8_t *>(text), ST7920_UNTIL_NUL);
}

int16_t Graphics::drawGlyph(int16_t x, int16_t y, uint32_t code)
{
    st7920_u8g2_font room;
    Pen pen = {x, y, {}};
    putGlyph(pen, {openFont(room), !transparentText_}, code);
    const int advance = moved(pen.tx, -x) + moved(pen.ty, -y);
    return static_cast<int16_t>(advance < 0 ? -advance : advance);
}

int16_t Graphics::drawGlyphX2(int16_t x, int16_t y, uint32_t code)
{
    st7920_u8g2_font room;
    const st7920_glyph_style style = {openFont(room), !transparentText_};
    st7920_glyph_box box;
    /* u8g2 doubles a glyph's dots, but not its distance from the pen. */
    if (fontIsArray_ && st7920_font_measure_glyph(style.font, code, &box)) {
        x = moved(x, -box.left);
        y = moved(y, -box.top - box.height);
    }
    return static_cast<int16_t>(st7920_canvas_draw_scaled_glyph(
        &canvas_, x, moved(y, 2 * drop_), &style, code, ST7920_ROTATION_0, 2));
}

int16_t Graphics::drawX2(int16_t x, int16_t y, const char *text, Decoder::Reader reader)
{
    int16_t advance = 0;
    for (Decoder characters = {reader, 0, 0}; !endsLine(*text); text++) {
        const uint16_t code = characters.feed(static_cast<uint8_t>(*text));
        if (code != 0) {
            advance = moved(advance, drawGlyphX2(moved(x, advance), y, code));
        }
    }
    return advance;
}

namespace
{

struct Extent {
    int16_t advance;
    int8_t firstLeft;
    st7920_glyph_box last; /* a missing glyph leaves all of it but the advance, as in u8g2 */
};

Extent measure(const st7920_font *font, const char *text, Decoder::Reader reader)
{
    Extent extent = {};
    bool first = true;
    for (Decoder characters = {reader, 0, 0}; !endsLine(*text); text++) {
        const uint16_t code = characters.feed(static_cast<uint8_t>(*text));
        if (code != 0) {
            extent.last.advance = 0;
            st7920_font_measure_glyph(font, code, &extent.last);
            extent.advance = moved(extent.advance, extent.last.advance);
            if (first) {
                extent.firstLeft = extent.last.left;
                first = false;
            }
        }
    }
    return extent;
}

} // namespace

int16_t Graphics::getAdvance(const char *text, Decoder::Reader reader) const
{
    st7920_u8g2_font room;
    return measure(openFont(room), text, reader).advance;
}

int16_t Graphics::getTextWidth(const char *text, Decoder::Reader reader) const
{
    st7920_u8g2_font room;
    const Extent extent = measure(openFont(room), text, reader);
    if (extent.last.width == 0) {
        return extent.advance;
    }
    return moved(extent.advance, extent.last.left + extent.last.width - extent.last.advance +
                                     (extent.firstLeft > 0 ? extent.firstLeft : 0));
}

} // namespace st7920_arduino

#endif
