/* What has no rule simple enough for test_drawing.cpp: curves, buttons and our own fonts. */
#include <ST7920Print.h>

#include "board.h"
extern "C" {
#include "support/dot_art.h"
#include "support/random.h"
}

namespace
{

struct Unwired : ST7920_128X64_F_HW_SPI {
    Unwired() : ST7920_128X64_F_HW_SPI(ST7920_R0, CS_PIN_NUMBER)
    {
    }
    bool isOn(int x, int y)
    {
        return st7920_canvas_get_pixel(getCanvas(), x, y);
    }
    void expectArt(const char *art)
    {
        expect_dot_art(getCanvas(), art);
    }
};

} // namespace

Test(looks, quadrants_are_parts_of_the_whole_shape)
{
    rng random = {5};
    for (int round = 0; round < 128; round++) {
        const int x = rng_range(&random, -10, 138), y = rng_range(&random, -10, 74);
        const int rx = rng_range(&random, 0, 30), ry = rng_range(&random, 0, 30);
        const int quadrants = round % 16, shape = round / 16 % 4;
        Unwired whole, part;
        whole.setClipWindow(5, 5, 120, 60);
        part.setClipWindow(5, 5, 120, 60);
        part.setDrawColor(2);
        if (shape == 0) {
            whole.drawCircle(x, y, rx), part.drawCircle(x, y, rx, quadrants);
        } else if (shape == 1) {
            whole.drawDisc(x, y, rx), part.drawDisc(x, y, rx, quadrants);
        } else if (shape == 2) {
            whole.drawEllipse(x, y, rx, ry), part.drawEllipse(x, y, rx, ry, quadrants);
        } else {
            whole.drawFilledEllipse(x, y, rx, ry), part.drawFilledEllipse(x, y, rx, ry, quadrants);
        }
        int wrong = 0;
        for (int at = 0; at < 128 * 64; at++) {
            const int right = at % 128 - x, down = at / 128 - y;
            const int within = (right >= 0 && down <= 0) * U8G2_DRAW_UPPER_RIGHT |
                               (right <= 0 && down <= 0) * U8G2_DRAW_UPPER_LEFT |
                               (right <= 0 && down >= 0) * U8G2_DRAW_LOWER_LEFT |
                               (right >= 0 && down >= 0) * U8G2_DRAW_LOWER_RIGHT;
            wrong += part.isOn(at % 128, at / 128) !=
                     ((within & quadrants) != 0 && whole.isOn(at % 128, at / 128));
        }
        cr_assert_eq(wrong, 0, "round %d", round);
        cr_assert_eq(st7920_canvas_get_clip(part.getCanvas()).width, 115);
    }
}

Test(looks, arcs_go_anticlockwise_from_three_oclock)
{
    Unwired lcd;
    lcd.drawArc(30, 30, 10, 16, 80);
    cr_assert(lcd.isOn(37, 23) && lcd.isOn(30, 20) && !lcd.isOn(40, 30) && !lcd.isOn(23, 23));
    lcd.drawArc(60, 30, 10, 240, 16);
    cr_assert(lcd.isOn(70, 30) && !lcd.isOn(67, 23) && !lcd.isOn(50, 30));
    lcd.drawArc(90, 30, 10, 7, 7);
    cr_assert(lcd.isOn(100, 30) && lcd.isOn(80, 30) && lcd.isOn(90, 20) && lcd.isOn(90, 40));
}

Test(looks, frames_are_outlines_and_triangles_are_filled)
{
    Unwired lcd;
    lcd.drawRFrame(0, 0, 7, 5, 1);
    lcd.drawRBox(8, 0, 7, 5, 2);
    lcd.drawTriangle(16, 0, 20, 4, 16, 4);
    lcd.drawLine(22, 0, 26, 4);
    lcd.expectArt("#######..#####..#.....#....\n"
                  "#.....#.#######.##.....#...\n"
                  "#.....#.#######.###.....#..\n"
                  "#.....#.#######.####.....#.\n"
                  "#######..#####..#####.....#\n");
}

Test(looks, a_solid_bitmap_keeps_within_its_mask)
{
    static const uint8_t bits[] = {0xC0}, mask[] = {0x60};
    st7920_bitmap bitmap = {};
    bitmap.bits = bits, bitmap.mask = mask, bitmap.width = 4, bitmap.height = 1;
    Unwired lcd;
    lcd.drawBox(0, 0, 5, 2);
    lcd.drawBitmap(0, 0, &bitmap);
    lcd.setDrawColor(2);
    lcd.drawBitmap(0, 1, &bitmap);
    lcd.expectArt("##.##\n"
                  "#.###\n");
}

Test(looks, buttons)
{
    Unwired lcd;
    lcd.drawButtonUTF8(2, 8, U8G2_BTN_BW1 | U8G2_BTN_SHADOW1, 0, 1, 0, "T");
    lcd.drawButtonUTF8(20, 10, U8G2_BTN_BW1 | U8G2_BTN_XFRAME | U8G2_BTN_INV | U8G2_BTN_HCENTER, 9,
                       0, 0, "T");
    lcd.expectArt("#########...###############\n"
                  "#.#####.#...#.............#\n"
                  "#...#...#.#.#.###########.#\n"
                  "#...#...#.#.#.###.....###.#\n"
                  "#...#...#.#.#.#####.#####.#\n"
                  "#...#...#.#.#.#####.#####.#\n"
                  "#...#...#.#.#.#####.#####.#\n"
                  "#...#...#.#.#.#####.#####.#\n"
                  "#.......#.#.#.#####.#####.#\n"
                  "#.......#.#.#.#####.#####.#\n"
                  "#########.#.#.###########.#\n"
                  "..........#.#.###########.#\n"
                  "..#########.#.###########.#\n"
                  "............#.............#\n"
                  "............###############\n");
}

Test(looks, our_fonts_follow_the_same_rules)
{
    Unwired lcd;
    lcd.setFont(&st7920_font_4x6);
    cr_assert(lcd.getAscent() == 5 && lcd.getDescent() == -1);
    cr_assert(lcd.getMaxCharWidth() == 4 && lcd.getMaxCharHeight() == 6);
    cr_assert_eq(lcd.getUTF8Width("°T"), 7);
    lcd.setFontPosTop();
    cr_assert_eq(lcd.drawUTF8(0, 0, "T\U000200B0°"), 8);
    lcd.setFontPosBaseline();
    cr_assert_eq(lcd.drawGlyphX2(8, 10, 0xB0), 8);
    lcd.expectArt("..........##..\n"
                  "###..#....##..\n"
                  ".#..#.#.##..##\n"
                  ".#...#..##..##\n"
                  ".#........##..\n"
                  ".#........##..\n");
}

Test(looks, the_default_font_measures_as_it_does_when_set)
{
    Unwired unset, set;
    set.setFont(&st7920_font_basic);
    for (auto reference : {&Unwired::setFontRefHeightText, &Unwired::setFontRefHeightExtendedText,
                           &Unwired::setFontRefHeightAll}) {
        (unset.*reference)();
        (set.*reference)();
        cr_assert(unset.getAscent() == set.getAscent() && unset.getDescent() == set.getDescent());
    }
    cr_assert(unset.getMaxCharWidth() == set.getMaxCharWidth() &&
              unset.getMaxCharHeight() == set.getMaxCharHeight());
}

Test(looks, broken_utf8_spoils_only_itself)
{
    Unwired lcd;
    lcd.setFont(st7920_font_4x6);
    cr_assert_eq(lcd.drawUTF8(0, 0,
                              "a\xE4\xB8"
                              "b\xB0\xC3"),
                 12);
    lcd.enableUTF8Print();
    lcd.print("\xE4\r\nab");
    cr_assert_eq(lcd.getCursorX(), 8);
}

Test(looks, the_older_print_class_works_on_the_same_canvas)
{
    Unwired lcd;
    ST7920Print text;
    text.begin(lcd.getCanvas(), &st7920_font_4x6);
    text.setCursor(1, 0);
    text.print("T");
    lcd.expectArt(".###\n"
                  "..#.\n"
                  "..#.\n"
                  "..#.\n"
                  "..#.\n");
}
