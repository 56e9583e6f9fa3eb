/* From frames, through the encoder and the player, to the simulator's glass. */
#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "screen/writers.h"
#include "st7920gfx/animation.h"
#include "st7920gfx/instructions.h"
#include "st7920gfx/recovery.h"
#include "st7920gfx/shapes.h"
#include "st7920sim.h"
#include "support/random.h"
#include "support/scratch.h"

#define SAMPLE "tests/animation/samples/version1"

/* A panel behind a transport that fails once, after `transfers_left` transfers. */
typedef struct rig {
    st7920sim *sim;
    st7920_display display;
    st7920_player player;
    long transfers_left;
} rig;

static st7920_status transfer_or_fail(void *context, const st7920_transfer *transfer)
{
    rig *panel = context;
    st7920_transport real = st7920sim_transport(panel->sim);
    return panel->transfers_left-- == 0 ? ST7920_ERROR_IO : real.transfer(real.context, transfer);
}

static void rig_init(rig *panel, st7920_display_config config)
{
    panel->sim = st7920sim_create(&(st7920sim_config){
        .width = config.width, .height = config.height, .timing = config.timing});
    panel->transfers_left = -1;
    config.transport = (st7920_transport){.transfer = transfer_or_fail, .context = panel};
    cr_assert_eq(st7920_display_init(&panel->display, &config), ST7920_OK);
}

static void rig_finish(rig *panel)
{
    cr_assert_str_empty(st7920sim_get_first_problem(panel->sim));
    st7920sim_destroy(panel->sim);
}

static bool glass_shows(rig *panel, const void *rows)
{
    const st7920sim_picture *glass = st7920sim_get_glass(panel->sim);
    const uint8_t *row = rows;
    for (int y = 0; y < glass->height; y++, row += (glass->width + 7) / 8) {
        for (int x = 0; x < glass->width; x++) {
            if (glass->dots[y * glass->width + x] != (row[x / 8] >> (7 - x % 8) & 1)) {
                return false;
            }
        }
    }
    return true;
}

/* Frames that scroll, come back, change a little or stay, so that every kind of step occurs. */
static screen_frames random_frames(rng *random, cli_size panel, size_t count)
{
    screen_frames frames = {.width = (int16_t)panel.width, .height = (int16_t)panel.height};
    size_t size = screen_frame_size(&frames);
    for (size_t i = 0; i < count; i++) {
        screen_frames_add(&frames, (uint16_t)rng_range(random, 200, UINT16_MAX));
        uint8_t *bits = frames.bits + i * size;
        rng_fill(random, bits, size);
        uint32_t kind = i < 2 ? 0 : rng_below(random, 5);
        if (kind == 1) {
            size_t shift = screen_stride(&frames) * (size_t)rng_range(random, 1, 8);
            memcpy(bits, bits - size + shift, size - shift);
        } else if (kind > 1) {
            memcpy(bits, bits - (kind == 2 ? 2 : 1) * size, size);
            for (int changes = kind == 3 ? 30 : 0; changes > 0; changes--) {
                bits[rng_below(random, (uint32_t)size)] ^= 0x80;
            }
        }
    }
    return frames;
}

static void play_three_times(const screen_frames *frames, const screen_options *options)
{
    os_buffer file;
    cr_assert(screen_write_animation(os_buffer_open(&file), frames, options));
    os_buffer_close(&file);
    const st7920_animation animation = {(uint8_t *)file.bytes, (uint32_t)file.size, ST7920_IN_RAM};
    const st7920_timing timings[] = {ST7920_TIMING_DATASHEET, ST7920_TIMING_FAST};
    rig panel;
    rig_init(&panel, (st7920_display_config){.width = (uint16_t)frames->width,
                                             .height = (uint16_t)frames->height,
                                             .timing = timings[options->timing]});
    cr_assert_eq(st7920_player_init(&panel.player, &panel.display, &animation), ST7920_OK);
    cr_assert_eq(st7920_player_get_frame_count(&panel.player), frames->count);
    for (size_t i = 0; i < 3 * frames->count; i++) {
        size_t number = i % frames->count;
        uint16_t delay_ms = 0;
        cr_assert_eq(st7920_player_show_next(&panel.player, &delay_ms), ST7920_OK);
        cr_assert(glass_shows(&panel, screen_frames_get(frames, number).bits), "%dx%d, showing %zu",
                  frames->width, frames->height, i);
        cr_assert_eq(delay_ms, frames->delays_ms[number]);
        cr_assert_eq(st7920_player_is_at_end(&panel.player), number + 1 == frames->count);
    }
    rig_finish(&panel);
    free(file.bytes);
}

Test(player, shows_every_frame_on_every_panel_with_and_without_scroll)
{
    static const cli_size panels[] = {{128, 64}, {122, 32}, {144, 32}, {256, 32},
                                      {192, 64}, {256, 64}, {9, 32}};
    rng random = {1};
    for (int round = 0; round < 7 * 12; round++) {
        screen_frames frames = random_frames(&random, panels[round % 7], (size_t)round / 7 + 1);
        screen_options options = {.quiet = true, .timing = (screen_timing)(round % 2)};
        play_three_times(&frames, &options);
        options.scroll = true;
        play_three_times(&frames, &options);
        screen_frames_free(&frames);
    }
}

static st7920_animation sample(void)
{
    size_t size = 0;
    const char *bytes = read_whole_file(SAMPLE ".anim", &size);
    return (st7920_animation){.bytes = (const uint8_t *)bytes, .size = (uint32_t)size};
}

static const char *sample_frame(int number)
{
    static const char *frames;
    frames = frames ? frames : read_whole_file(SAMPLE ".pbm", NULL);
    return frames + number % 3 * 1034 + 10;
}

/* The sample stands for users' files: never regenerate it. */
Test(player, plays_version_1_whichever_transfer_fails)
{
    const st7920_animation animation = sample();
    int failures = 1;
    for (long failing = 0; failures > 0; failing++) {
        rig panel;
        rig_init(&panel, (st7920_display_config){0});
        panel.transfers_left = failing;
        failures = 0;
        cr_assert_eq(st7920_player_init(&panel.player, &panel.display, &animation), ST7920_OK);
        for (int i = 0; i < 5; i++) {
            uint16_t delay_ms = 0;
            st7920_status status = st7920_player_show_next(&panel.player, &delay_ms);
            if (status == ST7920_ERROR_IO) {
                failures++;
                status = st7920_player_show_next(&panel.player, &delay_ms);
            }
            cr_assert(status == ST7920_OK && delay_ms == 300);
            cr_assert(glass_shows(&panel, sample_frame(i)), "transfer %ld, frame %d", failing, i);
        }
        cr_assert(failures == 1 || failing > 64);
        st7920sim_destroy(panel.sim);
    }
}

Test(player, shares_a_display_with_a_canvas)
{
    uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    st7920_canvas canvas;
    st7920_canvas_init(
        &canvas, &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / 2});
    st7920_canvas_draw_pixel(&canvas, 0, 0);
    const uint8_t one_dot[1024] = {0x80};
    const st7920_animation animation = sample();
    rig panel;
    rig_init(&panel, (st7920_display_config){.canvas = &canvas});
    for (int round = 0; round < 2; round++) {
        cr_assert_eq(st7920_player_init(&panel.player, &panel.display, &animation), ST7920_OK);
        for (int i = 0; !st7920_player_is_at_end(&panel.player); i++) {
            cr_assert_eq(st7920_player_show_next(&panel.player, NULL), ST7920_OK);
            cr_assert(glass_shows(&panel, sample_frame(i)));
        }
        if (round == 0) {
            cr_assert_eq(st7920_display_set_scroll_address(&panel.display, 0), ST7920_OK);
        }
        cr_assert_eq(st7920_display_flush(&panel.display), ST7920_OK);
        cr_assert(glass_shows(&panel, one_dot));
    }
    rig_finish(&panel);
}

Test(player, begins_again_when_the_chip_has_lost_its_frames)
{
    uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    st7920_canvas canvas;
    st7920_canvas_init(
        &canvas, &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / 2});
    const st7920_animation animation = sample();
    for (int with_canvas = 0; with_canvas < 2; with_canvas++) {
        rig panel;
        rig_init(&panel, (st7920_display_config){.canvas = with_canvas ? &canvas : NULL});
        cr_assert_eq(st7920_player_init(&panel.player, &panel.display, &animation), ST7920_OK);
        cr_assert_eq(st7920_player_show_next(&panel.player, NULL), ST7920_OK);
        if (with_canvas) {
            cr_assert_eq(st7920_display_flush(&panel.display), ST7920_OK);
        } else {
            st7920sim_set_power(panel.sim, false);
            st7920sim_set_power(panel.sim, true);
            cr_assert_eq(st7920_display_recover(&panel.display, ST7920_RECOVERY_FULL), ST7920_OK);
        }
        for (int i = 0; i < 4; i++) {
            cr_assert_eq(st7920_player_show_next(&panel.player, NULL), ST7920_OK);
            cr_assert(glass_shows(&panel, sample_frame(i)), "frame %d", i);
        }
        st7920sim_destroy(panel.sim);
    }
}

/* Plays two frames of the sample, cut to `size` and with one byte replaced. */
static st7920_status play_changed(uint32_t size, size_t offset, uint8_t value)
{
    uint8_t *bytes = memcpy(malloc(size), sample().bytes, size);
    bytes[offset] = value;
    rig panel;
    rig_init(&panel, (st7920_display_config){0});
    st7920_status status = st7920_player_init(&panel.player, &panel.display,
                                              &(st7920_animation){.bytes = bytes, .size = size});
    if (status != ST7920_OK) {
        cr_assert_eq(st7920_player_show_next(&panel.player, NULL), ST7920_ERROR_STATE);
    }
    for (int i = 0; i < 2 && status == ST7920_OK; i++) {
        status = st7920_player_show_next(&panel.player, NULL);
    }
    rig_finish(&panel);
    free(bytes);
    return status;
}

Test(player, refuses_what_it_cannot_play)
{
    uint32_t size = sample().size;
    cr_assert_eq(play_changed(size, 0, 'S'), ST7920_OK);
    cr_assert_eq(play_changed(size, 0, 'X'), ST7920_ERROR_FORMAT);
    cr_assert_eq(play_changed(size, 4, 2), ST7920_ERROR_VERSION);
    cr_assert_eq(play_changed(size, 5, 32), ST7920_ERROR_UNSUPPORTED);
    cr_assert_eq(play_changed(size, 6, 192), ST7920_ERROR_UNSUPPORTED);
    cr_assert_eq(play_changed(size, 8, 0), ST7920_ERROR_FORMAT, "no frames");
    cr_assert_eq(play_changed(size, 11, 1), ST7920_ERROR_FORMAT, "ends within the first frame");
    cr_assert_eq(play_changed(size, 16, 0x40), ST7920_ERROR_FORMAT, "no lower chip");
    cr_assert_eq(play_changed(size, 16, 0xc0), ST7920_ERROR_FORMAT, "no such step");
    cr_assert_eq(play_changed(size - 1, 0, 'S'), ST7920_ERROR_FORMAT);
    cr_assert_eq(play_changed(13, 0, 'S'), ST7920_ERROR_FORMAT);
}
