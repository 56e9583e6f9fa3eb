/* Flushes in steps and by DMA. */
#include "rig.h"
#include "st7920gfx/fonts.h"
#include "st7920gfx/text.h"

static const st7920_timing fast = ST7920_TIMING_FAST;

static rig *open_stepped(rig_config config)
{
    rig *r = rig_open(config);
    OK(st7920_display_use_stepper(&r->display, &r->stepper));
    return r;
}

static uint64_t count_sent(const rig *r)
{
    const st7920sim_counters counters = st7920sim_get_counters(r->sim);
    return counters.commands + counters.data;
}

/* Takes a step, waits as told, and returns whether the flush is done. */
static bool step(rig *r, uint16_t budget)
{
    st7920_progress progress;
    const uint64_t before = count_sent(r);
    r->longest_wait_us = 0;
    const st7920_status status = st7920_stepper_step(&r->stepper, budget, &progress);
    /* Buses over pins hold each level for a microsecond. */
    if (status != ST7920_OK || count_sent(r) - before > budget ||
        r->longest_wait_us > (r->config.bus >= BUS_SERIAL_PINS)) {
        cr_assert_fail("status %d, or over budget, or slept %u us", status, r->longest_wait_us);
    }
    st7920sim_wait_ns(r->sim, progress.wait_us * UINT64_C(1000));
    return progress.done;
}

static unsigned finish(rig *r, uint16_t budget)
{
    unsigned steps = 1;
    for (; !step(r, budget); steps++) {
        if (steps > 20000) {
            cr_assert_fail("the flush never ends");
        }
    }
    return steps;
}

Test(stepper, starts_and_flushes_without_sleeping_while_the_program_draws)
{
    for (unsigned i = 0; i < BUS_COUNT * MODE_COUNT; i++) {
        const rig_bus bus = i % BUS_COUNT;
        rig *r = open_stepped(
            (rig_config){i % 3 == 0 && bus != BUS_SPI_CS_TIED_HIGH ? 160 : 128, 64, bus,
                         i / BUS_COUNT, bus < BUS_8BIT ? fast : (st7920_timing){0},
                         .spi_hz = i % 3 * 300000, .seed = i, .has_reset = i % 5 < 2});
        for (unsigned turn = 0; turn < 1500; turn++) {
            if (rng_one_in(&r->random, 60)) {
                rig_scribble(r);
            }
            if (step(r, rng_range(&r->random, 1, 9))) {
                rig_check(r);
            }
        }
        finish(r, 5);
        rig_check(r);
        rig_close(r);
    }
}

Test(stepper, sends_what_a_blocking_flush_would)
{
    rig *blocking = rig_open((rig_config){.mode = MODE_SCROLL});
    rig *r = open_stepped(blocking->config);
    for (unsigned frame = 0; frame < 20; frame++) {
        rig_scribble(blocking);
        rig_scribble(r);
        finish(r, 1);
        cr_assert_eq(rig_take_transfers(r), rig_flush(blocking));
    }
    cr_assert_eq(st7920sim_get_time_ns(r->sim), st7920sim_get_time_ns(blocking->sim));
    cr_assert_eq(finish(r, 1), 1);
    rig_close(blocking);
    rig_close(r);
}

Test(stepper, a_slow_bus_uses_the_whole_budget)
{
    rig *r = open_stepped((rig_config){.spi_hz = 200000});
    finish(r, 100);
    st7920_canvas_mark_all(&r->canvas);
    cr_assert_eq(finish(r, 100), 32 * 34 / 100 + 1);
    rig_check(r);
    rig_close(r);
}

Test(stepper, no_row_starves)
{
    for (rig_mode mode = MODE_MARKS; mode < MODE_COUNT; mode++) {
        rig *r = open_stepped((rig_config){.mode = mode});
        st7920_canvas_set_ink(&r->canvas, ST7920_INK_XOR);
        for (unsigned turn = 0; turn < 4000; turn++) {
            st7920_canvas_draw_pixel(&r->canvas, rng_range(&r->random, 0, 127), turn % 3);
            if (turn == 1000) {
                st7920_canvas_draw_pixel(&r->canvas, 0, 63);
            }
            step(r, 1);
        }
        cr_assert(st7920sim_get_glass(r->sim)->dots[63 * 128], "mode %d", mode);
        rig_close(r);
    }
}

Test(stepper, blocking_calls_may_come_between_any_two_steps)
{
    for (unsigned seed = 0; seed < 24; seed++) {
        rig *r =
            open_stepped((rig_config){.mode = seed % MODE_COUNT, .seed = seed, .has_reset = true});
        for (unsigned turn = 0; turn < 10; turn++) {
            st7920_progress progress = {0};
            rig_scribble(r);
            for (unsigned left = turn == 0 ? seed : rng_below(&r->random, 200); left != 0; left--) {
                step(r, 1);
            }
            OK(st7920_stepper_step(&r->stepper, 1, &progress));
            if (rng_one_in(&r->random, 3)) {
                OK(st7920_display_flush(&r->display));
                rig_check(r);
            } else {
                OK(st7920_display_set_visible(&r->display, true));
            }
        }
        finish(r, 1);
        rig_check(r);
        rig_close(r);
    }
}

Test(stepper, an_error_at_any_step_is_made_good)
{
    for (long at = 0; at < 400; at++) {
        rig *r = open_stepped((rig_config){32, 32, .mode = at % MODE_COUNT, .seed = at});
        st7920_progress progress = {0};
        r->fail_at = at;
        rig_scribble(r);
        while (st7920_stepper_step(&r->stepper, 1, &progress) == ST7920_OK) {
            st7920sim_wait_ns(r->sim, progress.wait_us * UINT64_C(1000));
        }
        finish(r, 1);
        cr_assert(rig_shows(r, &r->canvas), "failure at byte %ld", at);
        cr_assert_eq(st7920sim_count_problems(r->sim, ST7920SIM_PROBLEM_NOISE_SHOWN), 0);
        rig_close(r);
    }
}

Test(stepper, carries_rom_text_and_the_refresh_and_restarts)
{
    static const uint8_t glyph[32];
    st7920_refresh refresh;
    rig *r = open_stepped((rig_config){256, 64, .early_revision = true});
    rig_use_text(r, (st7920_rom_text_config){0});
    OK(st7920_display_use_refresh(&r->display, &refresh, 40));
    OK(st7920_rom_text_set_glyph(&r->text, 0, glyph));
    for (uint8_t row = 0; row < 4; row++) {
        step(r, 1);
        OK(st7920_rom_text_print(&r->text, row, 0, "text"));
        finish(r, 1);
    }
    st7920sim_set_power(r->sim, false);
    st7920sim_set_power(r->sim, true);
    st7920_stepper_restart(&r->stepper);
    finish(r, 1);
    for (int row = 0; row < 4; row++) {
        st7920_canvas_draw_text(&r->canvas, 0, 16 * row, &st7920_font_gb16, "text");
    }
    rig_check(r);
    EXPECT(ST7920_ERROR_STATE, st7920_display_use_stepper(&r->display, &r->stepper));
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_stepper_step(&r->stepper, 0, &(st7920_progress){0}));
    rig_close(r);
}

static size_t send_by_dma(rig *r, size_t size)
{
    st7920_progress progress;
    r->dma_bytes = 0;
    do {
        OK(rig_send_chunk(r, size, &progress));
    } while (!progress.done);
    return r->dma_bytes;
}

Test(dma, the_stream_paces_itself_at_the_stated_clock)
{
    const struct {
        st7920_timing timing;
        uint32_t hz, frame_bytes;
    } cases[] = {{{0}, 222222, 32 * (2 + 2 * 34)},
                 {fast, 800000, 32 * (6 + 2 * 34)},
                 {{4, 64, 200}, 1600000, 32 * (22 + 2 * 34)}};
    for (unsigned i = 0; i < 3 * MODE_COUNT; i++) {
        rig *r = open_stepped((rig_config){i % 2 != 0 ? 192 : 128, 64, .mode = i / 3,
                                           .timing = cases[i % 3].timing, .spi_hz = cases[i % 3].hz,
                                           .seed = i, .has_reset = i % 4 == 0});
        cr_assert_eq(st7920_stepper_get_spi_hz(&r->stepper), cases[i % 3].hz);
        for (unsigned frame = 0; frame < 6; frame++) {
            rig_scribble(r);
            send_by_dma(r, frame % 2 != 0 ? 4096 : ST7920_CHUNK_MIN_BYTES + frame);
            rig_check(r);
        }
        cr_assert_eq(send_by_dma(r, 4096), 0);
        if (r->config.mode == MODE_MARKS) {
            st7920_canvas_mark_all(&r->canvas);
            const size_t sent = send_by_dma(r, 4096);
            cr_assert(r->config.width != 128 || sent == cases[i % 3].frame_bytes);
        }
        cr_assert_eq(r->events, 0, "the transport sent bytes");
        EXPECT(ST7920_ERROR_SPACE,
               st7920_stepper_encode(&r->stepper, (uint8_t[63]){0}, 63, &(st7920_chunk){0}));
        rig_close(r);
    }
}

Test(dma, the_stream_is_padded_to_the_real_clock)
{
    const uint32_t clocks[] = {1, 100000, 281250, 1125000, 2000000, 2500000};
    const st7920_timing timings[] = {{0}, fast, {255, 255, 255}};
    for (unsigned i = 0; i < 6 * 3; i++) {
        const uint32_t hz = clocks[i / 3];
        rig *r = open_stepped((rig_config){.timing = timings[i % 3], .spi_hz = hz});
        EXPECT(ST7920_ERROR_ARGUMENT, st7920_stepper_set_spi_hz(&r->stepper, 2500001));
        OK(st7920_stepper_set_spi_hz(&r->stepper, hz));
        cr_assert_eq(st7920_stepper_get_spi_hz(&r->stepper), hz);
        rig_scribble(r);
        send_by_dma(r, ST7920_CHUNK_MIN_BYTES);
        rig_check(r);
        if (hz == 2000000 && i % 3 == 0) {
            st7920_canvas_mark_all(&r->canvas);
            cr_assert_eq(send_by_dma(r, 4096), 32 * 34 * 72 / 4, "a byte takes 4 us");
        }
        rig_close(r);
    }
}

Test(dma, the_refresh_leaves_the_transport_alone)
{
    st7920_refresh refresh;
    rig *r = open_stepped((rig_config){.spi_hz = 222222});
    OK(st7920_display_use_refresh(&r->display, &refresh, 1));
    send_by_dma(r, 64);
    r->transfers_left = 0;
    for (unsigned frame = 0; frame < 100; frame++) {
        rig_scribble(r);
        send_by_dma(r, 64);
    }
    rig_check(r);
    rig_close(r);
}

Test(dma, a_step_may_follow_a_chunk_at_once)
{
    rig *r = open_stepped((rig_config){.timing = fast, .spi_hz = 800000});
    rig_flush(r);
    st7920_canvas_draw_pixel(&r->canvas, 0, 0);
    send_by_dma(r, 64);
    st7920_canvas_draw_pixel(&r->canvas, 1, 1);
    finish(r, 1);
    rig_check(r);
    rig_close(r);
}

Test(stepper, a_flush_finishes_the_last_row_from_any_point)
{
    for (unsigned i = 0; i < 18 * MODE_COUNT; i++) {
        rig *r = open_stepped((rig_config){.mode = i % MODE_COUNT});
        rig_flush(r);
        st7920_canvas_draw_hline(&r->canvas, 0, 31, 128);
        for (unsigned left = i / MODE_COUNT; left != 0; left--) {
            step(r, 1);
        }
        rig_flush(r);
        rig_check(r);
        rig_close(r);
    }
}

Test(stepper, is_not_done_until_the_cursor_is_in_place)
{
    rig *r = open_stepped((rig_config){0});
    rig_use_text(r, (st7920_rom_text_config){0});
    OK(st7920_rom_text_set_cursor(&r->text, 1, 4));
    rig_flush(r);
    OK(st7920_display_set_cursor_style(&r->display, ST7920_CURSOR_UNDERLINE));
    finish(r, 1);
    cr_assert_eq(rig_chip(r)->address, 0x12);
    rig_close(r);
}

Test(stepper, shows_no_noise_after_a_first_flush_that_failed)
{
    for (rig_mode mode = MODE_MARKS; mode < MODE_COUNT; mode++) {
        rig *r = open_stepped((rig_config){.mode = mode});
        r->transfers_left = 40;
        EXPECT(ST7920_ERROR_IO, st7920_display_flush(&r->display));
        finish(r, 1);
        cr_assert(rig_shows(r, &r->canvas));
        cr_assert_eq(st7920sim_count_problems(r->sim, ST7920SIM_PROBLEM_NOISE_SHOWN), 0);
        rig_close(r);
    }
}
