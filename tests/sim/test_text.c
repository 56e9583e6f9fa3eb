#include <string.h>

#include "bench.h"
#include "st7920gfx/fonts.h"
#include "st7920gfx/text.h"

static void expect_text(const st7920_font *font, const char *text)
{
    uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    st7920_canvas canvas;
    const st7920_canvas_config config = {.memory = memory, .memory_words = sizeof memory / 2};
    cr_assert_eq(st7920_canvas_init(&canvas, &config), ST7920_OK);
    st7920_canvas_draw_text(&canvas, 0, 0, font, text);
    const uint8_t *dots = st7920sim_get_glass(sim)->dots;
    for (int16_t y = 0; y < 64; y++) {
        for (int16_t x = 0; x < 128; x++) {
            cr_assert_eq(*dots++, st7920_canvas_get_pixel(&canvas, x, y), "'%s' at %d, %d", text, x,
                         y);
        }
    }
}

static void start(void)
{
    POWER_ON(.rom = ST7920SIM_ROM_GB2312);
    run("0C");
}

TestSuite(text, .init = start);

Test(text, the_four_lines_of_a_folded_panel)
{
    run("80 =41 =42 =D6 =D0 90 =CE =C4 88 =A1 =E3 98 =7E");
    expect_text(&st7920_font_gb16, "AB中\n文\n°\n~");
    run("01 +10000");
    cr_expect_eq(dots_on(), 0);
    EXPECT_CLEAN();
}

Test(text, the_big5_rom_stops_at_d75f)
{
    POWER_ON(.rom = ST7920SIM_ROM_BIG5);
    run("0C =A4 =A4 =B3 =5C");
    expect_text(&st7920_font_big5_16, "中許");
    run("80 =D7 =60");
    cr_expect(glass_word(0, 2) == 0x7ffe && glass_word(0, 8) == 0x4002);
}

Test(text, a_wide_character_on_an_odd_byte_is_garbage)
{
    run("=20 =D6 =D0 =20");
    cr_expect(glass_word(0, 2) == 0x007e && glass_word(16, 2) == 0x7ffe);
}

Test(text, half_width_pictures)
{
    run("=03 =1A");
    cr_expect_eq(glass_word(0, 8), 0xfefe, "the widest rows of a heart and an arrow");
}

Test(text, cgram_glyphs_xor_with_graphics)
{
    start_graphics();
    run("83 81 =0F =F0 32 63 =FF =00 81 =00 =04");
    cr_expect_eq(glass_word(16, 3), 0xf0f0);
    EXPECT_CLEAN();
    run("36 03 32 40");
    EXPECT_PROBLEM(INSTRUCTION);
}

Test(text, entry_mode_and_shifts)
{
    run("04 82 =43 =44 =41 =42 06");
    expect_text(&st7920_font_gb16, "  ABCD");
    run("18");
    expect_text(&st7920_font_gb16, "ABCD");
    run("1C 1C");
    expect_text(&st7920_font_gb16, "    ABCD");
    run("02 14 14 14 10 07 =45 =46");
    expect_text(&st7920_font_gb16, "ABEF");
}

Test(text, cursor_blink_and_reverse)
{
    run("91 0E");
    cr_expect(glass_word(16, 31) == 0xffff && dots_on() == 16);
    run("0D");
    cr_expect(glass_word(16, 16) == 0xffff && dots_on() == 256);
    run("0C 34 05");
    cr_expect(glass_word(0, 16) == 0xffff && glass_word(112, 63) == 0xffff);
    cr_expect_eq(dots_on(), 2 * 16 * 128);
    run("05");
    cr_expect_eq(dots_on(), 0);
}

Test(text, scroll_brings_in_the_hidden_lines)
{
    run("90 =41 A0 =42 34 03 50");
    expect_text(&st7920_font_gb16, "A\nB");
    run("30 08");
    cr_expect_eq(dots_on(), 0);
}
