/* How shapes look, so that the library and the reference cannot drift together. */
#include <criterion/criterion.h>

#include "st7920gfx.h"
#include "support/dot_art.h"

Test(looks, circles_are_round)
{
    st7920_canvas *canvas = dot_art_canvas();
    st7920_canvas_draw_circle(canvas, 3, 3, 3);
    st7920_canvas_fill_circle(canvas, 10, 3, 2);
    st7920_canvas_draw_circle(canvas, 14, 3, 0);
    expect_dot_art(canvas, "..###..........\n"
                           ".#...#...###...\n"
                           "#.....#.#####..\n"
                           "#.....#.#####.#\n"
                           "#.....#.#####..\n"
                           ".#...#...###...\n"
                           "..###..........\n");
}

Test(looks, angles_run_clockwise_from_three_o_clock)
{
    st7920_canvas *canvas = dot_art_canvas();
    st7920_canvas_fill_sector(canvas, 3, 3, 3, 0, 90);
    st7920_canvas_draw_arc(canvas, 3, 3, 3, 270, -90);
    expect_dot_art(canvas, "..#....\n"
                           ".#.....\n"
                           "#......\n"
                           "#..####\n"
                           "....###\n"
                           "....##.\n"
                           "....#..\n");
}

Test(looks, dashes_count_from_the_first_end)
{
    st7920_canvas *canvas = dot_art_canvas();
    st7920_canvas_stroke_line(canvas, 0, 0, 8, 0, &(st7920_stroke){.dash = 3, .gap = 1});
    st7920_canvas_stroke_line(canvas, 8, 2, 0, 2,
                              &(st7920_stroke){.width = 2, .dash = 3, .gap = 1});
    expect_dot_art(canvas, "###.###.#\n"
                           ".........\n"
                           "#.###.###\n"
                           "#.###.###\n");
}

Test(looks, a_concave_polygon_keeps_its_notch)
{
    static const st7920_point corners[] = {{0, 0}, {3, 3}, {6, 0}, {6, 4}, {0, 4}};
    st7920_canvas *canvas = dot_art_canvas();
    st7920_canvas_fill_polygon(canvas, corners, 5);
    expect_dot_art(canvas, "#.....#\n"
                           "##...##\n"
                           "###.###\n"
                           "#######\n"
                           "#######\n");
}

Test(looks, a_quarter_turn_puts_the_top_on_the_right)
{
    st7920_canvas *canvas = dot_art_canvas();
    st7920_canvas_set_orientation(canvas, ST7920_ROTATION_90, false);
    st7920_canvas_draw_hline(canvas, 0, 125, 3);
    st7920_canvas_draw_vline(canvas, 0, 125, 3);
    st7920_canvas_set_orientation(canvas, ST7920_ROTATION_0, false);
    expect_dot_art(canvas, "###\n"
                           "..#\n"
                           "..#\n");
}

Test(looks, a_missing_character_is_a_box)
{
    st7920_canvas *canvas = dot_art_canvas();
    cr_assert_eq(st7920_canvas_draw_text(canvas, 0, 0, &st7920_font_5x7, "温A"), 12);
    expect_dot_art(canvas, "........##.\n"
                           "######.#..#\n"
                           "#....#.#..#\n"
                           "#....#.####\n"
                           "#....#.#..#\n"
                           "######.#..#\n");
}

Test(looks, sectors_that_meet_make_the_whole_disc)
{
    st7920_canvas *canvas = dot_art_canvas();
    st7920_canvas_set_ink(canvas, ST7920_INK_XOR);
    for (int16_t start = 5; start < 365; start += 8) {
        st7920_canvas_fill_sector(canvas, 40, 30, 45, start, 8);
    }
    cr_assert(st7920_canvas_get_pixel(canvas, 40, 30));
    st7920_canvas_fill_circle(canvas, 40, 30, 45);
    expect_dot_art(canvas, ".\n");
}
