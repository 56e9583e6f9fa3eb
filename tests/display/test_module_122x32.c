/* The routine that the manual of the ZX12232G module demonstrates, with each screen compared to
 * the same one drawn on a canvas that the display does not know. */
#include "rig.h"
#include "st7920gfx/bitmap.h"
#include "st7920gfx/fonts.h"
#include "st7920gfx/text.h"

static void expect_lines(rig *r, const char *first, const char *second)
{
    st7920_canvas expected;
    OK(st7920_canvas_init(&expected, &(st7920_canvas_config){122, 32, r->held, 512, 0}));
    st7920_canvas_draw_text(&expected, 0, 0, &st7920_font_gb16, first);
    st7920_canvas_draw_text(&expected, 0, 16, &st7920_font_gb16, second);
    rig_flush(r);
    cr_assert(rig_shows(r, &expected));
}

Test(module_122x32, runs_the_manuals_demonstration)
{
    for (rig_bus bus = BUS_8BIT; bus < BUS_COUNT; bus++) {
        rig *r = rig_open((rig_config){122, 32, bus, .early_revision = true});
        rig_use_text(
            r, (st7920_rom_text_config){.from_unicode = st7920_gb2312_from_unicode, .wrap = true});
        OK(st7920_rom_text_print(&r->text, 0, 0, "液晶显示模块 OK 内含八千汉字库"));
        expect_lines(r, "液晶显示模块 OK", "内含八千汉字库");

        uint8_t line[16];
        OK(st7920_display_clear_text(&r->display));
        OK(st7920_rom_text_print(&r->text, 0, 0, "欢迎光临 ST7920"));
        expect_lines(r, "欢迎光临 ST7920", "");
        OK(st7920_display_read(&r->display, 0, ST7920_RAM_TEXT, 0x00, line, 8));
        OK(st7920_display_write(&r->display, 0, ST7920_RAM_TEXT, 0x10, line, 8));
        expect_lines(r, "欢迎光临 ST7920", "欢迎光临 ST7920");

        uint8_t bits[32][16];
        rng_fill(&r->random, bits, sizeof bits);
        OK(st7920_display_clear_text(&r->display));
        st7920_canvas_draw_bitmap(&r->canvas, 0, 0,
                                  &(st7920_bitmap){.bits = bits[0], .width = 128, .height = 32},
                                  ST7920_OPAQUE);
        rig_flush(r);
        for (unsigned i = 0; i < 122 * 32; i++) {
            cr_assert_eq(st7920_canvas_get_pixel(&r->canvas, i % 122, i / 122),
                         bits[i / 122][i % 122 / 8] >> (7 - i % 122 % 8) & 1);
        }
        rig_check(r);

        st7920_canvas_clear(&r->canvas);
        st7920_canvas_set_pattern(&r->canvas, (const uint8_t *)"\x55\xaa\x55\xaa\x55\xaa\x55\xaa");
        st7920_canvas_fill_rect(&r->canvas, 0, 0, 122, 32);
        rig_flush(r);
        rig_check(r);
        cr_assert(rig_chip(r)->gdram[0][0] == 0x5555 && rig_chip(r)->gdram[31][6] == 0xaaaa);
        rig_close(r);
    }
}
