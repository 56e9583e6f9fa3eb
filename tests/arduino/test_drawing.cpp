/* Random sketches, drawn by the class and by u8g2's rules a dot at a time. */
#include <string>
#include <vector>

#include "board.h"
extern "C" {
#include "support/u8g2_sheet.h"
}

namespace
{

std::string utf8Of(unsigned code)
{
    if (code < 0x80) {
        return {char(code)};
    }
    const char last = char(0x80 | (code & 0x3F));
    return code < 0x800
               ? std::string{char(0xC0 | code >> 6), last}
               : std::string{char(0xE0 | code >> 12), char(0x80 | (code >> 6 & 0x3F)), last};
}

u8g2_sheet sheet;

/* Makes each random call on the display, and does to the sheet what u8g2 would. */
class Sketch
{
  public:
    Sketch(ST7920Display &display, const u8g2_model &model, uint64_t seed)
        : lcd(display), font(model), random{seed}
    {
        memset(sheet.dots, 0, sizeof sheet.dots);
        lcd.setFont(font.array);
        lcd.setCursor(0, 0);
        for (int call = 0; call < 12; call++) {
            if (call == 0 || rng_one_in(&random, 2)) {
                chooseModes();
                chooseWindow();
            }
            x = pick(-20, lcd.getWidth() + 5);
            y = pick(-5, lcd.getHeight() + 15);
            static void (Sketch::*const calls[])() = {&Sketch::drawString,  &Sketch::print,
                                                      &Sketch::drawDoubled, &Sketch::drawGlyph,
                                                      &Sketch::drawBitmap,  &Sketch::drawBoxes};
            (this->*calls[pick(0, 5)])();
        }
    }

    int wrongNumbers = 0;

  private:
    int pick(int low, int high)
    {
        return rng_range(&random, low, high);
    }

    void expect(int got, int wanted)
    {
        wrongNumbers += got != wanted;
    }

    void chooseModes()
    {
        lcd.setDrawColor(sheet.color = pick(0, 2));
        expect(lcd.getDrawColor(), sheet.color);
        lcd.setFontMode(!(solidText = pick(0, 1)));
        lcd.setBitmapMode(!(solidBitmaps = pick(0, 1)));
        lcd.setFontDirection(direction = pick(0, 1) * pick(0, 3));

        const int position = pick(0, 3);
        const int reference = pick(0, 2);
        (lcd.*std::vector<void (ST7920Display::*)()>{
                  &ST7920Display::setFontPosBaseline, &ST7920Display::setFontPosTop,
                  &ST7920Display::setFontPosBottom, &ST7920Display::setFontPosCenter}[position])();
        lcd.setFont(&st7920_font_16x32);
        (lcd.*
         std::vector<void (ST7920Display::*)()>{&ST7920Display::setFontRefHeightText,
                                                &ST7920Display::setFontRefHeightExtendedText,
                                                &ST7920Display::setFontRefHeightAll}[reference])();
        lcd.setFont(font.array);
        const int tops[] = {font.letter_top, font.bracket_top, font.bottom + font.height};
        const int bottoms[] = {font.letter_bottom, font.bracket_bottom, font.bottom};
        const int ascent = std::max(tops[0], tops[reference]);
        const int descent = std::min(bottoms[0], bottoms[reference]);
        const int drops[] = {0, ascent + 1, descent, (ascent - descent) / 2 + descent};
        drop = drops[position];
        expect(lcd.getAscent(), ascent);
        expect(lcd.getDescent(), descent);
        expect(lcd.getMaxCharWidth(), font.width);
        expect(lcd.getMaxCharHeight(), font.height);
    }

    void chooseWindow()
    {
        int left = 0, top = 0, right = 300, bottom = 300;
        if (rng_one_in(&random, 3)) {
            left = pick(-9, 50), top = pick(-9, 50), right = pick(-9, 300), bottom = pick(-9, 100);
            lcd.setClipWindow(left, top, right, bottom);
        } else {
            lcd.setMaxClipWindow();
        }
        left = std::max(left, 0), top = std::max(top, 0);
        sheet.clip = {int16_t(left), int16_t(top), int16_t(std::min(right, 256) - left),
                      int16_t(std::min(bottom, 256) - top)};
    }

    /* Some of the characters are not in the font. */
    std::string inventText(bool utf8)
    {
        std::string text;
        glyphs.clear();
        while (!rng_one_in(&random, 6)) {
            const unsigned code =
                font.glyphs[pick(0, font.count - 1)].code + rng_one_in(&random, 8);
            if (utf8 || code < 256) {
                text += utf8 ? utf8Of(code) : std::string{char(code)};
                glyphs.push_back(u8g2_model_find(&font, code));
            }
        }
        return text;
    }

    /* Moves (x, y) on, and returns by how much. */
    int putGlyphs()
    {
        static const int right[] = {1, 0, -1, 0}, down[] = {0, 1, 0, -1};
        int sum = 0;
        for (const u8g2_glyph *glyph : glyphs) {
            if (glyph != nullptr) {
                u8g2_sheet_put_glyph(&sheet, x - drop * down[direction],
                                     y + drop * right[direction], glyph, solidText, direction, 1);
                x += glyph->advance * right[direction];
                y += glyph->advance * down[direction];
                sum += glyph->advance;
            }
        }
        return sum;
    }

    int widthOfGlyphs(int advance) const
    {
        const u8g2_glyph *last = nullptr;
        for (const u8g2_glyph *glyph : glyphs) {
            last = glyph != nullptr ? glyph : last;
        }
        if (last == nullptr || last->width == 0) {
            return advance;
        }
        return advance - (glyphs.back() != nullptr ? last->advance : 0) + last->left + last->width +
               (glyphs[0] != nullptr ? std::max(glyphs[0]->left, 0) : 0);
    }

    void drawString()
    {
        const bool utf8 = pick(0, 1);
        const std::string text = inventText(utf8) + (pick(0, 1) ? "\n  " : "");
        const int got = utf8 ? lcd.drawUTF8(x, y, text.c_str()) : lcd.drawStr(x, y, text.c_str());
        const int advance = putGlyphs();
        expect(got, advance);
        expect(utf8 ? lcd.getUTF8Width(text.c_str()) : lcd.getStrWidth(text.c_str()),
               widthOfGlyphs(advance));
    }

    void print()
    {
        lcd.setCursor(x, y);
        for (int part = 0; part < 2; part++) {
            const bool utf8 = pick(0, 1);
            utf8 ? lcd.enableUTF8Print() : lcd.disableUTF8Print();
            const std::string text = inventText(utf8);
            part == 0 ? lcd.println(text.c_str()) : lcd.print(F(text.c_str()));
            putGlyphs();
        }
        expect(lcd.getCursorX(), x);
        expect(lcd.ty, y);
    }

    void drawGlyph()
    {
        glyphs = {&font.glyphs[pick(0, font.count - 1)]};
        const int got = lcd.drawGlyph(x, y, glyphs[0]->code);
        expect(got, putGlyphs());
    }

    void drawDoubled()
    {
        const bool utf8 = pick(0, 1);
        const std::string text = inventText(utf8);
        const int got =
            utf8 ? lcd.drawUTF8X2(x, y, text.c_str()) : lcd.drawStrX2(x, y, text.c_str());
        int advance = 0;
        for (const u8g2_glyph *glyph : glyphs) {
            if (glyph != nullptr) {
                u8g2_sheet_put_glyph(&sheet, x + advance - glyph->left,
                                     y + 2 * drop + glyph->bottom, glyph, solidText, 0, 2);
                advance += 2 * glyph->advance;
            }
        }
        expect(got, advance);
    }

    void drawBitmap()
    {
        const int kind = pick(0, 3);
        const int stride = pick(1, 4);
        const int width = 8 * stride - (kind == 0 ? 0 : pick(0, 7));
        const int height = pick(1, 20);
        std::vector<uint8_t> bits(stride * height);
        rng_fill(&random, bits.data(), bits.size());
        st7920_bitmap bitmap = {};
        bitmap.bits = bits.data(), bitmap.width = width, bitmap.height = height;
        kind == 0   ? lcd.drawBitmap(x, y, stride, height, bits.data())
        : kind == 1 ? lcd.drawBitmap(x, y, bitmap)
        : kind == 2 ? lcd.drawXBM(x, y, width, height, bits.data())
                    : lcd.drawXBMP(x, y, width, height, bits.data());
        for (int at = 0; at < width * height; at++) {
            const int column = at % width, row = at / width;
            const int shift = kind < 2 ? 7 - column % 8 : column % 8;
            u8g2_sheet_put(&sheet, x + column, y + row,
                           bits[row * stride + column / 8] >> shift & 1, solidBitmaps);
        }
    }

    void drawBoxes()
    {
        const int kind = pick(0, 5); /* the first four are the directions of a line */
        const int length = pick(2, 40);
        const int width = kind == 1 || kind == 3 ? 1 : length;
        const int height = kind == 0 || kind == 2 ? 1 : kind < 4 ? length : pick(2, 30);
        kind < 4    ? lcd.drawHVLine(x, y, length, kind)
        : kind == 4 ? lcd.drawBox(x, y, width, height)
                    : lcd.drawFrame(x, y, width, height);
        const int way = kind == 2 || kind == 3 ? -1 : 1;
        for (int at = 0; at < width * height; at++) {
            const int column = at % width, row = at / width;
            const bool edge =
                column % (width - 1 + (width == 1)) == 0 || row == 0 || row == height - 1;
            u8g2_sheet_put(&sheet, x + way * column, y + way * row, kind != 5 || edge, false);
        }
    }

    ST7920Display &lcd;
    const u8g2_model &font;
    rng random;
    std::vector<const u8g2_glyph *> glyphs;
    int x = 0, y = 0, direction = 0, drop = 0;
    bool solidText = true, solidBitmaps = true;
};

bool sheetOnGlass(ST7920Rotation rotation, int x, int y)
{
    switch (rotation) {
    case ST7920_R1:
        return sheet.dots[127 - x][y];
    case ST7920_R2:
        return sheet.dots[63 - y][127 - x];
    case ST7920_R3:
        return sheet.dots[x][63 - y];
    case ST7920_MIRROR:
        return sheet.dots[y][127 - x];
    case ST7920_MIRROR_VERTICAL:
        return sheet.dots[63 - y][x];
    default:
        return sheet.dots[y][x];
    }
}

template <class Display> void trySketches(uint64_t seed)
{
    rng random = {seed};
    for (ST7920Rotation rotation :
         {ST7920_R0, ST7920_R1, ST7920_R2, ST7920_R3, ST7920_MIRROR, ST7920_MIRROR_VERTICAL}) {
        const Board &board = powerUp();
        Display lcd(rotation, CS_PIN_NUMBER);
        lcd.begin();
        for (int frame = 0; frame < 25; frame++) {
            const u8g2_model &font = *u8g2_model_invent(&random, frame % 2 ? 8 : 18);
            int wrong = 0;
            lcd.firstPage();
            do {
                wrong += Sketch(lcd, font, random.state).wrongNumbers;
            } while (lcd.nextPage());
            cr_assert_eq(wrong, 0, "numbers, in rotation %d and frame %d", rotation, frame);
            const uint8_t *dots = st7920sim_get_glass(board.sim)->dots;
            for (int at = 0; at < 128 * 64; at++) {
                wrong += dots[at] != sheetOnGlass(rotation, at % 128, at / 128);
            }
            cr_assert_eq(wrong, 0, "dots, in rotation %d and frame %d", rotation, frame);
        }
        expectNoProblem(board);
    }
}

} // namespace

Test(drawing, follows_u8g2_with_a_full_buffer)
{
    trySketches<ST7920_128X64_F_HW_SPI>(1);
}

Test(drawing, follows_u8g2_in_pages)
{
    trySketches<ST7920_128X64_1_HW_SPI>(2);
}

Test(drawing, keeps_the_window_from_page_to_page)
{
    const Board &board = powerUp();
    ST7920_128X64_2_HW_SPI lcd(ST7920_R0, CS_PIN_NUMBER);
    lcd.setClipWindow(10, 10, 20, 50);
    lcd.begin();
    lcd.setDisplayRotation(ST7920_R2);
    lcd.firstPage();
    do {
        lcd.drawBox(0, 0, 128, 64);
    } while (lcd.nextPage());
    cr_assert_eq(countGlassDots(board), 10 * 40);
    cr_assert(glassDot(board, 127 - 10, 63 - 10));
}
