/* HZK16, HZK12 and ASC16. */
#include <criterion/criterion.h>
#include <string.h>

#include "board.h"
#include "model_font.h"

static uint8_t bytes[87 * 94 * 32];
static model_storage storage = {.bytes = bytes, .address = 0x40000};
static st7920_font_file file;
static board actual;

static st7920_font_storage noise(size_t size)
{
    rng_fill(&(rng){1}, bytes, sizeof bytes);
    storage.size = size;
    return model_storage_config(&storage);
}

static bool draws_cell(const st7920_text_style *style, const char *text, const uint8_t *cell,
                       int width, int height)
{
    st7920_canvas_clear(&actual.canvas);
    board_draw(&actual, 0, 0, style, text);
    for (int y = 0; y <= height; y++) {
        for (int16_t x = 0; x <= 16; x++) {
            const bool on =
                x < width && y < height && (cell[y * ((width + 7) / 8) + x / 8] << x % 8 & 0x80);
            if (st7920_canvas_get_pixel(&actual.canvas, x, (int16_t)y) != on) {
                return false;
            }
        }
    }
    return st7920_text_measure(style, text, ST7920_UNTIL_NUL).width == width;
}

Test(raw_fonts, every_hzk_cell_is_drawn_with_and_without_the_table)
{
    board_blank(&actual);
    for (uint8_t height = 12; height <= 16; height += 4) {
        const st7920_font_storage config = noise(87U * 94 * 2 * height);
        st7920_font_file native;
        cr_assert_eq(st7920_font_file_open_hzk(&file, &config, height), ST7920_OK);
        cr_assert_eq(st7920_font_file_open_hzk_native(&native, &config, height), ST7920_OK);
        const st7920_text_style styles[] = {
            {.font = &file.font, .encoding = &st7920_encoding_gb2312},
            {.font = &native.font, .encoding = &st7920_encoding_gb2312_native},
        };
        for (size_t i = 0; i < COUNT(styles) * 87 * 94; i++) {
            const size_t index = i / COUNT(styles);
            const char text[] = {(char)(0xA1 + index / 94), (char)(0xA1 + index % 94), '\0'};
            if (!draws_cell(&styles[i % COUNT(styles)], text, bytes + index * 2 * height, height,
                            height)) {
                cr_assert_fail("cell %zu of HZK%u", index, height);
            }
        }
        cr_assert(draws_cell(&(st7920_text_style){.font = &file.font}, "啊",
                             bytes + 15 * 94 * 2 * height, height, height));
        cr_assert_eq(st7920_font_file_take_error(&file), ST7920_OK);
    }
}

Test(raw_fonts, asc16_is_level_with_hzk16)
{
    const st7920_font_storage config = noise(4096);
    st7920_font_file ascii;
    cr_assert_eq(st7920_font_file_open_hzk(&file, &config, 16), ST7920_OK);
    cr_assert_eq(st7920_font_file_open_asc16(&ascii, &config), ST7920_OK);
    file.font.fallback = &ascii.font;
    const st7920_text_style style = {.font = &file.font};
    board_blank(&actual);
    for (size_t code = ' '; code <= '~'; code++) {
        cr_assert(draws_cell(&style, (char[]){(char)code, '\0'}, bytes + 16 * code, 8, 16));
    }
    cr_assert(draws_cell(&style, "\xC2\xA0", bytes + 16 * ' ', 8, 16));
    cr_assert_not(st7920_text_is_covered(&style, "Ä", ST7920_UNTIL_NUL, NULL));
}

Test(raw_fonts, blank_cells_and_those_past_the_end_are_missing)
{
    const st7920_font_storage config = noise(4 * 32 + 31);
    memset(bytes, 0, 2 * 32 + 31);
    bytes[2 * 32 + 31] = 1;
    cr_assert_eq(st7920_font_file_open_hzk_native(&file, &config, 16), ST7920_OK);
    const st7920_text_style style = {.font = &file.font,
                                     .encoding = &st7920_encoding_gb2312_native};
    cr_expect(st7920_text_is_covered(&style, "\xA1\xA1\xA1\xA3\xA1\xA4", 6, NULL));
    const char *const missing[] = {"\xA1\xA2", "\xA1\xA5", "\xF7\xFE", "\xA2\x40", "\x81\xA1", "A"};
    for (size_t i = 0; i < COUNT(missing); i++) {
        cr_expect_not(st7920_text_is_covered(&style, missing[i], 2, NULL), "case %zu", i);
    }
    cr_assert_eq(st7920_font_file_take_error(&file), ST7920_OK);
}

Test(raw_fonts, errors_are_reported)
{
    st7920_font_storage config = noise(31);
    cr_expect_eq(st7920_font_file_open_hzk(&file, &config, 16), ST7920_ERROR_FORMAT);
    config = noise(sizeof bytes);
    cr_expect_eq(st7920_font_file_open_hzk(&file, &config, 24), ST7920_ERROR_ARGUMENT);
    storage.failing_read = storage.reads + 1;
    cr_expect_eq(st7920_font_file_open_asc16(&file, &config), ST7920_ERROR_IO);

    cr_assert_eq(st7920_font_file_open_hzk(&file, &config, 16), ST7920_OK);
    cr_expect_eq(st7920_font_file_verify(&file), ST7920_ERROR_UNSUPPORTED);
    for (unsigned failing = 1; failing <= 2; failing++) {
        storage.failing_read = storage.reads + failing;
        board_blank(&actual);
        board_draw(&actual, 0, 0, &(st7920_text_style){.font = &file.font}, "啊");
        cr_expect_eq(st7920_font_file_take_error(&file), ST7920_ERROR_IO);
    }
}
