/* HZK and ASC files, made here from the bundled fonts or of marked cells. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "helpers.h"
#include "st7920gfx.h"

static void expect_same_glyph(const st7920_font *font, const st7920_font *original, uint32_t code)
{
    char art[1024];
    snprintf(art, sizeof art, "%s", probe_art(original, code));
    cr_expect_str_eq(probe_art(font, code), art, "U+%04X", code);
}

/* Writes `count` cells of gb24 from a row of GB2312 on. */
static void write_hzk24(const char *name, int first_row, int count, bool by_columns)
{
    uint8_t *bytes = calloc((size_t)count, 72);
    for (int cell = 0; cell < count; cell++) {
        const uint16_t code = (uint16_t)((first_row + cell / 94) << 8 | (0xA1 + cell % 94));
        const probed_glyph glyph = probe_glyph(&st7920_font_gb24, st7920_gb2312_to_unicode(code));
        for (int i = 0; i < 24 * 24 && glyph.found; i++) {
            const int x = by_columns ? i / 24 : i % 24;
            const int y = by_columns ? i % 24 : i / 24;
            bytes[cell * 72 + i / 8] |= (uint8_t)(probe_dot(&glyph, x, y - 22) << (7 - i % 8));
        }
    }
    scratch_write(name, bytes, (size_t)count * 72);
    free(bytes);
}

Test(hzk, every_size_goes_by_rows_from_a1a1)
{
    static const int sizes[] = {12, 14, 16, 24, 32, 40, 48};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        const int side = sizes[i];
        const int stride = (side + 7) / 8;
        const int cell = stride * side;
        /* The second cell has a dot in its top right corner, and one in its bottom left. */
        uint8_t bytes[3 * 288] = {0};
        bytes[cell + (side - 1) / 8] = (uint8_t)(0x80 >> (side - 1) % 8);
        bytes[2 * cell - stride] = 0x80;
        char text[32];
        snprintf(text, sizeof text, "Hzk%dF.bin", side);
        scratch_write(text, bytes, 3 * (size_t)cell);
        snprintf(text, sizeof text, "--font Hzk%dF.bin", side);
        const st7920_font font = convert_saying(text, "rows,A1A1");
        const probed_glyph comma = probe_glyph(&font, 0x3001);
        cr_expect_str_eq(probe_characters(&font), "\u3000、");
        cr_expect(font.ascent + font.descent == side && comma.advance == side);
        cr_expect(probe_dot(&comma, side - 1, -font.ascent) &&
                  probe_dot(&comma, 0, font.descent - 1));
    }
}

Test(hzk, printer_fonts_go_by_columns_and_may_start_at_the_hanzi)
{
    write_hzk24("HZK24S", 0xB0, 72 * 94, true);
    st7920_font font = convert_saying("--font HZK24S -t 温", "hzk24x24,columns,B0A1");
    expect_same_glyph(&font, &st7920_font_gb24, 0x6E29);
    write_hzk24("HZK24T", 0xA1, 94, true);
    font = convert_saying("--font HZK24T -t ℃", "hzk24x24,columns,A1A1");
    expect_same_glyph(&font, &st7920_font_gb24, 0x2103);
}

Test(hzk, an_option_or_the_size_stands_in_for_the_name)
{
    write_hzk24("part.bin", 0xCE, 94, false);
    expect_refusal("--font part.bin", "--raw");
    st7920_font font = convert_silently("--font part.bin --raw hzk24,rows,CEA1 -t 温");
    expect_same_glyph(&font, &st7920_font_gb24, 0x6E29);
    cr_assert_eq(run_shell("font2gdram --font gb16 -t 温 -f hzk -o hzk.dat").status, 0);
    font = convert_saying("--font hzk.dat -t 温", "hzk16x16");
    expect_same_glyph(&font, &st7920_font_gb16, 0x6E29);
    expect_refusal("--font hzk.dat -t 度", "no --font has");
}

Test(hzk, wrong_sizes_are_named)
{
    write_hzk24("HZK24", 0xA1, 94, false);
    convert_saying("--font HZK24 --raw hzk32", "make no whole cell");
    expect_refusal("--font HZK24 --raw asc16", "1 to 256 cells");
    expect_refusal("--font HZK24 --raw hzk24,diagonals", "--raw takes");
    expect_refusal("--font HZK24 --raw hzk24,41", "--raw takes");
}

Test(asc, starts_at_0_or_at_the_space_and_goes_with_hzk)
{
    cr_assert_eq(run_shell("font2gdram --font gb16 -o ASC16 && font2gdram --font gb16 -o HZK16 && "
                           "tail -c +513 ASC16 | head -c 1520 >asc16.bin")
                     .status,
                 0);
    st7920_font font = convert_saying("--font ASC16 --font HZK16 -t 'g 温'", "asc8x16,rows,00");
    expect_same_glyph(&font, &st7920_font_gb16, 'g');
    expect_same_glyph(&font, &st7920_font_gb16, 0x6E29);
    font = convert_saying("--font asc16.bin", "asc8x16,rows,20");
    cr_assert_eq(probe_count(&font), 95);
    expect_same_glyph(&font, &st7920_font_gb16, '~');
}

Test(asc, large_cells_are_half_as_wide_as_high_and_the_upper_half_is_the_pcs)
{
    static uint8_t bytes[256 * 144];
    bytes[0xF8 * 144 + 2] = 0x01;
    scratch_write("ASC48", bytes, sizeof bytes);
    const st7920_font font = convert_saying("--font ASC48", "asc24x48");
    const probed_glyph degree = probe_glyph(&font, 0xB0);
    cr_assert(degree.advance == 24 && probe_dot(&degree, 23, -font.ascent));
}
