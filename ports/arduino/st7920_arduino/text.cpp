/* Text by u8g2's rules, a glyph at a time. Coordinates wrap around at 16 bits. */
#ifdef ARDUINO

#include "graphics.h"

namespace st7920_arduino
{

void (*Graphics::turnedGlyphHook_)(st7920_canvas *, st7920_pen *, uint32_t, st7920_rotation);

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

/* The open font, and a pen on the baseline. */
class Graphics::Writer
{
  public:
    Writer(Graphics &graphics, int16_t x, int16_t y)
        : canvas_(graphics.canvas_), turns_(turnedGlyphHook_ != nullptr ? graphics.direction_ : 0)
    {
        const int8_t drop =
            static_cast<int8_t>(turns_ == 1 || turns_ == 2 ? -graphics.drop_ : graphics.drop_);
        drop_.x = turns_ % 2 != 0 ? drop : 0;
        drop_.y = turns_ % 2 != 0 ? 0 : drop;
        pen_ = {graphics.openFont(room_), moved(x, drop_.x), moved(y, drop_.y),
                !graphics.transparentText_};
    }

    /* Whether nothing on this line can show. Only an array says how far its glyphs reach. */
    bool isHidden() const
    {
        const st7920_rect clip = st7920_canvas_get_clip(&canvas_);
        return pen_.font == &room_.font && turns_ == 0 &&
               (pen_.y <= clip.y - room_.font.descent ||
                pen_.y >= clip.y + clip.height + room_.font.ascent);
    }

    void put(uint32_t code)
    {
        if (turns_ != 0) {
            turnedGlyphHook_(&canvas_, &pen_, code, static_cast<st7920_rotation>(turns_));
        } else {
            st7920_canvas_draw_glyph(&canvas_, &pen_, code);
        }
    }

    /* Where the next glyph would go, in the caller's terms. */
    int16_t x() const { return moved(pen_.x, -drop_.x); }
    int16_t y() const { return moved(pen_.y, -drop_.y); }

  private:
    st7920_canvas &canvas_;
    const uint8_t turns_;
    struct {
        int8_t x, y;
    } drop_;
    st7920_pen pen_;
    st7920_u8g2_font room_;
};

/* A length of ST7920_UNTIL_NUL is for one line, after which the cursor is of no use. */
void Graphics::put(Cursor &cursor, const uint8_t *text, size_t length)
{
    Writer writer(*this, cursor.tx, cursor.ty);
    if (length == ST7920_UNTIL_NUL) {
        if (writer.isHidden()) {
            return;
        }
        for (length = 0; !endsLine(text[length]);) {
            length++;
        }
    }
    while (length-- != 0) {
        const uint16_t code = cursor.decoder.feed(*text++);
        if (!endsLine(code)) {
            writer.put(code);
        }
    }
    cursor.tx = writer.x();
    cursor.ty = writer.y();
}

size_t Graphics::write(const uint8_t *text, size_t length)
{
    put(*this, text, length);
    return length;
}

void Graphics::drawText(int16_t x, int16_t y, const char *text, Decoder::Reader reader)
{
    Cursor cursor = {x, y, {reader, 0, 0}};
    put(cursor, reinterpret_cast<const uint8_t *>(text), ST7920_UNTIL_NUL);
}

int16_t Graphics::drawGlyph(int16_t x, int16_t y, uint32_t code)
{
    Writer writer(*this, x, y);
    writer.put(code);
    const int advance = moved(writer.x(), -x) + moved(writer.y(), -y);
    return static_cast<int16_t>(advance < 0 ? -advance : advance);
}

int16_t Graphics::drawGlyphX2(int16_t x, int16_t y, uint32_t code)
{
    st7920_u8g2_font room;
    st7920_pen pen = {openFont(room), x, moved(y, 2 * drop_), !transparentText_};
    st7920_glyph_box box;
    if (!st7920_font_measure_glyph(pen.font, code, &box)) {
        return 0;
    }
    /* u8g2 doubles a glyph's dots, but not its distance from the pen. */
    if (fontIsArray_) {
        pen.x = moved(pen.x, -box.left);
        pen.y = moved(pen.y, -box.top - box.height);
    }
    st7920_canvas_draw_scaled_glyph(&canvas_, &pen, code, 2);
    return static_cast<int16_t>(2 * box.advance);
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
    int8_t indent;         /* of the first glyph, or -1 before it */
    st7920_glyph_box last; /* a missing glyph leaves all of it but the advance, as in u8g2 */
};

Extent measure(const st7920_font *font, const char *text, Decoder::Reader reader)
{
    Extent extent = {0, -1, {}};
    for (Decoder characters = {reader, 0, 0}; !endsLine(*text); text++) {
        const uint16_t code = characters.feed(static_cast<uint8_t>(*text));
        if (code != 0) {
            extent.last.advance = 0;
            st7920_font_measure_glyph(font, code, &extent.last);
            if (extent.indent < 0) {
                extent.indent = extent.last.left > 0 ? extent.last.left : 0;
            }
            extent.advance = moved(extent.advance, extent.last.advance);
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
    return moved(extent.advance,
                 extent.last.left + extent.last.width - extent.last.advance + extent.indent);
}

} // namespace st7920_arduino

#endif
