/* The fast build draws a table that has no kerning by a way of its own. The same bytes as a kerned
 * table with no pairs go the way that test_plain.c holds against the reference. */
#include <criterion/criterion.h>
#include <string.h>

#include "font/font_format.h"
#include "reference.h"
#include "st7920gfx/text.h"

static model_font font, fallback;
static board actual, expected;

Test(glyph_runs, draw_what_the_plain_loop_draws)
{
    static const uint32_t alphabet[] = {'\n', ' ',  '*',   'A',    'V',    'i',    0x7F,
                                        0xA0, 0xC1, 0x416, 0x4E00, 0x4E02, 0xFF0C, 0x20041};
    /* Moving the direct range gives its entries to the controls, or to codes beyond ASCII. */
    static const uint8_t direct_firsts[] = {' ', ' ', 0, 0x7F, 0xA0};
    for (uint32_t seed = 1; seed <= 1000; seed++) {
        rng random = {seed};
        model_font_random(&fallback, &random, alphabet, COUNT(alphabet), NULL);
        model_font_random(&font, &random, alphabet, COUNT(alphabet), seed % 2 ? &fallback : NULL);
        font.pair_count = 0;
        model_font_build(&font);
        font.bytes[FONT_AT_DIRECT_FIRST] = direct_firsts[rng_below(&random, COUNT(direct_firsts))];
        st7920_font unkerned = ST7920_FONT_V1(font.bytes, font.table.ascent, font.table.descent);
        unkerned.fallback = font.table.fallback;

        reference_text text = {.codes = {0}};
        for (size_t i = rng_below(&random, 20); i-- > 0;) {
            text.codes[i] = alphabet[rng_below(&random, COUNT(alphabet))];
        }
        reference_encode(&text);
        st7920_canvas *canvas = board_random(&actual, seed);
        const int16_t x = random_coordinate(&random, st7920_canvas_get_width(canvas));
        const int16_t y = random_coordinate(&random, st7920_canvas_get_height(canvas));

        cr_assert_eq(
            st7920_canvas_draw_text(canvas, x, y, &unkerned, text.utf8),
            st7920_canvas_draw_text(board_random(&expected, seed), x, y, &font.table, text.utf8),
            "seed %u", seed);
        cr_assert(boards_match(&actual, &expected), "seed %u", seed);
    }
}

Test(glyph_runs, a_long_one_never_comes_round_onto_the_canvas)
{
    static char text[20001];
    model_font_fixed(&font, "");
    const st7920_font unkerned = ST7920_FONT_V1(font.bytes, font.table.ascent, font.table.descent);
    for (const char *c = "x "; *c != '\0'; c++) {
        memset(text, *c, sizeof text - 1);
        cr_assert_eq(st7920_canvas_draw_text(board_blank(&actual), 200, 0, &unkerned, text),
                     INT16_MAX);
        cr_assert_eq(board_count_dots(&actual), 0);
    }
}
