#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "st7920gfx.h"
#include "support/dot_art.h"
#include "support/random.h"
#include "update/line_marks.h"

static st7920_status try_init(uint16_t width, uint16_t height, uint8_t band_rows, size_t words)
{
    static uint16_t memory[ST7920_CANVAS_WORDS(256, 64)];
    st7920_canvas canvas;
    return st7920_canvas_init(&canvas,
                              &(st7920_canvas_config){width, height, memory, words, band_rows});
}

Test(canvas, refuses_panels_that_do_not_exist)
{
    static const uint16_t sizes[][2] = {{0, 32},   {128, 0},  {257, 32},
                                        {122, 64}, {128, 48}, {128, 288}};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        cr_assert_eq(try_init(sizes[i][0], sizes[i][1], 0, 1000), ST7920_ERROR_ARGUMENT, "%zu", i);
    }
    cr_assert_eq(try_init(128, 64, 33, 1000), ST7920_ERROR_ARGUMENT);
    st7920_canvas canvas;
    cr_assert_eq(st7920_canvas_init(&canvas, &(st7920_canvas_config){.memory_words = 1000}),
                 ST7920_ERROR_ARGUMENT);
}

/* The calls that turn or mirror the clip for themselves, which could make an empty one whole. */
static void draw_turned_things(st7920_canvas *canvas, int16_t x, int16_t y)
{
    static const uint8_t bits[] = {0xFF, 0xFF, 0xFF, 0xFF};
    const st7920_bitmap bitmap = {.bits = bits, .width = 8, .height = 4};
    const st7920_rect box = {x, y, 30, 30};
    st7920_canvas_draw_line(canvas, x, y, 1, 2);
    st7920_canvas_draw_circle(canvas, x, y, 20);
    st7920_canvas_draw_bitmap(canvas, x, y, &bitmap, ST7920_OPAQUE);
    st7920_canvas_draw_text(canvas, x, y, &st7920_font_6x10, "##");
    for (st7920_rotation turn = ST7920_ROTATION_0; turn <= ST7920_ROTATION_270; turn++) {
        st7920_pen pen = {&st7920_font_6x10, x, y, true};
        st7920_canvas_draw_turned_glyph(canvas, &pen, '#', turn);
        cr_assert_eq(abs(pen.x - x) + abs(pen.y - y), 6, "the pen moves on all the same");
        st7920_canvas_draw_scaled_glyph(canvas, &pen, '#', 2);
        const st7920_text_style style = {.font = &st7920_font_6x10,
                                         .background = ST7920_OPAQUE,
                                         .rotation = turn,
                                         .letter_spacing = -2};
        st7920_canvas_draw_styled_text(canvas, x, y, &style, "##", 2);
        st7920_canvas_draw_text_box(canvas, &box, &style, "##", 2);
    }
}

static void draw_turned_things_all_round(st7920_canvas *canvas)
{
    for (st7920_ink ink = ST7920_INK_SET; ink <= ST7920_INK_XOR; ink++) {
        st7920_canvas_set_ink(canvas, ink);
        for (int16_t y = -20; y <= 20; y += 20) {
            for (int16_t x = -20; x <= 20; x += 20) {
                draw_turned_things(canvas, x, y);
            }
        }
    }
}

Test(canvas, one_that_was_refused_draws_nothing)
{
    uint16_t memory[8];
    st7920_canvas canvas;
    memset(&canvas, 0xA5, sizeof canvas);
    cr_assert_eq(st7920_canvas_init(&canvas, &(st7920_canvas_config){.memory = memory}),
                 ST7920_ERROR_SPACE);
    for (st7920_rotation turn = ST7920_ROTATION_0; turn <= ST7920_ROTATION_270; turn++) {
        st7920_canvas_clear(&canvas);
        st7920_canvas_draw_pixel(&canvas, 0, 0);
        st7920_canvas_draw_line(&canvas, -5, -5, 9, 9);
        st7920_canvas_fill_triangle(&canvas, -5, -5, 20, 0, 0, 20);
        st7920_canvas_fill_circle(&canvas, 0, 0, 4);
        st7920_canvas_draw_text(&canvas, -1, -3, &st7920_font_6x10, "##");
        draw_turned_things_all_round(&canvas);
        cr_assert_not(st7920_canvas_get_pixel(&canvas, 0, 0));
        cr_assert_leq(st7920_canvas_get_clip(&canvas).width, 0);
        st7920_canvas_set_orientation(&canvas, turn, true);
    }
}

Test(canvas, an_empty_clip_hides_everything_on_the_narrowest_panel)
{
    uint16_t memory[ST7920_CANVAS_WORDS(1, 32)] = {0};
    uint16_t before[ST7920_CANVAS_WORDS(1, 32)];
    st7920_canvas canvas;
    const st7920_canvas_config config = {1, 32, memory, ST7920_CANVAS_WORDS(1, 32), 0};
    cr_assert_eq(st7920_canvas_init(&canvas, &config), ST7920_OK);
    memcpy(before, memory, sizeof memory);
    for (st7920_rotation turn = ST7920_ROTATION_0; turn <= ST7920_ROTATION_270; turn++) {
        st7920_canvas_set_orientation(&canvas, turn, false);
        st7920_canvas_set_clip(&canvas, &(st7920_rect){0});
        draw_turned_things_all_round(&canvas);
        cr_assert_arr_eq(memory, before, sizeof memory, "turn %d", turn);
    }
}

Test(canvas, the_size_macros_are_exact)
{
    for (uint16_t width = 1; width <= 256; width++) {
        const uint16_t height = width >= 128 && width % 2 == 0 ? 64 : 32;
        cr_assert_eq(try_init(width, height, 0, ST7920_CANVAS_WORDS(width, height)), ST7920_OK);
        cr_assert_eq(try_init(width, height, 0, ST7920_CANVAS_WORDS(width, height) - 1),
                     ST7920_ERROR_SPACE);
        cr_assert_eq(try_init(width, height, 8, ST7920_BAND_WORDS(width, 8)), ST7920_OK);
        cr_assert_eq(try_init(width, height, 8, ST7920_BAND_WORDS(width, 8) - 1),
                     ST7920_ERROR_SPACE);
    }
}

Test(canvas, memory_needs_only_the_alignment_of_a_word)
{
    uint16_t *block = malloc((ST7920_CANVAS_WORDS(128, 64) + 1) * sizeof *block);
    st7920_canvas canvas;
    const st7920_canvas_config config = {.memory = block + 1,
                                         .memory_words = ST7920_CANVAS_WORDS(128, 64)};
    cr_assert_eq(st7920_canvas_init(&canvas, &config), ST7920_OK);
    st7920i_clear_marks(&canvas);
    st7920_canvas_draw_pixel(&canvas, 127, 63);
    cr_assert_eq(st7920i_line_marks(&canvas, 31), 0x8000);
    cr_assert_eq(((uint8_t *)config.memory)[1023], 0x01);
    free(block);
}

Test(canvas, clear_ignores_the_clip_and_marks_only_what_it_blanks)
{
    st7920_canvas *canvas = dot_art_canvas();
    st7920_canvas_fill_rect(canvas, 15, 31, 2, 2);
    st7920_canvas_set_clip(canvas, &(st7920_rect){1, 1, 2, 2});
    st7920i_clear_marks(canvas);
    st7920_canvas_clear(canvas);
    expect_dot_art(canvas, ".\n");
    for (uint8_t line = 0; line < 32; line++) {
        cr_assert_eq(st7920i_line_marks(canvas, line), line == 0    ? 0x0300
                                                       : line == 31 ? 0x0003
                                                                    : 0);
    }
}

Test(canvas, clear_finds_scattered_words_on_every_panel)
{
    static const uint16_t panels[][3] = {{128, 64, 0}, {122, 32, 0}, {144, 32, 0}, {13, 32, 0},
                                         {256, 64, 0}, {160, 64, 0}, {128, 64, 5}, {192, 64, 19}};
    rng random = {7920};
    for (int round = 0; round < 200; round++) {
        const uint16_t *panel = panels[round % (sizeof panels / sizeof *panels)];
        uint16_t memory[ST7920_CANVAS_WORDS(256, 64)];
        const st7920_canvas_config config = {panel[0], panel[1], memory,
                                             sizeof memory / sizeof *memory, panel[2]};
        st7920_canvas canvas;
        cr_assert_eq(st7920_canvas_init(&canvas, &config), ST7920_OK);
        st7920i_clear_marks(&canvas);
        const int words = st7920i_line_words(&canvas);
        const int lines = st7920i_line_count(&canvas);
        uint16_t expected[64] = {0};
        for (int i = 0; i < words * lines; i++) {
            if (rng_one_in(&random, 12)) {
                memory[i] = 1 << rng_below(&random, 16);
                expected[i / words] |= 1 << i % words;
            }
        }
        st7920_canvas_clear(&canvas);
        for (int i = 0; i < words * lines; i++) {
            cr_assert(memory[i] == 0 &&
                          st7920i_line_marks(&canvas, i / words) == expected[i / words],
                      "round %d, word %d", round, i);
        }
    }
}

Test(canvas, one_clear_marks_everything_after_foreign_dots)
{
    st7920_canvas *canvas = dot_art_canvas();
    for (int round = 0; round < 2; round++) {
        st7920i_clear_marks(canvas);
        canvas->foreign_dots |= round == 0;
        st7920_canvas_clear(canvas);
        for (uint8_t line = 0; line < 32; line++) {
            cr_assert_eq(st7920i_line_marks(canvas, line), round == 0 ? 0xFFFF : 0);
        }
    }
}

static void expect_clip(const st7920_canvas *canvas, st7920_rect expected)
{
    const st7920_rect clip = st7920_canvas_get_clip(canvas);
    cr_assert_arr_eq(&clip, &expected, sizeof clip, "%d %d %d %d", clip.x, clip.y, clip.width,
                     clip.height);
}

Test(canvas, the_clip_can_be_saved_and_restored)
{
    st7920_canvas *canvas = dot_art_canvas();
    st7920_canvas_set_clip(canvas, &(st7920_rect){-5, 60, 10, 30000});
    expect_clip(canvas, (st7920_rect){0, 60, 5, 4});
    st7920_canvas_set_clip(canvas, &(st7920_rect){200, 0, 10, 10});
    const st7920_rect empty = st7920_canvas_get_clip(canvas);
    st7920_canvas_set_orientation(canvas, ST7920_ROTATION_270, true);
    expect_clip(canvas, (st7920_rect){0, 0, 64, 128});
    st7920_canvas_set_clip(canvas, &empty);
    st7920_canvas_fill_rect(canvas, 0, 0, 64, 128);
    expect_dot_art(canvas, ".\n");
}

Test(canvas, a_band_clips_to_its_rows)
{
    uint16_t memory[ST7920_BAND_WORDS(128, 12)];
    st7920_canvas band;
    st7920_canvas_init(&band, &(st7920_canvas_config){128, 64, memory, sizeof memory / 2, 12});
    cr_assert_eq(st7920_canvas_select_band(&band, 60), ST7920_OK);
    expect_clip(&band, (st7920_rect){0, 60, 128, 4});
    st7920_canvas_set_orientation(&band, ST7920_ROTATION_180, false);
    expect_clip(&band, (st7920_rect){0, 0, 128, 4});
    cr_assert_eq(st7920_canvas_select_band(&band, 64), ST7920_ERROR_ARGUMENT);
    cr_assert_eq(st7920_canvas_select_band(dot_art_canvas(), 0), ST7920_ERROR_UNSUPPORTED);
}

Test(status, each_has_a_name_of_its_own)
{
    for (st7920_status a = ST7920_OK; a <= ST7920_ERROR_CHARACTER; a++) {
        for (st7920_status b = a + 1; b <= ST7920_ERROR_CHARACTER + 1; b++) {
            cr_assert_str_neq(st7920_status_get_name(a), st7920_status_get_name(b));
        }
    }
}
