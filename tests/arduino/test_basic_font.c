/* The default font of the class. */
#include <criterion/criterion.h>
#include <string.h>

#include "st7920gfx.h"

typedef uint16_t page[ST7920_CANVAS_WORDS(128, 32)];

static int16_t draw(page memory, int16_t y, const st7920_font *font, int code)
{
    st7920_canvas canvas;
    st7920_canvas_init(&canvas, &(st7920_canvas_config){128, 32, memory, sizeof(page) / 2, 0});
    return st7920_canvas_draw_text(&canvas, 5, y, font, (char[]){(char)code, '\0'});
}

Test(basic_font, has_the_glyphs_of_6x10)
{
    for (int code = ' '; code <= '~'; code++) {
        page basic;
        page bundled;
        cr_assert_eq(draw(basic, 0, &st7920_font_basic, code),
                     draw(bundled, code == '`', &st7920_font_6x10, code));
        cr_assert_arr_eq(basic, bundled, 128 * 32 / 8, "%c", code);
    }
}

Test(basic_font, has_nothing_else)
{
    st7920_glyph_box box;
    cr_assert_not(st7920_font_measure_glyph(&st7920_font_basic, ' ' - 1, &box));
    cr_assert_not(st7920_font_measure_glyph(&st7920_font_basic, '~' + 1, &box));
    cr_assert_not(st7920_font_measure_glyph(&st7920_font_basic, 0x10000 + 'A', &box));
}
