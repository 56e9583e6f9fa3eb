/* Seeded sequences of calls, on every panel, bus and memory mode, with errors among them. After
 * each success the glass must equal that of a twin: a plain display that is sent everything. */
#include <string.h>

#include "film.h"

enum {
    SEQUENCES = 60, /* to a test */
    CALLS = 70
};

static rig *r, *twin;
static film films[2];
static bool has_text, has_stepper, has_shown[2], graphics, bytes_were_cut;
static st7920_rect changed; /* since the last flush of bands */
static st7920_refresh refresh;

static bool one_in(uint32_t n)
{
    return rng_one_in(&r->random, n);
}

static bool is_band(void)
{
    return r->config.band_rows != 0;
}

static bool scrolls(void)
{
    return r->config.mode == MODE_SCROLL || r->config.mode == MODE_FLIP;
}

static void compare(const char *after)
{
    st7920_canvas_mark_all(&twin->canvas);
    OK(st7920_display_flush(&twin->display));
    const st7920sim_picture *glass = st7920sim_get_glass(r->sim);
    if (memcmp(glass->dots, st7920sim_get_glass(twin->sim)->dots,
               (size_t)glass->width * glass->height) != 0) {
        cr_assert_fail("seed %u: wrong glass after %s; bus %d, mode %d, bands of %u",
                       r->config.seed, after, r->config.bus, r->config.mode, r->config.band_rows);
    }
}

static void draw_twin(st7920_canvas *canvas, void *context)
{
    (void)context;
    rig_copy_picture(canvas, twin);
}

static void redraw(void)
{
    changed = (st7920_rect){0, 0, 256, 64};
    if (!is_band()) {
        st7920_canvas_clear(&r->canvas);
        draw_twin(&r->canvas, NULL);
    }
}

static void scribble(void)
{
    twin->random = r->random;
    rig_scribble(twin);
    if (!is_band()) {
        rig_scribble(r);
    }
    changed = (st7920_rect){0, 0, 256, 64};
}

/* Always the same few dots, so that pictures come back. */
static void toggle_a_dot(void)
{
    const int16_t y = rng_below(&r->random, 3) * 7;
    for (rig *each = twin; each != NULL; each = each == twin && !is_band() ? r : NULL) {
        st7920_canvas_set_ink(&each->canvas, ST7920_INK_XOR);
        st7920_canvas_draw_pixel(&each->canvas, 3, y);
    }
    changed = changed.width == 0 ? (st7920_rect){3, y, 1, 1} : (st7920_rect){0, 0, 256, 64};
}

static st7920_status flush_unchecked(void)
{
    st7920_status status = ST7920_OK;
    if (!is_band()) {
        status = st7920_display_flush(&r->display);
    } else if (one_in(2)) {
        status = st7920_display_flush_bands(&r->display, draw_twin, NULL, &changed);
    } else {
        st7920_display_first_band(&r->display);
        do {
            draw_twin(&r->canvas, NULL);
        } while (st7920_display_next_band(&r->display, &status));
    }
    changed.width = 0;
    return status;
}

static void flush(void)
{
    if (flush_unchecked() == ST7920_OK) {
        compare("a flush");
    }
}

/* Steps and chunks in any mix, with drawing between them. */
static void step(void)
{
    const bool draws = one_in(2);
    const uint32_t dma_in =
        r->config.bus <= BUS_SPI_CS_TIED_HIGH ? 1 + rng_below(&r->random, 9) : 0;
    for (unsigned left = one_in(2) ? rng_below(&r->random, 60) : 1500; left != 0; left--) {
        st7920_progress progress;
        const st7920_status status = dma_in != 0 && one_in(dma_in)
                                         ? rig_send_chunk(r, ST7920_CHUNK_MIN_BYTES, &progress)
                                         : rig_step(r, rng_range(&r->random, 1, 9), &progress);
        if (status == ST7920_OK && progress.done) {
            compare("a step");
            return;
        }
        if (draws && one_in(10)) {
            toggle_a_dot();
        }
    }
}

static void print(void)
{
    static const uint8_t glyphs[2][32] = {"any thirty-two bytes of a glyph", "and some others"};
    const uint8_t row = rng_below(&r->random, st7920_rom_text_get_rows(&r->text));
    const uint8_t column = rng_below(&r->random, 3) * 2;
    const unsigned which = rng_below(&r->random, 6);
    for (rig *each = twin; each != NULL; each = each == twin ? r : NULL) {
        if (which < 2) {
            OK(st7920_rom_text_set_glyph(&each->text, 1, glyphs[which]));
            OK(st7920_rom_text_put_code(&each->text, row, column, ST7920_ROM_GLYPH(1)));
        } else if (which == 2) {
            OK(st7920_rom_text_set_cursor(&each->text, row, column));
        } else {
            OK(st7920_rom_text_print(&each->text, row, column, &"abcde"[which - 3]));
        }
    }
}

static st7920_status apply_setting(st7920_display *display, unsigned which, unsigned n)
{
    switch (which) {
    case 0:
        return st7920_display_set_visible(display, n != 0);
    case 1:
        return st7920_display_set_graphics(display, graphics = n != 0);
    case 2:
        /* A reversed line moves with the scroll address, so the twin's would be elsewhere. */
        return st7920_display_set_reverse(display, 0, n / 2, n % 2 && !scrolls());
    case 3:
        return st7920_display_shift_text(display, n % 2);
    case 4:
        return n != 0 ? st7920_display_wake(display) : st7920_display_clear_text(display);
    default:
        return st7920_display_set_cursor_style(display, has_text ? n : ST7920_CURSOR_NONE);
    }
}

static void change_a_setting(void)
{
    const unsigned which = rng_below(&r->random, 6);
    const unsigned n = rng_below(&r->random, 4);
    OK(apply_setting(&twin->display, which, n));
    if (apply_setting(&r->display, which, n) != ST7920_OK) {
        OK(apply_setting(&r->display, which, n));
    }
}

static void start_again(void)
{
    const unsigned how = rng_below(&r->random, 5);
    const bool recoverable = r->config.has_reset || rig_chip(twin)->reversed == 0;
    if (how == 0 && has_stepper) {
        st7920_stepper_restart(&r->stepper);
        return;
    }
    if (how == 1 && recoverable && st7920_display_wake(&r->display) == ST7920_OK) {
        st7920sim_set_power(r->sim, false);
        st7920sim_set_power(r->sim, true);
    }
    const st7920_status status =
        how == 2 ? st7920_display_start(&r->display)
                 : st7920_display_recover(&r->display,
                                          how == 3 ? ST7920_RECOVERY_QUIET : ST7920_RECOVERY_FULL);
    if (status == ST7920_OK && !is_band()) {
        compare("a start or a recovery");
    }
}

static void play(void)
{
    const unsigned which = one_in(4);
    for (unsigned left = 1 + rng_below(&r->random, 3); left != 0; left--) {
        while (film_show_next(&films[which], r, NULL) != ST7920_OK) {
        }
        if (!has_shown[which]) {
            has_shown[which] = graphics = true;
            OK(st7920_display_set_graphics(&twin->display, true));
        }
        cr_assert(rig_chip(r)->graphics == graphics &&
                      rig_chip(r)->display_on == rig_chip(twin)->display_on,
                  "seed %u", r->config.seed);
    }
}

/* Only a shadow goes on believing that its own words are there. */
static void write_foreign_dots(void)
{
    if (r->config.mode == MODE_MARKS || r->config.mode == MODE_DIGEST) {
        const st7920_run run = {rng_below(&r->random, 32), 0, 1, 0};
        (void)st7920_display_write_run(&r->display, &run, (const uint8_t *)"\x5a\xa5");
        toggle_a_dot();
        (void)flush_unchecked();
        redraw();
    }
}

static void arm_an_error(void)
{
    const long within = one_in(2) ? 4 : one_in(2) ? 40 : 120;
    /* On the other buses, a byte that is cut off may be completed as any other. */
    if (r->config.bus <= BUS_SPI_CS_TIED_HIGH && one_in(2)) {
        r->fail_at = r->events + rng_below(&r->random, 12 * within);
        bytes_were_cut = true;
    } else {
        r->transfers_left = rng_below(&r->random, within);
    }
}

static void open_both(uint32_t seed)
{
    rng random = {seed + 1};
    const struct rig_panel panel = rig_panels[seed % RIG_PANELS];
    rig_config config = {panel.width, panel.height, .seed = seed};
    twin = rig_open(config);
    rig_flush(twin);
    config.mode = rng_below(&random, MODE_COUNT);
    /* Buses over pins are slow to simulate, so they come up less often. */
    config.bus = rng_below(&random, rng_one_in(&random, 3) ? BUS_COUNT : BUS_SERIAL_PINS);
    if (config.bus == BUS_SPI_CS_TIED_HIGH && st7920sim_get_chip(twin->sim, 1) != NULL) {
        config.bus = BUS_SPI;
    }
    if (config.bus < BUS_8BIT && rng_one_in(&random, 2)) {
        config.timing = (st7920_timing)ST7920_TIMING_FAST;
    }
    if ((config.mode == MODE_MARKS || config.mode == MODE_DIGEST) && rng_one_in(&random, 2)) {
        config.band_rows = rng_range(&random, 1, 32);
    }
    config.spi_hz = rng_range(&random, 2, 16) * 100000;
    config.has_reset = rng_one_in(&random, 2);
    config.early_revision = rng_one_in(&random, 3);
    r = rig_open(config);

    has_stepper = !is_band() && !one_in(4);
    if (has_stepper) {
        OK(st7920_display_use_stepper(&r->display, &r->stepper));
        OK(st7920_stepper_set_spi_hz(&r->stepper, config.spi_hz));
    }
    has_text = !scrolls() && one_in(2);
    if (has_text) {
        rig_use_text(r, (st7920_rom_text_config){0});
        rig_use_text(twin, (st7920_rom_text_config){0});
    }
    if (one_in(3)) {
        OK(st7920_display_use_refresh(&r->display, &refresh, rng_range(&r->random, 1, 9)));
    }
    film_open(&films[0], r, 0);
    film_open(&films[1], r, rng_range(&r->random, 1, 63));
    graphics = true;
    has_shown[0] = has_shown[1] = bytes_were_cut = false;
}

static void run_sequence(uint32_t seed)
{
    static void (*const calls[])(void) = {scribble,
                                          toggle_a_dot,
                                          toggle_a_dot,
                                          redraw,
                                          flush,
                                          flush,
                                          step,
                                          step,
                                          step,
                                          print,
                                          change_a_setting,
                                          change_a_setting,
                                          start_again,
                                          play,
                                          arm_an_error,
                                          write_foreign_dots};
    open_both(seed);
    for (unsigned left = CALLS; left != 0; left--) {
        void (*const call)(void) = calls[rng_below(&r->random, sizeof calls / sizeof *calls)];
        const bool armed = r->transfers_left >= 0 || r->fail_at >= r->events;
        if ((call != step || has_stepper) && (call != print || has_text) &&
            (call != arm_an_error || !armed)) {
            call();
        }
    }
    r->fail_at = r->transfers_left = NEVER;
    OK(flush_unchecked());
    compare("the last flush");
    /* A start from an unknown state cannot avoid changing two modes at once. */
    for (st7920sim_problem kind = 0; kind <= ST7920SIM_PROBLEM_PIN_TIMING; kind++) {
        const bool excused = kind == ST7920SIM_PROBLEM_MODE_CHANGE ||
                             kind == ST7920SIM_PROBLEM_INCOMPLETE ||
                             (kind == ST7920SIM_PROBLEM_FRAMING && bytes_were_cut);
        cr_assert(excused || st7920sim_count_problems(r->sim, kind) == 0, "seed %u: problem %d",
                  seed, kind);
    }
    rig_close(r);
    rig_close(twin);
}

static void run_sequences(uint32_t first)
{
    for (uint32_t seed = first; seed < first + SEQUENCES; seed++) {
        run_sequence(seed);
    }
}

/* In parts, so that they run side by side. */
Test(any_order, the_glass_equals_a_plain_twins_1)
{
    run_sequences(0);
}

Test(any_order, the_glass_equals_a_plain_twins_2)
{
    run_sequences(SEQUENCES);
}

Test(any_order, the_glass_equals_a_plain_twins_3)
{
    run_sequences(2 * SEQUENCES);
}
