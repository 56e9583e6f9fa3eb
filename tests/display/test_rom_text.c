#include <string.h>

#include "rig.h"
#include "st7920gfx/fonts.h"
#include "st7920gfx/text.h"

static const st7920_rom_text_config gb_from_utf8 = {.from_unicode = st7920_gb2312_from_unicode};

static rig *open_text(st7920_rom_text_config config)
{
    rig *r = rig_open((rig_config){.mode = MODE_NO_CANVAS});
    rig_use_text(r, config);
    rig_flush(r);
    return r;
}

static void expect_ddram(rig *r, unsigned address, const char *bytes)
{
    rig_flush(r);
    for (size_t i = 0; bytes[i] != '\0'; i++) {
        const uint8_t held = rig_chip(r)->ddram[address + i / 2] >> (i % 2 != 0 ? 0 : 8);
        cr_assert_eq(held, (uint8_t)bytes[i], "byte %zu is %02x", i, held);
    }
}

Test(rom_text, lands_at_its_row_and_column_on_every_panel)
{
    for (size_t i = 0; i < RIG_PANELS; i++) {
        rig *r = rig_open(
            (rig_config){rig_panels[i].width, rig_panels[i].height, .mode = MODE_NO_CANVAS});
        rig_use_text(r, gb_from_utf8);
        cr_assert_eq(st7920_rom_text_get_rows(&r->text), rig_panels[i].height / 16);
        cr_assert_eq(st7920_rom_text_get_columns(&r->text), (rig_panels[i].width + 15) / 16 * 2);
        for (uint8_t row = 0; row < st7920_rom_text_get_rows(&r->text); row++) {
            const uint8_t column = st7920_rom_text_get_columns(&r->text) - 8 - 2 * row;
            OK(st7920_rom_text_print(&r->text, row, column, "温度25°"));
            st7920_canvas_draw_text(&r->canvas, column * 8, row * 16, &st7920_font_gb16, "温度25°");
        }
        rig_flush(r);
        rig_check(r);
        rig_close(r);
    }
}

Test(rom_text, is_xored_with_graphics)
{
    rig *r = rig_open((rig_config){.mode = MODE_SHADOW, .rom = ST7920SIM_ROM_BIG5});
    rig_use_text(r, (st7920_rom_text_config){.rom = ST7920_ROM_BIG5,
                                             .from_unicode = st7920_big5_from_unicode});
    st7920_canvas_fill_circle(&r->canvas, 30, 40, 15);
    OK(st7920_rom_text_print(&r->text, 2, 2, "溫度"));
    rig_flush(r);
    st7920_canvas_set_ink(&r->canvas, ST7920_INK_XOR);
    st7920_canvas_draw_text(&r->canvas, 16, 32, &st7920_font_big5_16, "溫度");
    rig_check(r);
    rig_close(r);
}

Test(rom_text, sends_only_the_cells_that_differ)
{
    rig *r = open_text(gb_from_utf8);
    OK(st7920_rom_text_print(&r->text, 0, 0, "温度设定"));
    cr_assert_eq(rig_flush(r), 1 + 4 * 2);
    st7920_rom_text_clear(&r->text);
    OK(st7920_rom_text_print(&r->text, 0, 0, "温度设定"));
    cr_assert_eq(rig_flush(r), 0);
    OK(st7920_rom_text_print(&r->text, 0, 0, "湿度设置"));
    cr_assert_eq(rig_flush(r), 2 * (1 + 2));
    OK(st7920_display_clear_text(&r->display));
    cr_assert_eq(rig_flush(r), 1);
    OK(st7920_rom_text_print(&r->text, 0, 0, "湿"));
    expect_ddram(r, 0, "\xca\xaa  ");
    rig_close(r);
}

Test(rom_text, keeps_wide_characters_whole_and_even)
{
    rig *r = open_text(gb_from_utf8);
    OK(st7920_rom_text_print(&r->text, 0, 0, "a中文b"));
    expect_ddram(r, 0,
                 "a \xd6\xd0\xce\xc4"
                 "b ");
    OK(st7920_rom_text_print(&r->text, 0, 3, "xy"));
    expect_ddram(r, 0, "a  xy b ");
    rig_close(r);
}

Test(rom_text, cuts_off_or_wraps_at_the_edge)
{
    rig *r = open_text(gb_from_utf8);
    EXPECT(ST7920_ERROR_SPACE, st7920_rom_text_print(&r->text, 0, 14, "a中b\r\ncd"));
    expect_ddram(r, 7, "a   ");
    expect_ddram(r, 16, "cd");
    OK(st7920_rom_text_write(&r->text, 3, 14, "xyz", 2));
    expect_ddram(r, 31, "xy");
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_rom_text_print(&r->text, 4, 0, ""));
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_rom_text_print(&r->text, 0, 16, ""));
    rig_close(r);

    r = open_text(
        (st7920_rom_text_config){.encoding = &st7920_encoding_gb2312_native, .wrap = true});
    OK(st7920_rom_text_print(&r->text, 1, 14, "a\xd6\xd0"));
    expect_ddram(r, 8, "\xd6\xd0");
    EXPECT(ST7920_ERROR_SPACE, st7920_rom_text_print(&r->text, 3, 15, "ab"));
    expect_ddram(r, 0, "  ");
    rig_close(r);
}

Test(rom_text, reports_what_the_rom_lacks)
{
    const struct {
        st7920_rom_text_config config;
        const char *string, *ddram;
        uint32_t missing;
    } cases[] = {
        {gb_from_utf8, "溫€度", "??\xb6\xc8", 0x6eab},
        {gb_from_utf8, "a\xe4\xb8", "a? ", ST7920_BROKEN_CHARACTER},
        {{0}, "a中", "a? ", 0x4e2d},
        {{.encoding = &st7920_encoding_gb2312_native},
         "\x81\x40x",
         "?x",
         ST7920_NATIVE_GB2312(0x8140)},
        {{.rom = ST7920_ROM_BIG5, .encoding = &st7920_encoding_big5_native},
         "\xd7\x5f\xd7\x60",
         "\xd7\x5f? ",
         ST7920_NATIVE_BIG5(0xd760)},
        {{.rom = ST7920_ROM_RAW}, "\x03\x88\x21\x90", "\x03 \x88\x21? ", ST7920_BROKEN_CHARACTER},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        rig *r = open_text(cases[i].config);
        EXPECT(ST7920_ERROR_CHARACTER, st7920_rom_text_print(&r->text, 0, 0, cases[i].string));
        cr_assert_eq(st7920_rom_text_get_missing(&r->text), cases[i].missing, "case %zu", i);
        expect_ddram(r, 0, cases[i].ddram);
        OK(st7920_rom_text_print(&r->text, 0, 0, "ok"));
        cr_assert_eq(st7920_rom_text_get_missing(&r->text), 0);
        rig_close(r);
    }
}

Test(rom_text, shows_its_own_glyphs_and_raw_codes)
{
    uint8_t solid[32];
    memset(solid, 0xff, sizeof solid);
    rig *r = open_text(gb_from_utf8);
    OK(st7920_rom_text_set_glyph(&r->text, 3, solid));
    OK(st7920_rom_text_put_code(&r->text, 2, 4, ST7920_ROM_GLYPH(3)));
    rig_flush(r);
    st7920_canvas_fill_rect(&r->canvas, 32, 32, 16, 16);
    rig_check(r);
    OK(st7920_rom_text_put_code(&r->text, 2, 5, 0x06));
    OK(st7920_rom_text_put_code(&r->text, 2, 6, 0xa1f0));
    expect_ddram(r, 10, " \x06\xa1\xf0");
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_rom_text_put_code(&r->text, 0, 1, 0xb0a1));
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_rom_text_put_code(&r->text, 0, 0, ST7920_ROM_GLYPH(4)));
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_rom_text_set_glyph(&r->text, 4, solid));
    rig_close(r);
}

Test(rom_text, the_cursor_returns_to_its_cell_after_each_flush)
{
    for (uint16_t width = 128; width <= 192; width += 64) {
        rig *r = rig_open((rig_config){.width = width, .height = 64});
        rig_use_text(r, gb_from_utf8);
        OK(st7920_rom_text_set_cursor(&r->text, 3, 4));
        OK(st7920_display_set_cursor_style(&r->display, ST7920_CURSOR_UNDERLINE));
        rig_flush(r);
        st7920_canvas_draw_pixel(&r->canvas, 5, 5);
        rig_flush(r);
        cr_assert_eq(rig_flush(r), 0);
        st7920_canvas_draw_hline(&r->canvas, 32, 63, 16);
        rig_check(r);
        rig_close(r);
    }
}

Test(rom_text, replaces_what_was_there_when_it_is_added_late)
{
    rig *r = rig_open((rig_config){.mode = MODE_NO_CANVAS});
    OK(st7920_display_write(&r->display, 0, ST7920_RAM_TEXT, 3, (const uint8_t *)"xx", 1));
    rig_use_text(r, gb_from_utf8);
    rig_flush(r);
    rig_check(r);
    rig_close(r);
}

Test(rom_text, set_up_refuses_what_cannot_work)
{
    rig *r = rig_open((rig_config){.mode = MODE_SCROLL});
    st7920_rom_text_config config = {.memory = r->cells,
                                     .memory_words = ST7920_ROM_TEXT_WORDS(128, 64)};
    EXPECT(ST7920_ERROR_UNSUPPORTED, st7920_display_use_rom_text(&r->display, &r->text, &config));
    r->config.mode = MODE_MARKS;
    rig_boot(r);
    config.from_unicode = st7920_big5_from_unicode;
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_use_rom_text(&r->display, &r->text, &config));
    config.rom = ST7920_ROM_BIG5;
    config.memory_words--;
    EXPECT(ST7920_ERROR_SPACE, st7920_display_use_rom_text(&r->display, &r->text, &config));
    config.memory_words++;
    OK(st7920_display_use_rom_text(&r->display, &r->text, &config));
    EXPECT(ST7920_ERROR_STATE, st7920_display_use_rom_text(&r->display, &r->text, &config));
    const st7920_scroll_config scroll = {.memory = r->held, .memory_words = sizeof r->held / 2};
    EXPECT(ST7920_ERROR_UNSUPPORTED, st7920_display_use_scroll(&r->display, &r->scroll, &scroll));
    rig_close(r);
}
