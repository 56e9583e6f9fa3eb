#include <criterion/criterion.h>
#include <string.h>

#include "reference.h"
#include "st7920gfx/text_cursor.h"

static model_font font;
static board actual, expected;

static void print(st7920_text_cursor *cursor, const char *text)
{
    for (; *text != '\0'; text++) {
        st7920_text_cursor_put(cursor, *text);
    }
}

static void expect_position(const st7920_text_cursor *cursor, int x, int y)
{
    const st7920_point position = st7920_text_cursor_get_position(cursor);
    cr_expect(position.x == x && position.y == y, "at %d, %d", position.x, position.y);
}

Test(cursor, draws_any_bytes_as_the_whole_string_does)
{
    static const uint32_t codes[] = {' ', '0', 'A', 'V', 0x0301, 0x4E2D, 0x6587};
    static const char *const pieces[] = {"A",        "V",        "0",        " ",        "\n",
                                         "中",       "\xCC\x81", "\xE4",     "\xF0\x9F", "\xD6\xD0",
                                         "\xA4\xA4", "\x81",     "\x81\x30", "\xFF",     "\x80"};
    static const st7920_encoding *const encodings[] = {
        NULL, &st7920_encoding_gb2312, &st7920_encoding_big5, &st7920_encoding_gb2312_native};
    for (uint32_t seed = 1; seed <= 1000; seed++) {
        rng random = {seed};
        model_font_random(&font, &random, codes, COUNT(codes), NULL);
        st7920_text_style style = random_style(&random, &font);
        style.encoding = encodings[seed % COUNT(encodings)];
        style.background = ST7920_TRANSPARENT;
        style.scale %= 4;
        st7920_canvas *canvas = board_blank(&actual);
        st7920_text_cursor cursor;
        st7920_text_cursor_init(&cursor, canvas, &style, NULL);
        st7920_text_cursor_set_wrap(&cursor, false);

        char text[64];
        char *end = text;
        for (unsigned i = 0; i < 12; i++) {
            end = stpcpy(end, pieces[rng_below(&random, COUNT(pieces))]);
        }
        print(&cursor, text);
        st7920_text_cursor_put(&cursor, '\0');

        static const st7920_point corners[] = {{0, 0}, {128, 0}, {128, 64}, {0, 64}};
        style.align = ST7920_ALIGN_LEFT;
        style.valign = ST7920_VALIGN_TOP;
        board_blank(&expected);
        board_draw(&expected, corners[style.rotation].x, corners[style.rotation].y, &style, text);
        cr_assert(boards_match(&actual, &expected), "seed %u", seed);
    }
}

Test(cursor, draws_a_character_with_its_last_byte)
{
    model_font_fixed(&font, "中");
    const st7920_text_style style = {.font = &font.table, .scale = 2};
    st7920_text_cursor cursor;
    st7920_text_cursor_init(&cursor, board_blank(&actual), &style, NULL);
    print(&cursor, "\xE4\xB8");
    cr_assert_eq(board_count_dots(&actual), 0);
    print(&cursor, "\xAD");
    cr_assert_gt(board_count_dots(&actual), 0);
    expect_position(&cursor, 16, 0);
    print(&cursor, "\t");
    expect_position(&cursor, 32, 0);
    print(&cursor, "\r\n");
    expect_position(&cursor, 0, 12);
}

/* In each rotation, in an area of four columns by two lines amid noise. */
static void expect_picture(bool wrap, bool scroll, const char *text, const char *shown)
{
    model_font_fixed(&font, "中");
    for (unsigned rotation = 0; rotation < 4; rotation++) {
        const st7920_text_style style = {
            .font = &font.table, .background = ST7920_OPAQUE, .rotation = rotation};
        const st7920_rect area = {5, 7, rotation % 2 ? 12 : 16, rotation % 2 ? 16 : 12};
        board *const both[] = {&actual, &expected};
        for (size_t i = 0; i < COUNT(both); i++) {
            st7920_canvas *canvas = board_random(both[i], 1);
            st7920_canvas_set_clip(canvas, NULL);
            st7920_canvas_set_ink(canvas, ST7920_INK_SET);
            st7920_canvas_draw_text_box(canvas, &area, &style, i == 0 ? "" : shown,
                                        ST7920_UNTIL_NUL);
        }
        st7920_text_cursor cursor;
        st7920_text_cursor_init(&cursor, &actual.canvas, &style, &area);
        st7920_text_cursor_set_wrap(&cursor, wrap);
        st7920_text_cursor_set_scroll(&cursor, scroll);
        print(&cursor, text);
        cr_expect(boards_match(&actual, &expected), "%s, rotation %u", text, rotation);
    }
}

Test(cursor, wraps_or_clips)
{
    expect_picture(true, false, "abc中defgh", "abc\n中de");
    expect_picture(true, false, "abcd\nef", "abcd\nef");
    expect_picture(false, false, "abcdef\ngh", "abcd\ngh");
}

Test(cursor, overwrites_when_opaque)
{
    expect_picture(true, false, "100%\r 7", " 70%");
}

Test(cursor, scrolls_only_when_it_has_something_to_draw)
{
    expect_picture(true, true, "one\ntwo\n", "one\ntwo");
    expect_picture(true, true, "one\r\ntwo\r\nsix\r\n", "two\nsix");
    expect_picture(true, true, "one\nabcdef", "abcd\nef");
    expect_picture(true, true, "one\ntwo\n\n\n\nx", "\nx");
}

Test(cursor, stops_at_the_limits)
{
    model_font_fixed(&font, "");
    const st7920_text_style style = {.font = &font.table, .scale = 255};
    st7920_text_cursor cursor;
    st7920_text_cursor_init(&cursor, board_blank(&actual), &style, NULL);
    st7920_text_cursor_set_wrap(&cursor, false);
    st7920_text_cursor_set_position(&cursor, 32000, 32000);
    print(&cursor, "abc");
    expect_position(&cursor, INT16_MAX, 32000);
    print(&cursor, "\n\n");
    expect_position(&cursor, 0, INT16_MAX);
    cr_assert_eq(board_count_dots(&actual), 0);
}
