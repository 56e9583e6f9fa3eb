/* What the tools of release 1.0 wrote must build and show the same in every later one. Never
 * regenerate these samples; add new ones beside them. The binary font and animation formats have
 * theirs in tests/font2gdram and tests/animation. */
#include <criterion/criterion.h>

#include "st7920gfx.h"
#include "st7920sim.h"
#include "support/dot_art.h"
#include "support/run.h"
#include "support/scratch.h"

/* They initialise structs by position, so a new member would make them warn. */
#pragma GCC diagnostic error "-Wmissing-field-initializers"

/* NOLINTBEGIN(bugprone-suspicious-include) */
#include "samples/arrow.c"
#include "samples/direct_font.c"
#include "samples/film.c"
#include "samples/hashed_font.c"
#include "samples/screen.c"
/* NOLINTEND(bugprone-suspicious-include) */

enum {
    PBM_HEADER = sizeof "P4\n122 32\n" - 1,
    PBM_SIZE = PBM_HEADER + 16 * 32
};

static void expect_glass(st7920sim *sim, const char *pbm)
{
    const uint8_t *dots = st7920sim_get_glass(sim)->dots;
    int wrong = 0;
    for (int y = 0; y < 32; y++) {
        for (int x = 0; x < 122; x++) {
            wrong +=
                dots[y * 122 + x] != ((uint8_t)pbm[PBM_HEADER + y * 16 + x / 8] >> (7 - x % 8) & 1);
        }
    }
    cr_assert_eq(wrong, 0);
}

Test(stored, masked_bitmap)
{
    st7920_canvas *canvas = dot_art_canvas();
    st7920_canvas_fill_rect(canvas, 0, 0, 3, 2);
    st7920_canvas_draw_bitmap(canvas, 0, 0, &arrow, ST7920_OPAQUE);
    expect_dot_art(canvas, ".##....#...\n"
                           "###....##..\n"
                           "##########.\n"
                           ".......##..\n"
                           ".......#..#\n");
}

Test(stored, font_with_only_a_direct_range)
{
    st7920_canvas *canvas = dot_art_canvas();
    st7920_canvas_draw_text(canvas, 0, 0, &direct_font, "AA");
    expect_dot_art(canvas, ".##...##.\n"
                           "#..#.#..#\n"
                           "#..#.#..#\n"
                           "####.####\n"
                           "#..#.#..#\n"
                           "#..#.#..#\n");
}

Test(stored, screen_and_hashed_font)
{
    const char *pbm = read_whole_file("tests/formats/samples/screen.pbm", NULL);
    uint16_t memory[ST7920_CANVAS_WORDS(122, 32)];
    st7920_canvas canvas;
    st7920_canvas_init(&canvas, &(st7920_canvas_config){122, 32, memory, sizeof memory / 2, 0});
    st7920_canvas_draw_bitmap(&canvas, 0, 0, &screen, ST7920_OPAQUE);
    cr_assert_arr_eq(memory, pbm + PBM_HEADER, PBM_SIZE - PBM_HEADER);

    /* The screen begins with the same character. */
    st7920_canvas_fill_rect(&canvas, 0, 0, 16, 16);
    st7920_canvas_set_ink(&canvas, ST7920_INK_XOR);
    st7920_canvas_fill_rect(&canvas, 0, 0, 16, 16);
    st7920_canvas_draw_text(&canvas, 0, 0, &hashed_font, "温");
    cr_assert_arr_eq(memory, pbm + PBM_HEADER, PBM_SIZE - PBM_HEADER);
}

Test(stored, animation)
{
    const char *frames = read_whole_file("tests/formats/samples/film.pbm", NULL);
    st7920sim *sim = st7920sim_create(&(st7920sim_config){.width = 122, .height = 32});
    st7920_display display;
    st7920_player player;
    st7920_display_init(&display, &(st7920_display_config){.transport = st7920sim_transport(sim),
                                                           .width = 122,
                                                           .height = 32});
    cr_assert_eq(st7920_player_init(&player, &display, &film), ST7920_OK);
    for (int frame = 0; frame < 3; frame++) {
        cr_assert_eq(st7920_player_show_next(&player, NULL), ST7920_OK);
        expect_glass(sim, frames + frame % 2 * PBM_SIZE);
    }
    st7920sim_destroy(sim);
}

Test(stored, gdram_dump)
{
    const run_result result =
        run_shell("cd $ROOT/tests/formats/samples && "
                  "bmp2gdram --panel 122x32 --format pbm screen.bin | cmp - screen.pbm");
    cr_assert_eq(result.status, 0, "%s", result.err);
}
