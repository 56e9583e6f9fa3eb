#include <criterion/criterion.h>
#include <string.h>

#include "st7920gfx.h"
#include "support/dot_art.h"
#include "support/u8g2_model.h"

/* Worked out from the description of the format, with no encoder. Counts have 2 bits, and the
 * fields of a box 3, 3, 2, 2 and 4. */
/* clang-format off */
static const uint8_t tiny[] = {
    2, 0, 2, 2, 3, 3, 2, 2, 4, 3, 4, 0, 0xff, 3, 0, 3, 0, 0, 0, 0, 0, 0, 9,
    /* 3 by 3 at (0, 0), advance 4: 0+3 | 1+1 | 2+1 | 1+0 */
    'T', 7, 0x9b, 0x32, 0x2b, 0x26, 0x00,
    0, 0,
    0, 4, 0xff, 0xff,
    /* 2 by 4 at (1, -1), advance 3: 1+1 four times */
    0x4e, 0x2d, 6, 0xe2, 0x6d, 0x1d,
    0, 0};
/* clang-format on */

Test(u8g2_reader, draws_an_array_made_from_the_format)
{
    st7920_u8g2_font object;
    st7920_canvas *canvas = dot_art_canvas();
    const st7920_font *font = st7920_u8g2_font_init(&object, tiny);
    cr_assert_eq(st7920_canvas_draw_text(canvas, 0, 0, font, "T中T"), 11);
    expect_dot_art(canvas, "###...####\n"
                           ".#....#.#.\n"
                           ".#....#.#.\n"
                           "......#...\n");
}

Test(u8g2_reader, finds_every_glyph_and_no_other)
{
    rng random = {1};
    for (int round = 0; round < 30; round++) {
        const u8g2_model *model = u8g2_model_invent(&random, round % 2 ? 9 : 128);
        st7920_u8g2_font object;
        const st7920_font *font = st7920_u8g2_font_init(&object, model->array);
        int wrong = 0;
        for (int at = -400; at < 5 * model->count; at++) {
            static const int32_t nearby[] = {0, 1, -1, 0x100, 0x10000};
            const uint32_t code = (uint32_t)(at < 0 ? (-at - 4) & 0xFFFF
                                                    : model->glyphs[at / 5].code + nearby[at % 5]);
            const u8g2_glyph *glyph = u8g2_model_find(model, code);
            st7920_glyph_box box;
            const bool found = st7920_font_measure_glyph(font, code, &box);
            wrong += found != (glyph != NULL) ||
                     (found && (box.width != glyph->width || box.height != glyph->height ||
                                box.left != glyph->left || box.advance != glyph->advance ||
                                box.top != -glyph->bottom - glyph->height ||
                                box.top < -font->ascent || box.top + box.height > font->descent));
        }
        cr_assert_eq(wrong, 0, "round %d", round);

        st7920_u8g2_metrics metrics;
        st7920_u8g2_get_metrics(model->array, &metrics);
        cr_assert(metrics.width == model->width && metrics.height == model->height &&
                  metrics.left == model->left && metrics.bottom == model->bottom);
        cr_assert(metrics.letter_top == model->letter_top &&
                  metrics.letter_bottom == model->letter_bottom &&
                  metrics.bracket_top == model->bracket_top &&
                  metrics.bracket_bottom == model->bracket_bottom);
    }
}

Test(u8g2_reader, counts_a_glyph_wider_than_128_as_missing)
{
    rng random = {2};
    const u8g2_model *model = u8g2_model_invent(&random, 200);
    st7920_u8g2_font object;
    const st7920_font *font = st7920_u8g2_font_init(&object, model->array);
    int wide = 0;
    for (const u8g2_glyph *glyph = model->glyphs; glyph < model->glyphs + model->count; glyph++) {
        st7920_glyph_box box;
        cr_assert_eq(st7920_font_measure_glyph(font, glyph->code, &box), glyph->width <= 128);
        wide += glyph->width > 128;
    }
    cr_assert_gt(wide, 0);
}

Test(u8g2_reader, leaves_room_for_glyphs_padded_to_tiles)
{
    uint8_t array[sizeof tiny];
    memcpy(array, tiny, sizeof tiny);
    array[1] = 3;
    st7920_u8g2_font object;
    const st7920_font *font = st7920_u8g2_font_init(&object, array);
    cr_assert(font->ascent == 7 && font->descent == 1);
}

Test(u8g2_reader, takes_a_style_and_a_fallback)
{
    st7920_u8g2_font object;
    st7920_canvas *canvas = dot_art_canvas();
    const st7920_text_style style = {
        .font = st7920_u8g2_font_init(&object, tiny), .scale = 2, .letter_spacing = -2};
    object.font.fallback = &st7920_font_basic;
    st7920_canvas_set_ink(canvas, ST7920_INK_XOR);
    st7920_canvas_draw_styled_text(canvas, 0, 0, &style, "TT_", ST7920_UNTIL_NUL);
    expect_dot_art(canvas, "##########........\n"
                           "##########........\n"
                           "..##..##..........\n"
                           "..##..##..........\n"
                           "..##..##..........\n"
                           "..##..##..........\n"
                           "........##########\n"
                           "........##########\n");
}
