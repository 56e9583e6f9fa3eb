/* What the caller has asked for outlasts errors, starts, recoveries and players. */
#include "film.h"

static film first, second;

Test(settings, a_recovery_that_fails_anywhere_is_completed_by_the_next_flush)
{
    for (long at = 0; at < 2 * 160; at++) {
        rig *r = rig_open((rig_config){64, 32, .has_reset = at % 2});
        rig_scribble(r);
        rig_flush(r);
        OK(st7920_display_set_reverse(&r->display, 0, 3, r->config.has_reset));
        OK(st7920_display_shift_text(&r->display, ST7920_DIRECTION_LEFT));
        st7920sim_set_power(r->sim, false);
        st7920sim_set_power(r->sim, true);
        rig_chip(r)->ddram[1] = 0x4142;
        r->transfers_left = at / 2;
        (void)st7920_display_recover(&r->display, ST7920_RECOVERY_FULL);
        r->transfers_left = NEVER;
        OK(st7920_display_flush(&r->display));
        cr_assert(rig_chip(r)->reversed == 8 * r->config.has_reset && rig_chip(r)->shift == 1);
        cr_assert(rig_shows(r, &r->canvas), "transfer %ld", at / 2);
        cr_assert_eq(st7920sim_count_problems(r->sim, ST7920SIM_PROBLEM_NOISE_SHOWN), 0);
        cr_assert_eq(st7920sim_count_problems(r->sim, ST7920SIM_PROBLEM_TOO_EARLY), 0);
        rig_close(r);
    }
}

Test(settings, a_start_keeps_reversed_lines_and_each_chips_shift)
{
    for (int has_reset = 0; has_reset < 2; has_reset++) {
        rig *r = rig_open((rig_config){192, 64, .has_reset = has_reset});
        const st7920sim_chip *lower = st7920sim_get_chip(r->sim, 1);
        OK(st7920_display_set_reverse(&r->display, 1, 1, true));
        OK(st7920_display_shift_text(&r->display, ST7920_DIRECTION_RIGHT));
        OK(st7920_display_set_entry_mode(&r->display, ST7920_DIRECTION_RIGHT, true));
        OK(st7920_display_write(&r->display, 1, ST7920_RAM_TEXT, 0, (const uint8_t *)"abcdef", 3));
        OK(st7920_display_start(&r->display));
        cr_assert(rig_chip(r)->reversed == 0 && rig_chip(r)->shift == 15);
        cr_assert(lower->reversed == 2 && lower->shift == 2);
        rig_close(r);
    }
}

Test(settings, a_recovery_restores_rom_text_in_band_mode)
{
    rig *r = rig_open((rig_config){.band_rows = 8, .has_reset = true});
    rig_use_text(r, (st7920_rom_text_config){0});
    OK(st7920_rom_text_print(&r->text, 0, 0, "Hi"));
    OK(st7920_display_recover(&r->display, ST7920_RECOVERY_FULL));
    cr_assert(rig_chip(r)->ddram[0] == 0x4869 && rig_chip(r)->display_on);
    rig_check_legal(r);
    rig_close(r);
}

static void expect_sr_unless_in_other_ram(rig *r)
{
    cr_assert(rig_chip(r)->scroll_selected || rig_chip(r)->scroll == 0);
}

Test(settings, sr_stays_set_while_the_chip_is_scrolled)
{
    static const uint8_t blank[32 * 32];
    st7920_refresh refresh;
    rig *r = rig_open((rig_config){.early_revision = true});
    OK(st7920_display_write(&r->display, 0, ST7920_RAM_GRAPHICS, 512, blank, 512));
    OK(st7920_display_set_scroll_address(&r->display, 32));
    OK(st7920_display_write_glyph(&r->display, 0, blank));
    expect_sr_unless_in_other_ram(r);
    OK(st7920_display_write(&r->display, 0, ST7920_RAM_ICONS, 0, blank, 1));
    r->watch = expect_sr_unless_in_other_ram;
    OK(st7920_display_use_refresh(&r->display, &refresh, 64));
    rig_flush(r);
    OK(st7920_display_recover(&r->display, ST7920_RECOVERY_QUIET));
    OK(st7920_display_start(&r->display));
    cr_assert_eq(rig_chip(r)->scroll, 32);
    rig_close(r);
}

Test(settings, graphics_go_off_and_come_back_during_an_animation)
{
    for (int with_canvas = 0; with_canvas < 2; with_canvas++) {
        rig *r = rig_open((rig_config){.mode = with_canvas ? MODE_MARKS : MODE_NO_CANVAS});
        film_open(&first, r, 0);
        OK(film_show_next(&first, r, NULL));
        OK(st7920_display_set_graphics(&r->display, false));
        OK(st7920_display_start(&r->display));
        OK(film_show_next(&first, r, NULL));
        cr_assert(!rig_chip(r)->graphics);
        OK(st7920_display_set_graphics(&r->display, true));
        cr_assert(rig_chip(r)->graphics);
        rig_close(r);
    }
}

Test(settings, a_player_goes_on_only_from_its_own_frame)
{
    uint16_t number = 0;
    rig *r = rig_open((rig_config){.mode = MODE_NO_CANVAS});
    film_open(&first, r, 0);
    film_open(&second, r, 7);
    OK(film_show_next(&first, r, NULL));
    OK(st7920_display_flush(&r->display));
    OK(film_show_next(&first, r, &number));
    cr_assert_eq(number, 1);
    OK(film_show_next(&second, r, NULL));
    OK(film_show_next(&first, r, &number));
    cr_assert_eq(number, 0);
    rig_check_legal(r);
    rig_close(r);
}

Test(settings, the_timing_of_a_live_display_can_change)
{
    rig *r = rig_open((rig_config){.timing = ST7920_TIMING_FAST});
    rig_flush(r);
    st7920_display_set_timing(&r->display, &(st7920_timing){.switch_us = 100});
    st7920_canvas_draw_pixel(&r->canvas, 0, 0);
    const uint64_t before = st7920sim_get_time_ns(r->sim);
    rig_flush(r);
    cr_assert_eq(st7920sim_get_time_ns(r->sim) - before, 2 * (72 + 100) * 1000);
    rig_close(r);
}
