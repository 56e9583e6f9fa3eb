/* Seeded faults, after each of which the glass must end up right. */
#include <string.h>

#include "rig.h"

static const rig_bus pin_buses[] = {BUS_SERIAL_PINS, BUS_SERIAL_PINS, BUS_8BIT, BUS_4BIT,
                                    BUS_4BIT_POLLED};

enum {
    PIN_BUSES = sizeof pin_buses / sizeof *pin_buses
};

/* Small changes that make a wrapped run, a bridged one and a plain one. Twice undoes them. */
static void toggle_dots(rig *r)
{
    static const st7920_point dots[] = {{0, 1}, {127, 33}, {20, 2}, {52, 2}, {70, 31}};
    st7920_canvas_set_ink(&r->canvas, ST7920_INK_XOR);
    for (size_t i = 0; i < sizeof dots / sizeof *dots; i++) {
        st7920_canvas_draw_pixel(&r->canvas, dots[i].x, dots[i].y);
    }
}

/* Fails one flush at each of its events in turn. Returns how many it has. */
static long fail_everywhere(rig *r, void (*change)(rig *), bool then_undo)
{
    for (long at = 0;; at++) {
        change(r);
        r->fail_at = r->events + at;
        const st7920_status status = st7920_display_flush(&r->display);
        const bool failed = r->events > r->fail_at;
        r->fail_at = NEVER;
        if (then_undo) {
            change(r);
        }
        if (status != (failed ? ST7920_ERROR_IO : ST7920_OK) ||
            st7920_display_flush(&r->display) != ST7920_OK || !rig_shows(r, &r->canvas)) {
            cr_assert_fail("bus %d, mode %d, event %ld", r->config.bus, r->config.mode, at);
        }
        if (!failed) {
            return at;
        }
    }
}

Test(faults, a_flush_may_fail_at_any_byte_or_edge)
{
    for (unsigned i = 0; i < BUS_COUNT * MODE_COUNT; i++) {
        const rig_bus bus = i % BUS_COUNT;
        const rig_mode mode = i / BUS_COUNT;
        if (bus >= BUS_SERIAL_PINS && mode != bus % MODE_COUNT) {
            continue;
        }
        rig *r = rig_open((rig_config){.bus = bus, .mode = mode});
        rig_scribble(r);
        rig_flush(r);
        toggle_dots(r);
        rig_flush(r);
        cr_assert_geq(fail_everywhere(r, toggle_dots, false), 4);
        if (bus < BUS_SERIAL_PINS) {
            fail_everywhere(r, toggle_dots, true);
        }
        rig_close(r);
    }
}

static void roll_up(rig *r)
{
    st7920_canvas_move_region(&r->canvas, &(st7920_rect){0, 0, 64, 32}, 0, -2);
    for (int dot = 0; dot < 40; dot++) {
        st7920_canvas_draw_pixel(&r->canvas, rng_range(&r->random, 0, 63), 30 + dot % 2);
    }
}

Test(faults, a_scroll_may_fail_at_any_byte)
{
    rig *r = rig_open((rig_config){64, 32, BUS_SPI_CS_TIED_HIGH, .mode = MODE_SCROLL});
    for (int frame = 0; frame < 16; frame++) {
        roll_up(r);
        rig_flush(r);
    }
    cr_assert_geq(fail_everywhere(r, roll_up, false), 2 * (2 * 10 + 1));
    rig_close(r);
}

Test(faults, the_start_up_and_a_whole_frame_may_fail_at_any_byte)
{
    for (long at = 0;; at++) {
        rig *r = rig_open(
            (rig_config){48, 32, .mode = at % MODE_COUNT, .seed = at, .has_reset = at % 3 == 0});
        rig_scribble(r);
        r->fail_at = at;
        const bool failed = st7920_display_flush(&r->display) == ST7920_ERROR_IO;
        OK(st7920_display_flush(&r->display));
        cr_assert(rig_shows(r, &r->canvas), "byte %ld", at);
        cr_assert_eq(st7920sim_count_problems(r->sim, ST7920SIM_PROBLEM_NOISE_SHOWN), 0);
        rig_close(r);
        if (!failed) {
            cr_assert_gt(at, 32 * 8 * 2);
            return;
        }
    }
}

/* Flushes through noisy wires until a glitch has struck. */
static void flush_through_noise(rig *r)
{
    r->glitch_one_in = r->config.bus == BUS_SERIAL_PINS ? 60 : 8;
    for (r->glitches = 0; r->glitches == 0;) {
        toggle_dots(r);
        (void)st7920_display_flush(&r->display); /* a spoilt busy flag can be a time-out */
    }
    r->glitch_one_in = 0;
}

/* Without the reset pin nothing can undo a stray Reverse, so the tests do it by hand. */
static void forgive_reverse(rig *r)
{
    for (int chip = 0; chip < 2; chip++) {
        if (st7920sim_get_chip(r->sim, chip) != NULL) {
            st7920sim_get_chip(r->sim, chip)->reversed = 0;
        }
    }
}

static void recover_from_noise(rig_config config, unsigned runs)
{
    rig *r = rig_open(config);
    unsigned damaged = 0;
    rig_flush(r);
    for (unsigned run = 0; run < runs; run++) {
        flush_through_noise(r);
        damaged += !rig_shows(r, &r->canvas);
        const st7920_status status = st7920_display_recover(&r->display, ST7920_RECOVERY_FULL);
        if (!config.has_reset) {
            forgive_reverse(r);
        }
        if (status != ST7920_OK || !rig_shows(r, &r->canvas)) {
            cr_assert_fail("bus %d, mode %d, run %u", config.bus, config.mode, run);
        }
    }
    cr_assert_gt(damaged, runs / 4, "the noise is too mild to prove anything");
    rig_close(r);
}

Test(faults, recovery_undoes_flipped_lost_and_extra_bits_10000_times)
{
    /* A narrow panel keeps this quick, and has all the same states. */
    for (unsigned i = 0; i < 40; i++) {
        recover_from_noise((rig_config){16, 32, pin_buses[i % PIN_BUSES], i % MODE_COUNT, .seed = i,
                                        .has_reset = i >= 20, .early_revision = i % 3 == 0},
                           250);
    }
}

Test(faults, recovery_undoes_noise_on_whole_panels)
{
    for (unsigned i = 0; i < 2 * RIG_PANELS; i++) {
        recover_from_noise((rig_config){rig_panels[i / 2].width, rig_panels[i / 2].height,
                                        pin_buses[i % PIN_BUSES], i % MODE_COUNT, .seed = i},
                           8);
    }
}

/* Any state at all, but for Reverse. */
static void scramble(rig *r)
{
    for (int which = 0; which < 2; which++) {
        st7920sim_chip *chip = st7920sim_get_chip(r->sim, which);
        if (chip == NULL) {
            continue;
        }
        bool *const flags[] = {&chip->eight_bit,       &chip->extended,   &chip->graphics,
                               &chip->scroll_selected, &chip->display_on, &chip->cursor,
                               &chip->blink,           &chip->increment,  &chip->shift_on_write,
                               &chip->standby,         &chip->asleep};
        for (size_t i = 0; i < sizeof flags / sizeof(bool *); i++) {
            *flags[i] = rng_one_in(&r->random, 2);
        }
        chip->asleep &= r->config.early_revision;
        chip->scroll = rng_below(&r->random, 64);
        chip->shift = rng_below(&r->random, 16);
        rng_fill(&r->random, chip->gdram, sizeof chip->gdram);
        rng_fill(&r->random, chip->ddram, sizeof chip->ddram);
        rng_fill(&r->random, chip->cgram, sizeof chip->cgram);
    }
}

static uint8_t good_glass[256 * 64];

static bool glass_is_good(rig *r)
{
    const st7920sim_picture *glass = st7920sim_get_glass(r->sim);
    return memcmp(good_glass, glass->dots, (size_t)glass->width * glass->height) == 0;
}

/* Graphics and, where the mode allows, text with a glyph, a cursor, a shift and a reversed line. */
static rig *open_busy_screen(rig_config config)
{
    static const uint8_t glyph[32] = "any thirty-two bytes of a glyph";
    rig *r = rig_open(config);
    rig_scribble(r);
    if (config.mode != MODE_SCROLL && config.mode != MODE_FLIP) {
        rig_use_text(r, (st7920_rom_text_config){0});
        OK(st7920_rom_text_print(&r->text, 0, 2, "Hot\nend"));
        OK(st7920_rom_text_set_glyph(&r->text, 2, glyph));
        OK(st7920_rom_text_put_code(&r->text, 1, 4, ST7920_ROM_GLYPH(2)));
        OK(st7920_rom_text_set_cursor(&r->text, 1, 6));
        OK(st7920_display_set_cursor_style(&r->display, ST7920_CURSOR_BOTH));
        OK(st7920_display_shift_text(&r->display, ST7920_DIRECTION_RIGHT));
        OK(st7920_display_set_reverse(&r->display, 0, 1, config.has_reset));
    }
    rig_flush(r);
    const st7920sim_picture *glass = st7920sim_get_glass(r->sim);
    memcpy(good_glass, glass->dots, (size_t)glass->width * glass->height);
    return r;
}

static rig_config vary(unsigned i)
{
    const struct rig_panel panel = rig_panels[i % RIG_PANELS];
    const rig_bus buses[] = {BUS_SPI, BUS_8BIT, BUS_4BIT};
    return (rig_config){panel.width,
                        panel.height,
                        buses[i % 3],
                        i / 3 % MODE_COUNT,
                        .seed = i,
                        .has_reset = i % 7 < 3,
                        .early_revision = i % 11 < 5};
}

Test(faults, recovery_restores_text_and_modes_from_any_state)
{
    for (unsigned i = 0; i < 60; i++) {
        rig *r = open_busy_screen(vary(i));
        scramble(r);
        rig_chip(r)->reversed = r->config.has_reset ? 5 : 0;
        OK(st7920_display_recover(&r->display, ST7920_RECOVERY_FULL));
        cr_assert(glass_is_good(r), "case %u", i);
        rig_close(r);
    }
}

Test(faults, a_panel_that_lost_power_comes_back_and_shows_no_noise)
{
    for (unsigned i = 0; i < 24; i++) {
        rig *r = open_busy_screen(vary(i));
        st7920sim_set_power(r->sim, false);
        st7920sim_set_power(r->sim, true);
        OK(st7920_display_recover(&r->display, ST7920_RECOVERY_FULL));
        cr_assert(glass_is_good(r), "case %u", i);
        cr_assert_eq(st7920sim_count_problems(r->sim, ST7920SIM_PROBLEM_NOISE_SHOWN), 0);
        cr_assert_eq(st7920sim_count_problems(r->sim, ST7920SIM_PROBLEM_TOO_EARLY), 0);
        rig_close(r);
    }
}

static void expect_good_glass(rig *r)
{
    if (r->events % 5 == 0 && !glass_is_good(r)) {
        cr_assert_fail("the glass flashed in mode %d", r->config.mode);
    }
}

Test(faults, a_quiet_recovery_never_disturbs_a_healthy_glass)
{
    for (rig_mode mode = MODE_MARKS; mode < MODE_COUNT; mode++) {
        rig *r = open_busy_screen((rig_config){.mode = mode, .has_reset = true});
        /* The cursor wanders and a shift is redone from home, so those two may be seen. */
        OK(st7920_display_set_cursor_style(&r->display, ST7920_CURSOR_NONE));
        OK(st7920_display_home(&r->display));
        memcpy(good_glass, st7920sim_get_glass(r->sim)->dots, (size_t)128 * 64);
        r->watch = expect_good_glass;
        OK(st7920_display_recover(&r->display, ST7920_RECOVERY_QUIET));
        rig_check_legal(r);
        rig_close(r);
    }
}

Test(faults, the_mcu_may_reset_in_mid_word_and_mid_nibble)
{
    for (rig_bus bus = BUS_SPI; bus <= BUS_4BIT; bus++) {
        rig *r = rig_open((rig_config){32, 32, bus, .mode = MODE_FLIP});
        r->stays_dead = true;
        for (long at = 0; at < (bus == BUS_SERIAL_PINS ? 250 : 100); at++) {
            r->fail_at = r->events + at;
            while (st7920_display_flush(&r->display) == ST7920_OK) {
                rig_scribble(r);
            }
            rig_boot(r);
            rig_scribble(r);
            OK(st7920_display_flush(&r->display));
            cr_assert(rig_shows(r, &r->canvas), "bus %d, event %ld", bus, at);
        }
        rig_close(r);
    }
}

static void flush_until_healed(rig *r)
{
    for (unsigned left = st7920_display_get_healing_flushes(&r->display); left != 0; left--) {
        /* A time-out from a spoilt busy flag is itself a cure, so it may happen once. */
        if (st7920_display_flush(&r->display) != ST7920_OK) {
            OK(st7920_display_flush(&r->display));
        }
    }
}

Test(refresh, heals_any_state_within_the_stated_flushes)
{
    for (unsigned i = 0; i < 48; i++) {
        st7920_refresh refresh;
        rig_config config = vary(i);
        config.has_reset = false;
        rig *r = open_busy_screen(config);
        OK(st7920_display_use_refresh(&r->display, &refresh, 1 + i % 5));
        for (unsigned left = i % 4 != 0 ? rng_below(&r->random, 40) : 0; left != 0; left--) {
            rig_flush(r);
        }
        if (i % 8 == 7) {
            st7920sim_set_power(r->sim, false);
            st7920sim_set_power(r->sim, true);
            st7920sim_wait_ns(r->sim, 50000000);
        } else {
            scramble(r);
        }
        flush_until_healed(r);
        forgive_reverse(r);
        cr_assert(glass_is_good(r), "case %u", i);
        rig_close(r);
    }
}

Test(refresh, heals_noise_on_the_wires)
{
    for (unsigned i = 0; i < PIN_BUSES * MODE_COUNT; i++) {
        st7920_refresh refresh;
        rig *r =
            rig_open((rig_config){32, 32, pin_buses[i % PIN_BUSES], i % MODE_COUNT, .seed = i});
        OK(st7920_display_use_refresh(&r->display, &refresh, 3));
        rig_flush(r);
        for (unsigned run = 0; run < 25; run++) {
            flush_through_noise(r);
            flush_until_healed(r);
            forgive_reverse(r);
            cr_assert(rig_shows(r, &r->canvas), "case %u, run %u", i, run);
        }
        rig_close(r);
    }
}

Test(refresh, is_cheap_and_cannot_be_seen)
{
    st7920_refresh refresh;
    rig *r = rig_open((rig_config){.timing = ST7920_TIMING_FAST});
    rig_scribble(r);
    rig_flush(r);
    cr_assert_eq(st7920_display_get_healing_flushes(&r->display), 0);
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_use_refresh(&r->display, &refresh, 0));
    OK(st7920_display_use_refresh(&r->display, &refresh, 1));
    EXPECT(ST7920_ERROR_STATE, st7920_display_use_refresh(&r->display, &refresh, 1));
    cr_assert_eq(st7920_display_get_healing_flushes(&r->display), 84);
    memcpy(good_glass, st7920sim_get_glass(r->sim)->dots, (size_t)128 * 64);
    r->watch = expect_good_glass;
    for (unsigned flush = 0; flush < 84; flush++) {
        const uint64_t before = st7920sim_get_time_ns(r->sim);
        cr_assert_leq(rig_flush(r), 35);
        cr_assert_leq(st7920sim_get_time_ns(r->sim) - before, 3000000);
    }
    rig_close(r);
}
