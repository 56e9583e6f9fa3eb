/* Start-up and flushes, on every panel, bus and memory mode. */
#include "rig.h"

static const st7920_timing fast = ST7920_TIMING_FAST;

Test(flush, every_panel_bus_and_mode_shows_the_canvas)
{
    for (unsigned i = 0; i < RIG_PANELS * BUS_COUNT; i++) {
        const struct rig_panel panel = rig_panels[i / BUS_COUNT];
        const rig_bus bus = i % BUS_COUNT;
        if (bus == BUS_SPI_CS_TIED_HIGH && panel.height == 64 && panel.width > 128) {
            continue;
        }
        rig *r = rig_open(
            (rig_config){panel.width, panel.height, bus, (i + i / BUS_COUNT) % MODE_COUNT,
                         .timing = bus < BUS_8BIT && i % 3 != 0 ? fast : (st7920_timing){0},
                         .spi_hz = i % 5 * 400000, .seed = i, .has_reset = i % 7 < 3});
        for (unsigned frame = 0; frame < 5; frame++) {
            rig_scribble(r);
            OK(st7920_display_flush(&r->display));
            rig_check(r);
        }
        rig_take_transfers(r);
        cr_assert_eq(rig_flush(r), 0);
        rig_close(r);
    }
}

static void expect_blank_or_finished(rig *r)
{
    const st7920sim_chip *chip = rig_chip(r);
    if (chip->graphics && chip->display_on) {
        cr_assert(rig_shows(r, &r->canvas));
    }
}

Test(flush, start_up_shows_nothing_but_the_finished_picture)
{
    rig *r = rig_open((rig_config){0});
    r->watch = expect_blank_or_finished;
    rig_scribble(r);
    OK(st7920_display_set_graphics(&r->display, true));
    OK(st7920_display_home(&r->display));
    OK(st7920_display_start(&r->display));
    rig_check(r);
    rig_close(r);
}

Test(flush, takes_exactly_what_the_plan_costs)
{
    for (rig_mode mode = MODE_MARKS; mode <= MODE_SHADOW; mode++) {
        rig *r = rig_open((rig_config){.mode = mode, .timing = fast});
        rig_flush(r);
        for (unsigned frame = 0; frame < 50; frame++) {
            st7920_run runs[ST7920_UPDATE_MAX_RUNS];
            st7920_update update = {.runs = runs, .capacity = ST7920_UPDATE_MAX_RUNS};
            rig_scribble(r);
            OK(st7920_update_plan(&update, &r->canvas, mode == MODE_SHADOW ? &r->shadow : NULL,
                                  &fast));
            const st7920_cost cost = st7920_update_get_cost(&update, &fast);
            const uint64_t before = st7920sim_get_time_ns(r->sim);
            cr_assert_eq(rig_flush(r), cost.transfers);
            cr_assert_eq(st7920sim_get_time_ns(r->sim) - before, cost.us * UINT64_C(1000));
        }
        rig_close(r);
    }
}

Test(flush, redrawing_the_same_costs_nothing_with_a_shadow_or_a_digest)
{
    for (rig_mode mode = MODE_MARKS; mode < MODE_COUNT; mode++) {
        rig *r = rig_open((rig_config){.mode = mode});
        st7920_canvas_fill_circle(&r->canvas, 60, 30, 20);
        rig_flush(r);
        st7920_canvas_clear(&r->canvas);
        st7920_canvas_fill_circle(&r->canvas, 60, 30, 20);
        /* 41 rows of at most four words, where the whole picture is 32 * 34. */
        const unsigned sent = rig_flush(r);
        cr_assert(mode == MODE_MARKS ? sent != 0 && sent <= 41 * 10 : sent == 0);
        rig_close(r);
    }
}

static uint64_t time_full_flush(rig_config config)
{
    rig *r = rig_open(config);
    rig_flush(r);
    const uint64_t before = st7920sim_get_time_ns(r->sim);
    st7920_canvas_mark_all(&r->canvas);
    rig_flush(r);
    const uint64_t us = (st7920sim_get_time_ns(r->sim) - before) / 1000;
    rig_close(r);
    return us;
}

Test(flush, shifting_counts_toward_the_waits)
{
    /* Only the two sync bytes of each run, of 8 us each, come on top. */
    cr_assert_eq(time_full_flush((rig_config){.timing = fast, .spi_hz = 1000000}),
                 32 * (90 + 16 * 40 + 2 * 8));
}

Test(flush, the_busy_flag_paces_a_chip_that_is_slower_than_stated)
{
    for (rig_bus bus = BUS_8BIT_POLLED; bus <= BUS_4BIT_POLLED; bus += 2) {
        rig *r = rig_open((rig_config){.bus = bus, .timing = {150, 150, 150}});
        r->config.timing = (st7920_timing){0};
        rig_boot(r);
        rig_scribble(r);
        OK(st7920_display_flush(&r->display));
        rig_check(r);
        rig_close(r);
    }
}

Test(flush, an_unplugged_panel_times_out_and_catches_up)
{
    for (rig_bus bus = BUS_8BIT_POLLED; bus <= BUS_4BIT_POLLED; bus += 2) {
        rig *r = rig_open((rig_config){.bus = bus});
        rig_flush(r);
        rig_scribble(r);
        st7920sim_set_plugged(r->sim, false);
        const uint64_t before = st7920sim_get_time_ns(r->sim);
        EXPECT(ST7920_ERROR_TIMEOUT, st7920_display_flush(&r->display));
        const uint64_t ms = (st7920sim_get_time_ns(r->sim) - before) / 1000000;
        cr_assert(ms >= 20 && ms < 100);
        st7920sim_set_plugged(r->sim, true);
        OK(st7920_display_flush(&r->display));
        cr_assert(rig_shows(r, &r->canvas));
        rig_close(r);
    }
}

Test(flush, stored_runs_need_no_canvas)
{
    rig *r = rig_open((rig_config){192, 64, .mode = MODE_NO_CANVAS});
    const uint8_t blank[32] = {0};
    for (uint8_t line = 0; line < 64; line++) {
        OK(st7920_display_write_run(&r->display, &(st7920_run){line % 32, 0, 12, line / 32},
                                    blank));
    }
    OK(st7920_display_write_run(&r->display, &(st7920_run){3, 15, 2, 1},
                                (const uint8_t *)"\0\0\x80"));
    cr_assert(!rig_chip(r)->graphics);
    OK(st7920_display_set_graphics(&r->display, true));
    st7920_canvas_draw_pixel(&r->canvas, 0, 35);
    rig_check(r);
    OK(st7920_display_set_graphics(&r->display, false));
    rig_flush(r);
    cr_assert(!rig_chip(r)->graphics);

    const st7920_run bad[] = {
        {64, 0, 1, 0}, {0, 16, 1, 0}, {0, 0, 0, 0}, {0, 0, 17, 0}, {0, 0, 1, 2}};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_write_run(&r->display, &bad[i], blank));
    }
    rig_close(r);
}

Test(flush, set_up_refuses_what_cannot_work)
{
    rig *r = rig_open((rig_config){.mode = MODE_SHADOW});
    st7920_display display;
    st7920_serial serial = r->serial;
    st7920_pins pins = r->pins;
    serial.wait = NULL;
    pins.read = NULL;
    pins.poll_busy = true;
    const st7920_display_config bad[] = {
        {.canvas = &r->canvas},
        {.transport = st7920_serial_transport(&serial)},
        {.transport = st7920_pins_8bit_transport(&pins)},
        {.transport = st7920_pins_serial_transport(&(st7920_pins){0})},
        {.transport = st7920_serial_transport(&r->serial), .width = 64, .height = 64},
    };
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_init(&display, &bad[i]));
    }
    st7920_scroll_config scroll = {.memory = r->held, .memory_words = 1023};
    EXPECT(ST7920_ERROR_STATE, st7920_display_use_shadow(&r->display, &r->shadow, r->held, 512));
    EXPECT(ST7920_ERROR_STATE, st7920_display_use_scroll(&r->display, &r->scroll, &scroll));
    r->config.mode = MODE_MARKS;
    rig_boot(r);
    EXPECT(ST7920_ERROR_SPACE, st7920_display_use_shadow(&r->display, &r->shadow, r->held, 511));
    EXPECT(ST7920_ERROR_SPACE, st7920_display_use_scroll(&r->display, &r->scroll, &scroll));
    EXPECT(ST7920_ERROR_UNSUPPORTED, st7920_display_flush_bands(&r->display, NULL, NULL, NULL));
    r->config.mode = MODE_NO_CANVAS;
    rig_boot(r);
    EXPECT(ST7920_ERROR_UNSUPPORTED,
           st7920_display_use_shadow(&r->display, &r->shadow, r->held, 512));
    EXPECT(ST7920_ERROR_UNSUPPORTED, st7920_display_use_scroll(&r->display, &r->scroll, &scroll));
    rig_close(r);
}

Test(flush, a_4_bit_bus_also_starts_with_its_low_lines_grounded)
{
    rig *r = rig_open((rig_config){.bus = BUS_4BIT, .low_lines_grounded = true});
    for (int start = 0; start < 2; start++) {
        rig_scribble(r);
        OK(st7920_display_start(&r->display));
        cr_assert(rig_shows(r, &r->canvas));
    }
    cr_assert_eq(st7920sim_count_problems(r->sim, ST7920SIM_PROBLEM_NOISE_SHOWN), 0);
    rig_close(r);
}

Test(flush, a_clear_wipes_foreign_dots_from_before_or_after_it)
{
    static const uint8_t dots[] = {0x5a, 0xa5};
    for (unsigned i = 0; i < 8; i++) {
        rig *r = rig_open((rig_config){.mode = i & 1 ? MODE_DIGEST : MODE_MARKS});
        rig_flush(r);
        if (i & 2) {
            st7920_canvas_clear(&r->canvas);
        }
        OK(i & 4 ? st7920_display_write(&r->display, 0, ST7920_RAM_GRAPHICS, 3 * 16 + 2, dots, 1)
                 : st7920_display_write_run(&r->display, &(st7920_run){3, 2, 1, 0}, dots));
        if (!(i & 2)) {
            rig_flush(r);
            cr_assert_eq(rig_chip(r)->gdram[3][2], 0x5aa5);
            st7920_canvas_clear(&r->canvas);
        }
        rig_flush(r);
        rig_check(r);
        st7920_canvas_clear(&r->canvas);
        cr_assert_eq(rig_flush(r), 0);
        rig_close(r);
    }
}
