#include "rig.h"

static void draw(st7920_canvas *canvas, void *radius)
{
    st7920_canvas_draw_line(canvas, 0, 0, 255, 70);
    st7920_canvas_draw_rect(canvas, 0, 0, st7920_canvas_get_width(canvas),
                            st7920_canvas_get_height(canvas));
    st7920_canvas_fill_circle(canvas, 20, 20, *(const int16_t *)radius);
}

static void check_against_whole(rig *r, st7920_rotation rotation, int16_t radius)
{
    st7920_canvas whole;
    OK(st7920_canvas_init(&whole, &(st7920_canvas_config){r->config.width, r->config.height,
                                                          r->held, sizeof r->held / 2, 0}));
    st7920_canvas_set_orientation(&whole, rotation, false);
    draw(&whole, &radius);
    st7920_canvas_set_orientation(&whole, ST7920_ROTATION_0, false);
    cr_assert(rig_shows(r, &whole), "%ux%u in %u rows", r->config.width, r->config.height,
              r->config.band_rows);
}

Test(bands, give_the_same_dots_as_a_whole_canvas)
{
    const uint8_t heights[] = {1, 5, 8, 24, 32};
    const st7920_rect changed = {16, 16, 9, 9};
    for (unsigned i = 0; i < RIG_PANELS * sizeof heights; i++) {
        const struct rig_panel panel = rig_panels[i / sizeof heights];
        const st7920_rotation rotation = i % 4;
        rig *r = rig_open(
            (rig_config){panel.width, panel.height, .band_rows = heights[i % sizeof heights]});
        st7920_canvas_set_orientation(&r->canvas, rotation, false);
        for (int16_t radius = 2; radius <= 4; radius += 2) {
            OK(st7920_display_flush_bands(&r->display, draw, &radius, &changed));
            check_against_whole(r, rotation, radius);
        }
        rig_check_legal(r);
        rig_close(r);
    }
}

Test(bands, are_skipped_unless_the_glass_is_in_doubt)
{
    const st7920_rect nothing = {0};
    int16_t radius = 3;
    rig *r = rig_open((rig_config){.band_rows = 8});
    EXPECT(ST7920_ERROR_UNSUPPORTED, st7920_display_flush(&r->display));
    EXPECT(ST7920_ERROR_UNSUPPORTED, st7920_display_use_stepper(&r->display, &(st7920_stepper){0}));
    OK(st7920_display_start(&r->display));
    OK(st7920_display_flush_bands(&r->display, draw, &radius, &nothing));
    rig_take_transfers(r);

    OK(st7920_display_flush_bands(&r->display, draw, &radius, &nothing));
    cr_assert_eq(rig_take_transfers(r), 0);
    OK(st7920_display_flush_bands(&r->display, draw, &radius, &(st7920_rect){0, 16, 1, 8}));
    cr_assert_eq(rig_take_transfers(r), 8 * 18);
    OK(st7920_display_flush_bands(&r->display, draw, &radius, NULL));
    cr_assert_eq(rig_take_transfers(r), 64 * 18);

    radius = 9;
    r->fail_at = r->events + 100;
    EXPECT(ST7920_ERROR_IO, st7920_display_flush_bands(&r->display, draw, &radius, NULL));
    OK(st7920_display_flush_bands(&r->display, draw, &radius, &nothing));
    check_against_whole(r, ST7920_ROTATION_0, radius);

    rig_chip(r)->gdram[3][3] ^= 0x5a5a;
    OK(st7920_display_recover(&r->display, ST7920_RECOVERY_QUIET));
    OK(st7920_display_flush_bands(&r->display, draw, &radius, &nothing));
    check_against_whole(r, ST7920_ROTATION_0, radius);
    rig_close(r);
}

Test(bands, a_loop_of_the_callers_keeps_the_ink_and_ends_at_an_error)
{
    rig *r = rig_open((rig_config){.band_rows = 16});
    st7920_status status = ST7920_OK;
    for (int failing = 1; failing >= 0; failing--) {
        unsigned turns = 0;
        st7920_canvas_set_ink(&r->canvas, ST7920_INK_SET);
        st7920_display_first_band(&r->display);
        do {
            cr_assert_eq(st7920_canvas_get_clip(&r->canvas).y, 16 * turns);
            cr_assert_eq(st7920_canvas_get_ink(&r->canvas),
                         turns ? ST7920_INK_XOR : ST7920_INK_SET);
            cr_assert(!rig_chip(r)->graphics);
            st7920_canvas_set_ink(&r->canvas, ST7920_INK_XOR);
            r->transfers_left = ++turns == 2 && failing ? 5 : NEVER;
        } while (st7920_display_next_band(&r->display, &status));
        cr_assert(failing ? status == ST7920_ERROR_IO && turns == 2
                          : status == ST7920_OK && turns == 4);
    }
    cr_assert(rig_chip(r)->graphics);
    rig_close(r);
}
