#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "reference.h"
#include "st7920gfx/text_cursor.h"
#include "update/line_marks.h"

static model_font font, fallback;
static board actual, expected;

static const uint32_t alphabet[] = {
    '\t',   '\n',   '\r',   ' ',    'A',    'V',     'i',     0xB0,
    0x0301, 0x200B, 0x4E00, 0x4E02, 0x6E29, 0x20041, 0xF4E00, ST7920_BROKEN_CHARACTER};

static void random_text(reference_text *text, rng *random)
{
    model_font_random(&fallback, random, alphabet, COUNT(alphabet) - 1, NULL);
    model_font_random(&font, random, alphabet, COUNT(alphabet) - 1,
                      rng_one_in(random, 2) ? &fallback : NULL);
    const size_t count = rng_below(random, 16);
    for (size_t i = 0; i < count; i++) {
        text->codes[i] = alphabet[rng_below(random, COUNT(alphabet))];
    }
    text->codes[count] = 0;
    reference_encode(text);
}

Test(layout, matches_the_reference_dot_for_dot)
{
    unsigned changed = 0;
    for (uint32_t seed = 1; seed <= 2000; seed++) {
        rng random = {seed};
        reference_text text;
        random_text(&text, &random);
        const st7920_text_style style = random_style(&random, &font);
        st7920_canvas *canvas = board_random(&actual, seed);
        board_random(&expected, seed);
        st7920_rect point = {.x = random_coordinate(&random, st7920_canvas_get_width(canvas))};
        point.y = random_coordinate(&random, st7920_canvas_get_height(canvas));

        /* Without its NUL, so that a read past the length is caught. */
        const size_t length = strlen(text.utf8);
        char *counted = memcpy(malloc(length + (length == 0)), text.utf8, length);
        st7920_canvas_draw_styled_text(canvas, point.x, point.y, &style, counted, length);
        free(counted);

        changed += !boards_match(&actual, &expected);
        reference_draw(&expected.canvas, &font, &style, &point, false, text.codes);
        cr_assert(boards_match(&actual, &expected), "seed %u", seed);
        cr_assert_eq(st7920_font_file_take_error(&font.file), ST7920_OK);
    }
    cr_assert_gt(changed, 700, "too few of the cases drew anything");
}

Test(layout, marks_every_word_that_it_changes)
{
    for (uint32_t seed = 1; seed <= 500; seed++) {
        rng random = {seed};
        reference_text text;
        random_text(&text, &random);
        const st7920_text_style style = random_style(&random, &font);
        st7920_canvas *canvas = board_random(&actual, seed);
        board_random(&expected, seed);
        st7920i_clear_marks(canvas);
        board_draw(&actual, 20, 20, &style, text.utf8);
        st7920_text_cursor cursor;
        st7920_text_cursor_init(&cursor, canvas, &style, NULL);
        st7920_text_cursor_put(&cursor, 'A');

        unsigned unmarked = 0;
        const uint8_t words = st7920i_line_words(canvas);
        for (uint8_t line = 0; line < st7920i_line_count(canvas); line++) {
            for (int word = 0; word < words; word++) {
                unmarked +=
                    actual.memory[line * words + word] != expected.memory[line * words + word] &&
                    !(st7920i_line_marks(canvas, line) >> word & 1);
            }
        }
        cr_assert_eq(unmarked, 0, "seed %u", seed);
    }
}

Test(layout, measures_as_the_reference_does)
{
    for (uint32_t seed = 1; seed <= 400; seed++) {
        rng random = {seed};
        reference_text text;
        random_text(&text, &random);
        const st7920_text_style style = random_style(&random, &font);
        const st7920_rect measured = st7920_text_measure(&style, text.utf8, ST7920_UNTIL_NUL);
        const st7920_rect bounds = reference_draw(board_blank(&expected), &font, &style,
                                                  &(st7920_rect){0}, false, text.codes);
        cr_assert_arr_eq(&measured, &bounds, sizeof bounds, "seed %u", seed);
    }
}

Test(layout, bands_show_the_dots_of_a_whole_canvas)
{
    for (uint32_t seed = 1; seed <= 150; seed++) {
        rng random = {seed};
        reference_text text;
        random_text(&text, &random);
        const st7920_text_style style = random_style(&random, &font);
        const st7920_rect box = {5, 3, 100, 55};
        st7920_canvas_set_ink(board_blank(&expected), ST7920_INK_XOR);
        st7920_canvas_draw_text_box(&expected.canvas, &box, &style, text.utf8, ST7920_UNTIL_NUL);

        uint16_t memory[ST7920_BAND_WORDS(128, 8)];
        st7920_canvas band;
        st7920_canvas_init(&band, &(st7920_canvas_config){.memory = memory,
                                                          .memory_words = COUNT(memory),
                                                          .band_rows = 8});
        st7920_canvas_set_ink(&band, ST7920_INK_XOR);
        unsigned wrong = 0;
        for (int16_t y = 0; y < 64; y++) {
            if (y % 8 == 0) {
                st7920_canvas_select_band(&band, (uint8_t)y);
                st7920_canvas_draw_text_box(&band, &box, &style, text.utf8, ST7920_UNTIL_NUL);
            }
            for (int16_t x = 0; x < 128; x++) {
                wrong += st7920_canvas_get_pixel(&band, x, y) !=
                         st7920_canvas_get_pixel(&expected.canvas, x, y);
            }
        }
        cr_assert_eq(wrong, 0, "seed %u", seed);
    }
}

Test(layout, a_line_longer_than_the_coordinates_still_ends_at_its_anchor)
{
    static char text[40001];
    model_font_fixed(&font, "");
    memset(text, 'x', sizeof text - 1);
    st7920_text_style style = {
        .font = &font.table, .align = ST7920_ALIGN_RIGHT, .background = ST7920_OPAQUE};
    board_random(&actual, 1);
    board_random(&expected, 1);
    board_draw(&actual, 30, 5, &style, text);
    board_draw(&expected, 30, 5, &style, text + 39900);
    cr_assert(boards_match(&actual, &expected));

    style.align = ST7920_ALIGN_LEFT;
    board_blank(&actual);
    board_blank(&expected);
    board_draw(&actual, INT16_MIN, 5, &style, text);
    board_draw(&expected, 0, 5, &style, text + 39900);
    cr_assert(boards_match(&actual, &expected));
    cr_assert_gt(board_count_dots(&actual), 100);
    cr_assert_eq(st7920_text_measure(&style, text, ST7920_UNTIL_NUL).width, 16383);
}

Test(layout, text_past_the_limit_does_not_overflow)
{
    static char text[60001];
    model_font_fixed(&font, "");
    memset(text, '\n', sizeof text - 1);
    memset(text, 'x', 30000);
    for (unsigned i = 0; i < 4; i++) {
        const st7920_text_style style = {.font = &font.table,
                                         .align = ST7920_ALIGN_RIGHT,
                                         .valign = ST7920_VALIGN_BOTTOM,
                                         .rotation = i,
                                         .scale = 255,
                                         .letter_spacing = i < 2 ? 127 : -128,
                                         .line_spacing = 127};
        st7920_canvas_set_ink(board_blank(&actual), ST7920_INK_XOR);
        board_draw(&actual, INT16_MIN, INT16_MAX, &style, text);
        cr_assert_eq(board_count_dots(&actual), 0);
    }
}

Test(layout, right_and_bottom_are_flush_with_the_anchor)
{
    model_font_fixed(&font, "");
    board_blank(&actual);
    board_blank(&expected);
    board_draw(&actual, 128, 64,
               &(st7920_text_style){.font = &font.table,
                                    .align = ST7920_ALIGN_RIGHT,
                                    .valign = ST7920_VALIGN_BOTTOM},
               "abc\n");
    board_draw(&expected, 116, 58, &(st7920_text_style){.font = &font.table}, "abc");
    cr_assert(boards_match(&actual, &expected));
}

Test(layout, every_encoding_draws_the_same_dots)
{
    model_font_fixed(&font, "中文");
    st7920_text_style style = {.font = &font.table};
    board_blank(&expected);
    board_draw(&expected, 1, 2, &style, "a中文\nb");

    style.encoding = &st7920_encoding_gb2312;
    board_blank(&actual);
    board_draw(&actual, 1, 2, &style, "a\xD6\xD0\xCE\xC4\nb");
    cr_assert(boards_match(&actual, &expected));

    style.encoding = &st7920_encoding_big5;
    board_blank(&actual);
    board_draw(&actual, 1, 2, &style, "a\xA4\xA4\xA4\xE5\nb");
    cr_assert(boards_match(&actual, &expected));
}

Test(layout, coverage_names_the_first_box)
{
    model_font_fixed(&fallback, "文");
    model_font_fixed(&font, "中");
    st7920_font chained = font.table;
    const st7920_text_style style = {.font = &chained};
    size_t offset = 0;
    cr_assert(st7920_text_is_covered(&style, "a\t中\r\n\xE2\x80\x8B", ST7920_UNTIL_NUL, NULL));
    cr_assert_not(st7920_text_is_covered(&style, "a中文字", ST7920_UNTIL_NUL, &offset));
    cr_assert_eq(offset, 4);
    cr_assert(st7920_text_is_covered(&style, "a中文字", 4, NULL));
    cr_assert_not(st7920_text_is_covered(&style, "a中文字", 3, &offset));
    cr_assert_eq(offset, 1);

    chained.fallback = &fallback.table;
    cr_assert_not(st7920_text_is_covered(&style, "a中文字", ST7920_UNTIL_NUL, &offset));
    cr_assert_eq(offset, 7);
}
