#include <criterion/criterion.h>
#include <string.h>

#include "reference.h"

static model_font font;
static board actual, expected;
static const char sample[] = "AV A°一丂\xF0\xA0\x81\x81 missing";

static void set_up(void)
{
    static const uint32_t codes[] = {' ', 'A', 'V', 0xB0, 0x4E00, 0x4E02, 0x20041};
    font = (model_font){.ascent = 9,
                        .descent = 2,
                        .glyph_count = COUNT(codes),
                        .pairs = {{'A', 'V', -2}},
                        .pair_count = 1};
    for (size_t i = 0; i < COUNT(codes); i++) {
        font.glyphs[i] = (model_glyph){codes[i], 10, 11, 0, -9, 9};
    }
    model_font_build(&font);
}

TestSuite(font_file, .init = set_up);

static st7920_status reopen(void)
{
    const st7920_font_storage config = model_storage_config(&font.storage);
    return st7920_font_file_open(&font.file, &config);
}

/* Takes every path that reads: look-up, kerning, whole glyphs, tiles and overlaps. */
static void use_font(void)
{
    st7920_text_style style = {.font = &font.file.font, .align = ST7920_ALIGN_CENTER};
    board_blank(&actual);
    board_draw(&actual, 64, 0, &style, sample);
    style.scale = 2;
    st7920_canvas_set_ink(&actual.canvas, ST7920_INK_XOR);
    st7920_canvas_draw_text_box(&actual.canvas, &(st7920_rect){0, 16, 128, 48}, &style, sample, 13);
}

Test(font_file, a_whole_file_opens_and_verifies)
{
    cr_assert_eq(font.file.font.ascent, 9);
    cr_assert_eq(font.file.font.descent, 2);
    cr_assert_eq(st7920_font_file_verify(&font.file), ST7920_OK);
    use_font();
    cr_assert_eq(st7920_font_file_take_error(&font.file), ST7920_OK);

    st7920_font_storage config = model_storage_config(&font.storage);
    const uint32_t sizes[] = {0, config.size + 1000};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        config.size = sizes[i];
        cr_assert_eq(st7920_font_file_open(&font.file, &config), ST7920_OK);
        cr_assert_eq(st7920_font_file_verify(&font.file), ST7920_OK);
    }
}

Test(font_file, a_file_cut_short_anywhere_is_refused)
{
    while (--font.storage.size > 0) {
        cr_assert_eq(reopen(), ST7920_ERROR_FORMAT, "%zu bytes", font.storage.size);
    }
}

Test(font_file, other_files_and_bad_arguments_are_refused)
{
    font.bytes[4] = 2;
    cr_assert_eq(reopen(), ST7920_ERROR_VERSION);
    memset(font.bytes, 0xFF, sizeof font.bytes); /* erased flash */
    cr_assert_eq(reopen(), ST7920_ERROR_FORMAT);
    font.storage.address = UINT32_MAX - 100;
    cr_assert_eq(reopen(), ST7920_ERROR_ARGUMENT);
    cr_assert_eq(st7920_font_file_open(&font.file, &(st7920_font_storage){0}),
                 ST7920_ERROR_ARGUMENT);
    cr_assert_eq(st7920_font_file_verify(&font.file), ST7920_ERROR_UNSUPPORTED);
}

Test(font_file, a_font_that_did_not_open_draws_boxes)
{
    font.storage.failing_read = font.storage.reads + 1;
    cr_assert_eq(reopen(), ST7920_ERROR_IO);
    const st7920_text_style style = {.font = &font.file.font};
    board_blank(&actual);
    board_draw(&actual, 0, 0, &style, "A");
    cr_assert_gt(board_count_dots(&actual), 0);
    cr_assert_not(st7920_text_is_covered(&style, "A", 1, NULL));
}

Test(font_file, damage_to_any_byte_is_found_and_reads_stay_inside)
{
    const uint8_t damages[] = {0x01, 0x80, 0xFF};
    unsigned noticed_in_use = 0;
    for (size_t at = 0; at < font.storage.size; at++) {
        for (size_t i = 0; i < COUNT(damages); i++) {
            font.bytes[at] ^= damages[i];
            if (reopen() == ST7920_OK) {
                use_font();
                noticed_in_use += st7920_font_file_take_error(&font.file) == ST7920_ERROR_FORMAT;
                cr_assert_eq(st7920_font_file_verify(&font.file), ST7920_ERROR_FORMAT, "at %zu",
                             at);
            }
            font.bytes[at] ^= damages[i];
        }
    }
    cr_assert_gt(noticed_in_use, 0);
}

Test(font_file, each_failed_read_is_reported_once_and_does_no_lasting_harm)
{
    font.storage.reads = 0;
    use_font();
    const unsigned reads = font.storage.reads;
    board_blank(&expected);
    memcpy(expected.memory, actual.memory, sizeof actual.memory);
    for (unsigned failing = 1; failing <= reads; failing++) {
        font.storage.reads = 0;
        font.storage.failing_read = failing;
        use_font();
        cr_assert_eq(st7920_font_file_take_error(&font.file), ST7920_ERROR_IO, "read %u", failing);
        cr_assert_eq(st7920_font_file_take_error(&font.file), ST7920_OK);
    }
    use_font();
    cr_assert(boards_match(&actual, &expected));

    font.storage.failing_read = font.storage.reads + 3;
    cr_assert_eq(st7920_font_file_verify(&font.file), ST7920_ERROR_IO);
}

Test(font_file, the_dots_of_a_clipped_glyph_are_not_read)
{
    const st7920_text_style style = {.font = &font.file.font};
    font.storage.reads = 0;
    st7920_text_measure(&style, "A", 1);
    const unsigned look_up = font.storage.reads;
    st7920_canvas_set_clip(board_blank(&actual), &(st7920_rect){0, 32, 128, 8});
    board_draw(&actual, 0, 0, &style, "A");
    cr_assert_eq(font.storage.reads, 2 * look_up);
}
