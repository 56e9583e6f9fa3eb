#include "rig.h"

#include <stdlib.h>

const struct rig_panel rig_panels[RIG_PANELS] = {{128, 64}, {122, 32}, {128, 32}, {144, 32},
                                                 {160, 32}, {192, 32}, {256, 32}, {160, 64},
                                                 {192, 64}, {256, 64}};

static bool is_dead(const rig *r)
{
    return r->stays_dead && r->fail_at != NEVER && r->events > r->fail_at;
}

static bool event_fails(rig *r)
{
    return is_dead(r) || r->events++ == r->fail_at;
}

static st7920_status send_bytes(void *context, const uint8_t *bytes, size_t count)
{
    rig *r = context;
    for (size_t i = 0; i < count; i++) {
        if (event_fails(r)) {
            return ST7920_ERROR_IO;
        }
        st7920sim_send(r->sim, bytes + i, 1);
    }
    if (r->watch != NULL) {
        r->watch(r);
    }
    return ST7920_OK;
}

static void wait_us(void *context, uint16_t us)
{
    rig *r = context;
    if (us == 0 || us > ST7920_TRANSFER_MAX_US) {
        cr_assert_fail("a wait of %u us", us);
    }
    r->longest_wait_us = us > r->longest_wait_us ? us : r->longest_wait_us;
    st7920sim_wait_ns(r->sim, us * UINT64_C(1000));
}

static void select_chips(void *context, uint8_t chips)
{
    rig *r = context;
    if (!is_dead(r)) {
        st7920sim_select(r->sim, chips);
    }
}

static void drive_reset(void *context, bool held)
{
    st7920sim_set_reset(((rig *)context)->sim, held);
}

static uint16_t glitch(rig *r, uint16_t levels)
{
    const uint16_t unclocked = levels & ~(ST7920_PIN_E | ST7920_PIN_E2);
    r->glitches++;
    switch (rng_below(&r->random, GLITCH_COUNT)) {
    case GLITCH_FLIP: {
        /* On a parallel bus, a data line or RS. */
        const unsigned line =
            r->config.bus == BUS_SERIAL_PINS ? ST7920_PIN_SID : 1U << rng_below(&r->random, 9);
        st7920sim_write_pins(r->sim, unclocked ^ line);
        st7920sim_write_pins(r->sim, levels ^ line);
        return unclocked ^ line;
    }
    case GLITCH_LOSE:
        return unclocked;
    default:
        st7920sim_write_pins(r->sim, levels);
        st7920sim_write_pins(r->sim, unclocked);
        return levels;
    }
}

static st7920_status write_pins(void *context, uint16_t levels)
{
    rig *r = context;
    if (event_fails(r)) {
        return ST7920_ERROR_IO;
    }
    if (r->glitch_one_in != 0 && (levels & (ST7920_PIN_E | ST7920_PIN_E2)) != 0 &&
        rng_one_in(&r->random, r->glitch_one_in)) {
        levels = glitch(r, levels);
    }
    st7920sim_write_pins(r->sim, levels);
    return ST7920_OK;
}

static uint8_t read_pins(void *context)
{
    return st7920sim_read_pins(((rig *)context)->sim);
}

static st7920_transport connect(rig *r)
{
    const rig_config *config = &r->config;
    r->serial = (st7920_serial){
        .send = send_bytes,
        .wait = wait_us,
        .select = config->bus != BUS_SPI_CS_TIED_HIGH ? select_chips : NULL,
        .reset = config->has_reset ? drive_reset : NULL,
        .context = r,
        .byte_us = config->spi_hz != 0 ? ST7920_SERIAL_BYTE_US(config->spi_hz) : 0,
        .sync_every_byte = config->bus == BUS_SPI_SYNC_EVERY_BYTE,
    };
    r->pins = (st7920_pins){
        .write = write_pins,
        .wait = wait_us,
        .read = read_pins,
        .context = r,
        .poll_busy = config->bus == BUS_8BIT_POLLED || config->bus == BUS_4BIT_POLLED,
        .has_reset = config->has_reset,
    };
    if (config->bus < BUS_SERIAL_PINS) {
        return st7920_serial_transport(&r->serial);
    }
    if (config->bus == BUS_SERIAL_PINS) {
        return st7920_pins_serial_transport(&r->pins);
    }
    return config->bus < BUS_4BIT ? st7920_pins_8bit_transport(&r->pins)
                                  : st7920_pins_4bit_transport(&r->pins);
}

static st7920_status transfer_or_fail(void *context, const st7920_transfer *transfer)
{
    rig *r = context;
    if (r->transfers_left < 0 || r->transfers_left-- != 0) {
        return r->bus.transfer(r->bus.context, transfer);
    }
    if (transfer->operation == ST7920_OP_DATA && transfer->count > 1) {
        st7920_transfer half = *transfer;
        half.count /= 2;
        OK(r->bus.transfer(r->bus.context, &half));
    }
    return ST7920_ERROR_IO;
}

void rig_boot(rig *r)
{
    const rig_config *config = &r->config;
    r->fail_at = r->transfers_left = NEVER;
    st7920_transport transport = r->bus = connect(r);
    transport.transfer = transfer_or_fail;
    transport.context = r;
    OK(st7920_canvas_init(&r->canvas,
                          &(st7920_canvas_config){config->width, config->height, r->memory,
                                                  sizeof r->memory / 2, config->band_rows}));
    const st7920_display_config display = {
        .transport = transport,
        .canvas = config->mode != MODE_NO_CANVAS ? &r->canvas : NULL,
        .width = config->width,
        .height = config->height,
        .timing = config->timing,
        .early_revision = config->early_revision,
    };
    OK(st7920_display_init(&r->display, &display));
    if (config->mode == MODE_SHADOW) {
        OK(st7920_display_use_shadow(&r->display, &r->shadow, r->held, sizeof r->held / 2));
    } else if (config->mode == MODE_DIGEST) {
        /* At the end of the rig, where the sanitizer guards it. */
        const size_t words = ST7920_DIGEST_WORDS(r->canvas.last_x + 1, r->canvas.last_y + 1);
        OK(st7920_display_use_digest(&r->display, &r->digest, r->sums + sizeof r->sums / 2 - words,
                                     words));
    } else if (config->mode == MODE_SCROLL || config->mode == MODE_FLIP) {
        const st7920_scroll_config scroll = {r->held, sizeof r->held / 2,
                                             config->mode == MODE_FLIP ? ST7920_SCROLL_FLIP
                                                                       : ST7920_SCROLL_CHEAPEST};
        OK(st7920_display_use_scroll(&r->display, &r->scroll, &scroll));
    }
}

rig *rig_open(rig_config config)
{
    rig *r = malloc(sizeof *r);
    cr_assert_not_null(r);
    *r = (rig){.config = config, .random = {config.seed + 1}};
    rng_fill(&r->random, r->held, sizeof r->held);
    r->sim = st7920sim_create(&(st7920sim_config){
        .width = config.width,
        .height = config.height,
        .bus = config.bus < BUS_8BIT   ? ST7920SIM_BUS_SERIAL
               : config.bus < BUS_4BIT ? ST7920SIM_BUS_8BIT
                                       : ST7920SIM_BUS_4BIT,
        .rom = config.rom,
        .timing = config.timing,
        .early = ST7920SIM_EARLY_DROP,
        .spi_hz = config.spi_hz,
        .seed = config.seed,
        .has_reset = config.has_reset,
        .early_revision = config.early_revision,
        .low_voltage = config.spi_hz <= 1600000,
        .low_lines_grounded = config.low_lines_grounded,
    });
    cr_assert_not_null(r->sim);
    rig_boot(r);
    return r;
}

void rig_close(rig *r)
{
    st7920sim_destroy(r->sim);
    free(r);
}

void rig_use_text(rig *r, st7920_rom_text_config config)
{
    config.memory = r->cells;
    config.memory_words = sizeof r->cells / 2;
    OK(st7920_display_use_rom_text(&r->display, &r->text, &config));
}

st7920sim_chip *rig_chip(rig *r)
{
    return st7920sim_get_chip(r->sim, 0);
}

void rig_scribble(rig *r)
{
    st7920_canvas *canvas = &r->canvas;
    rng *random = &r->random;
    const st7920_rect all = {0, 0, st7920_canvas_get_width(canvas),
                             st7920_canvas_get_height(canvas)};
    if (rng_one_in(random, 8)) {
        st7920_canvas_clear(canvas);
    } else if (rng_one_in(random, 4)) {
        st7920_canvas_move_region(canvas, &all, 0, rng_range(random, -12, 12));
    }
    st7920_canvas_set_ink(canvas, ST7920_INK_XOR);
    for (int left = rng_range(random, 1, 4); left != 0; left--) {
        const int16_t x = rng_range(random, 0, all.width - 1);
        const int16_t y = rng_range(random, 0, all.height - 1);
        st7920_canvas_draw_circle(canvas, x, y, rng_range(random, 0, 12));
    }
}

void rig_copy_picture(st7920_canvas *canvas, const rig *from)
{
    const int16_t width = st7920_canvas_get_width(&from->canvas);
    const bool folded = width == 128 && st7920_canvas_get_height(&from->canvas) == 64;
    const int16_t stride = folded ? 32 : (width + 15) / 16 * 2;
    const st7920_rect clip = st7920_canvas_get_clip(canvas);
    st7920_canvas_set_ink(canvas, ST7920_INK_SET);
    for (int16_t y = clip.y; y < clip.y + clip.height; y++) {
        const uint8_t *row =
            (const uint8_t *)from->memory + (folded ? y % 32 * stride + y / 32 * 16 : y * stride);
        st7920_canvas_draw_bitmap(canvas, 0, y,
                                  &(st7920_bitmap){.bits = row, .width = width, .height = 1},
                                  ST7920_TRANSPARENT);
    }
}

st7920_status rig_step(rig *r, uint16_t budget, st7920_progress *progress)
{
    const st7920_status status = st7920_stepper_step(&r->stepper, budget, progress);
    st7920sim_wait_ns(r->sim, progress->wait_us * UINT64_C(1000));
    return status;
}

st7920_status rig_send_chunk(rig *r, size_t size, st7920_progress *progress)
{
    uint8_t *buffer = malloc(size);
    st7920_chunk chunk;
    const st7920_status status = st7920_stepper_encode(&r->stepper, buffer, size, &chunk);
    if (chunk.length != 0) {
        st7920sim_select(r->sim, chunk.chips);
        st7920sim_send(r->sim, buffer, chunk.length);
    }
    st7920sim_wait_ns(r->sim, chunk.progress.wait_us * UINT64_C(1000));
    r->dma_bytes += chunk.length;
    *progress = chunk.progress;
    free(buffer);
    return status;
}

bool rig_shows(rig *r, const st7920_canvas *canvas)
{
    const st7920sim_picture *glass = st7920sim_get_glass(r->sim);
    for (int y = 0; y < glass->height; y++) {
        for (int x = 0; x < glass->width; x++) {
            if (glass->dots[y * glass->width + x] != st7920_canvas_get_pixel(canvas, x, y)) {
                return false;
            }
        }
    }
    return true;
}

void rig_check_legal(rig *r)
{
    cr_assert_eq(st7920sim_get_counters(r->sim).problems, 0, "bus %d, mode %d: %s", r->config.bus,
                 r->config.mode, st7920sim_get_first_problem(r->sim));
}

void rig_check(rig *r)
{
    rig_check_legal(r);
    cr_assert(rig_shows(r, &r->canvas), "wrong glass: %ux%u, bus %d, mode %d", r->config.width,
              r->config.height, r->config.bus, r->config.mode);
}

unsigned rig_take_transfers(rig *r)
{
    rig_check_legal(r);
    const st7920sim_counters counters = st7920sim_get_counters(r->sim);
    st7920sim_clear_counters(r->sim);
    return (unsigned)(counters.commands + counters.data);
}

unsigned rig_flush(rig *r)
{
    OK(st7920_display_flush(&r->display));
    return rig_take_transfers(r);
}
