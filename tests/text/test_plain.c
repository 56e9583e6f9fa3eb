/* st7920_canvas_draw_text. */
#include <criterion/criterion.h>
#include <string.h>

#include "reference.h"
#include "st7920gfx/text.h"

static model_font font, fallback;
static board actual, expected;

Test(plain, matches_the_reference_dot_for_dot)
{
    static const uint32_t alphabet[] = {'\n', ' ',    'A',    'V',     'i',
                                        0xB0, 0x4E00, 0x4E02, 0x20041, ST7920_BROKEN_CHARACTER};
    for (uint32_t seed = 1; seed <= 1000; seed++) {
        rng random = {seed};
        model_font_random(&fallback, &random, alphabet, COUNT(alphabet) - 1, NULL);
        model_font_random(&font, &random, alphabet, COUNT(alphabet) - 1,
                          seed % 2 ? &fallback : NULL);
        reference_text text = {.codes = {0}};
        const size_t count = rng_below(&random, 16);
        size_t last_line = 0;
        for (size_t i = 0; i < count; i++) {
            text.codes[i] = alphabet[rng_below(&random, COUNT(alphabet))];
            last_line = text.codes[i] == '\n' ? i + 1 : last_line;
        }
        reference_encode(&text);

        st7920_canvas *canvas = board_random(&actual, seed);
        board_random(&expected, seed);
        if (st7920_canvas_get_ink(canvas) == ST7920_INK_XOR) { /* it flips glyph by glyph */
            st7920_canvas_set_ink(canvas, ST7920_INK_SET);
            st7920_canvas_set_ink(&expected.canvas, ST7920_INK_SET);
        }
        const st7920_text_style style = {.font = seed % 3 ? &font.table : &font.file.font};
        st7920_rect point = {.x = random_coordinate(&random, st7920_canvas_get_width(canvas))};
        point.y = random_coordinate(&random, st7920_canvas_get_height(canvas));

        const int16_t end =
            st7920_canvas_draw_text(canvas, point.x, point.y, style.font, text.utf8);
        reference_draw(&expected.canvas, &font, &style, &point, false, text.codes);
        cr_assert(boards_match(&actual, &expected), "seed %u", seed);
        if (point.x > -30000 && point.x < 30000) {
            cr_assert_eq(
                end,
                point.x + reference_width(&font, &style, text.codes + last_line, count - last_line),
                "seed %u", seed);
        }
    }
}

Test(plain, xor_flips_the_dots_that_set_would_set)
{
    model_font_fixed(&font, "中");
    st7920_canvas_draw_text(board_blank(&expected), -2, 29, &font.table, "a中文\nb");
    st7920_canvas_set_ink(board_blank(&actual), ST7920_INK_XOR);
    st7920_canvas_draw_text(&actual.canvas, -2, 29, &font.table, "a中文\nb");
    cr_assert(boards_match(&actual, &expected));
    st7920_canvas_draw_text(&actual.canvas, -2, 29, &font.table, "a中文\nb");
    cr_assert_eq(board_count_dots(&actual), 0);
}

Test(plain, missing_and_broken_characters_are_boxes)
{
    model_font_fixed(&font, "");
    /* A letter, a zero-width space, an ideograph, and an ideograph cut short. */
    st7920_canvas_draw_text(board_blank(&actual), 0, 0, &font.table, "é\xE2\x80\x8B中\xE4\xB8");
    cr_assert(board_shows(&actual, (const char *[]){
                                       "................",
                                       "###.#####.###...",
                                       "#.#.#...#.#.#...",
                                       "#.#.#...#.#.#...",
                                       "###.#####.###...",
                                       "................",
                                       NULL,
                                   }));
}

Test(plain, long_text_never_comes_round_onto_the_canvas)
{
    static char text[20001];
    model_font_fixed(&font, "");
    memset(text, 'x', sizeof text - 1);
    cr_assert_eq(st7920_canvas_draw_text(board_blank(&actual), 200, 0, &font.table, text),
                 INT16_MAX);
    for (size_t i = 0; i < sizeof text - 1; i += 2) {
        text[i] = '\n';
    }
    st7920_canvas_draw_text(&actual.canvas, 0, 30000, &font.table, text);
    cr_assert_eq(board_count_dots(&actual), 0);
}
