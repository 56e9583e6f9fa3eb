#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#include "reference.h"
#include "text/break_class.h"

static model_font font;
static board actual, expected;

static void set_up(void)
{
    model_font_fixed(&font, "温度设定完成，。「」（）“”—");
}

TestSuite(box, .init = set_up);

/* Pages through the text a line at a time, and marks each break with '|'. */
static const char *breaks(int columns, const char *text)
{
    static char marked[256];
    const st7920_text_style style = {.font = &font.table};
    const st7920_rect line = {0, 0, (int16_t)(4 * columns), 6};
    for (char *at = marked; *text != '\0';) {
        const size_t used = st7920_text_measure_box(&style, &line, text, ST7920_UNTIL_NUL, NULL);
        cr_assert_gt(used, 0);
        at += sprintf(at, "%.*s%s", (int)used, text, text[used] != '\0' ? "|" : "");
        text += used;
    }
    return marked;
}

Test(box, breaks_at_spaces)
{
    cr_expect_str_eq(breaks(7, "one two three four"), "one two |three |four");
    cr_expect_str_eq(breaks(3, "one     two"), "one     |two");
    cr_expect_str_eq(breaks(3, "one  \r\ntwo"), "one  \r\n|two");
    cr_expect_str_eq(breaks(9, "a\n\n  b \n \n"), "a\n|\n|  b \n \n");
    cr_expect_str_eq(breaks(5, "abc\xE2\x80\x8Bxyz"), "abc\xE2\x80\x8B|xyz");
    cr_expect_str_eq(breaks(6, "a 20\xC2\xA0mm"), "a |20\xC2\xA0mm");
}

Test(box, splits_only_words_longer_than_a_line)
{
    cr_expect_str_eq(breaks(4, "a abcdefghij"), "a |abcd|efgh|ij");
    cr_expect_str_eq(breaks(4, "  abcdef"), "  ab|cdef");
    cr_expect_str_eq(breaks(4, "abcd."), "abc|d.");
    cr_expect_str_eq(breaks(2, "....."), "..|..|.");
}

Test(box, breaks_after_hyphens_but_not_signs)
{
    cr_expect_str_eq(breaks(8, "a pre-heated"), "a pre-|heated");
    cr_expect_str_eq(breaks(5, "at -15"), "at |-15");
    cr_expect_str_eq(breaks(7, "on 10-20"), "on |10-20");
    cr_expect_str_eq(breaks(7, "use --all"), "use |--all");
}

Test(box, breaks_between_ideographs)
{
    cr_expect_str_eq(breaks(8, "温度设定完成"), "温度设定|完成");
    cr_expect_str_eq(breaks(7, "温度PLA设定"), "温度PLA|设定");
    cr_expect_str_eq(breaks(6, "温度PLA设"), "温度|PLA设");
}

Test(box, keeps_punctuation_with_its_text)
{
    cr_expect_str_eq(breaks(8, "温度设定，完成"), "温度设|定，完成");
    cr_expect_str_eq(breaks(8, "温度设「定」"), "温度设|「定」");
    cr_expect_str_eq(breaks(8, "温度「设」。"), "温度|「设」。");
    cr_expect_str_eq(breaks(8, "温度设“定”"), "温度设|“定”");
    cr_expect_str_eq(breaks(8, "温度设——定"), "温度|设——定");
    cr_expect_str_eq(breaks(7, "温度设\"定\""), "温度|设\"定\"");
    cr_expect_str_eq(breaks(6, "a ( bcd )"), "a |( bc|d )");
    cr_expect_str_eq(breaks(6, "a bcd !"), "a |bcd !");
}

Test(box, native_characters_break_as_their_unicode_does)
{
    const uint8_t rules = ST7920I_SPACE | ST7920I_OPENS | ST7920I_CLOSES;
    for (uint32_t code = 0xA140; code <= 0xF9FE; code++) {
        const uint32_t gb = st7920_gb2312_to_unicode((uint16_t)code);
        const uint32_t big5 = st7920_big5_to_unicode((uint16_t)code);
        if (gb != 0 &&
            (st7920i_break_class(gb) ^ st7920i_break_class(ST7920_NATIVE_GB2312(code))) & rules) {
            cr_expect_fail("GB2312 %X", code);
        }
        if (big5 != 0 &&
            (st7920i_break_class(big5) ^ st7920i_break_class(ST7920_NATIVE_BIG5(code))) & rules) {
            cr_expect_fail("BIG5 %X", code);
        }
    }
}

Test(box, paging_advances_in_a_box_of_any_size)
{
    const st7920_text_style style = {.font = &font.table, .ellipsis = true};
    const st7920_rect boxes[] = {
        {0, 0, 0, 0}, {9, 9, -5, -5}, {0, 0, 1, 1}, {INT16_MAX, INT16_MIN, 3, 3}};
    for (size_t i = 0; i < COUNT(boxes); i++) {
        cr_expect_eq(
            st7920_canvas_draw_text_box(board_blank(&actual), &boxes[i], &style, "温度", 6), 3);
        cr_expect_leq(board_count_dots(&actual), 1);
    }
    cr_expect_eq(st7920_text_measure_box(&style, &boxes[0], "", ST7920_UNTIL_NUL, NULL), 0);
}

static void expect_ellipsis(int columns, const char *text, const char *shown, const char *rest)
{
    for (unsigned align = 0; align < 3; align++) {
        st7920_text_style style = {.font = &font.table, .align = align};
        const st7920_rect box = {3, 2, (int16_t)(4 * columns), 17};
        st7920_canvas_draw_text_box(board_blank(&expected), &box, &style, shown, ST7920_UNTIL_NUL);
        style.ellipsis = true;
        const size_t used =
            st7920_canvas_draw_text_box(board_blank(&actual), &box, &style, text, ST7920_UNTIL_NUL);
        cr_expect(boards_match(&actual, &expected), "%s", text);
        cr_expect_str_eq(text + used, rest);
    }
}

Test(box, ends_in_an_ellipsis_only_when_text_is_left)
{
    expect_ellipsis(8, "one\nTemperature", "one\nTempe...", "rature");
    expect_ellipsis(8, "one\nfour legs", "one\nfour...", "legs");
    expect_ellipsis(8, "one\ntwo\nthree", "one\ntwo...", "three");
    expect_ellipsis(8, "one\n\nthree", "one\n...", "three");
    expect_ellipsis(8, "one\nfour leg \n\n", "one\nfour leg", "");
    expect_ellipsis(3, "one\ntwo six", "one\ntwo", "six");
    model_font_fixed(&font, "温度设定完成…");
    expect_ellipsis(6, "温度设定完成温", "温度设\n定完…", "成温");
}

Test(box, a_font_with_no_stop_gets_plain_dots)
{
    font = (model_font){.ascent = 5, .descent = 1, .glyph_count = 1};
    font.glyphs[0] = (model_glyph){.code = '_', .advance = 3};
    model_font_build(&font);
    const st7920_text_style style = {.font = &font.table, .ellipsis = true};
    cr_assert(st7920_text_is_covered(&style, "______", ST7920_UNTIL_NUL, NULL));
    cr_assert_eq(st7920_canvas_draw_text_box(board_blank(&actual), &(st7920_rect){0, 0, 13, 6},
                                             &style, "______", ST7920_UNTIL_NUL),
                 2);
    cr_assert_eq(board_count_dots(&actual), 3);
    for (int16_t x = 7; x <= 11; x += 2) {
        cr_assert(st7920_canvas_get_pixel(&actual.canvas, x, 4));
    }
}

Test(box, an_ellipsis_that_overlaps_flips_once)
{
    const st7920_text_style style = {.font = &font.table, .letter_spacing = -2, .ellipsis = true};
    const st7920_rect box = {0, 0, 17, 6};
    st7920_canvas_set_ink(board_blank(&actual), ST7920_INK_XOR);
    cr_assert_eq(st7920_canvas_draw_text_box(&actual.canvas, &box, &style, "Temperature", 11), 4);
    board_blank(&expected);
    board_draw(&expected, 0, 0, &style, "Temp...");
    cr_assert(boards_match(&actual, &expected));
}

static const uint32_t alphabet[] = {'\n', ' ',    '(',    ',',    'A',   'V',
                                    'i',  0x3002, 0x300C, 0x4E00, 0x4E02};

/* How welcome a break before codes[at] is, from 0 to 2. `ink` is where the text before it ends. */
static int welcome(const uint32_t *codes, size_t ink, size_t at)
{
    if (ink == 0 || codes[ink - 1] == '(' || codes[ink - 1] == 0x300C || codes[at] == ',' ||
        codes[at] == 0x3002) {
        return 0;
    }
    return ink < at || codes[ink - 1] > 0x3000 || codes[at] > 0x3000 ? 2 : 1;
}

static size_t trimmed(const uint32_t *codes, size_t count)
{
    while (count > 0 && codes[count - 1] == ' ') {
        count--;
    }
    return count;
}

/* Returns where the next line starts. */
static size_t reference_break(const st7920_text_style *style, const uint32_t *codes, long room)
{
    size_t end = 0;
    while (
        codes[end] != 0 && codes[end] != '\n' &&
        (end == 0 || codes[end] == ' ' || reference_width(&font, style, codes, end + 1) <= room)) {
        end++;
    }
    if (codes[end] == 0 || codes[end] == '\n') {
        return end + (codes[end] == '\n');
    }
    for (int wanted = 2;; wanted--) {
        for (size_t at = end; at > 0; at--) {
            if (codes[at] != ' ' && welcome(codes, trimmed(codes, at), at) == wanted) {
                return at;
            }
        }
    }
}

/* Puts the lines that fit into `lines`, and returns the characters that they use. */
static size_t reference_wrap(const st7920_text_style *style, const st7920_rect *box,
                             const uint32_t *codes, uint32_t *lines)
{
    const int scale = style->scale != 0 ? style->scale : 1;
    const int width = (style->rotation % 2 ? box->height : box->width) / scale;
    const int height = (style->rotation % 2 ? box->width : box->height) / scale;
    const int line_height = font.ascent + font.descent;
    const int pitch = line_height + style->line_spacing > 0 ? line_height + style->line_spacing : 1;
    size_t used = 0;
    for (int top = 0; codes[used] != 0 && (top == 0 || top + line_height <= height); top += pitch) {
        const size_t next = reference_break(style, codes + used, width);
        const size_t shown = trimmed(codes + used, next - (codes[used + next - 1] == '\n'));
        memcpy(lines, codes + used, shown * sizeof *lines);
        lines += shown;
        *lines++ = '\n';
        used += next;
    }
    *lines = 0;
    size_t blank = used;
    while (codes[blank] == ' ' || codes[blank] == '\n') {
        blank++;
    }
    return codes[blank] == 0 ? blank : used;
}

Test(box, matches_the_reference_dot_for_dot)
{
    for (uint32_t seed = 1; seed <= 1500; seed++) {
        rng random = {seed};
        model_font_random(&font, &random, alphabet, COUNT(alphabet), NULL);
        reference_text text = {.codes = {0}};
        for (size_t i = rng_below(&random, 30); i > 0; i--) {
            text.codes[i - 1] = alphabet[rng_below(&random, COUNT(alphabet))];
        }
        reference_encode(&text);
        const st7920_text_style style = random_style(&random, &font);
        st7920_rect box = {.x = random_coordinate(&random, 20)};
        box.y = random_coordinate(&random, 10);
        box.width = (int16_t)(box.x < -100 ? INT16_MAX : rng_range(&random, 0, 130));
        box.height = (int16_t)(box.y < -100 ? INT16_MAX : rng_range(&random, 0, 70));

        st7920_canvas *canvas = board_random(&actual, seed);
        const st7920_rect clip = st7920_canvas_get_clip(canvas);
        st7920_rect measured;
        const size_t used =
            st7920_canvas_draw_text_box(canvas, &box, &style, text.utf8, ST7920_UNTIL_NUL);
        cr_assert_eq(st7920_text_measure_box(&style, &box, text.utf8, ST7920_UNTIL_NUL, &measured),
                     used);
        const st7920_rect clip_after = st7920_canvas_get_clip(canvas);
        cr_assert_arr_eq(&clip_after, &clip, sizeof clip);

        uint32_t lines[REFERENCE_MAX_CHARACTERS + 1];
        text.codes[reference_wrap(&style, &box, text.codes, lines)] = 0;
        reference_encode(&text);
        cr_assert_eq(used, strlen(text.utf8), "seed %u", seed);
        const st7920_rect bounds =
            reference_draw(board_random(&expected, seed), &font, &style, &box, true, lines);
        cr_assert(boards_match(&actual, &expected), "seed %u", seed);
        cr_assert_arr_eq(&measured, &bounds, sizeof bounds, "seed %u", seed);
    }
}
