/* Bytes on the wire for whole animations, at a fixed scroll address and with scrolling. */
#include "../../bench/wire/scene.h"
#include "rig.h"
#include "st7920gfx/fonts.h"
#include "st7920gfx/text.h"

typedef void frame_painter(st7920_canvas *canvas, int frame);

static scene_frames frames;

static void paint_scene(st7920_canvas *canvas, int frame)
{
    scene_draw(canvas, frames.bits[frame]);
}

static st7920_cost play(rig_config config, frame_painter *paint)
{
    rig *r = rig_open(config);
    paint(&r->canvas, 0);
    rig_flush(r);
    const uint64_t start = st7920sim_get_time_ns(r->sim);
    for (int frame = 1; frame < SCENE_FRAMES; frame++) {
        paint(&r->canvas, frame);
        OK(st7920_display_flush(&r->display));
        rig_check(r);
    }
    const st7920_cost cost = {rig_take_transfers(r),
                              (st7920sim_get_time_ns(r->sim) - start) / 1000};
    rig_close(r);
    return cost;
}

Test(scenes, shadow_mode_meets_the_floor)
{
    for (const scene *which = scenes; which < scenes + SCENE_COUNT; which++) {
        cr_assert(scene_load(which, &frames));
        cr_assert_eq(play((rig_config){.mode = MODE_SHADOW}, paint_scene).transfers, which->floor);
        cr_assert_eq(
            play((rig_config){.mode = MODE_SHADOW, .timing = ST7920_TIMING_FAST}, paint_scene).us,
            which->floor_us);
    }
}

Test(scenes, scrolling_goes_below_it)
{
    uint32_t total = 0;
    for (const scene *which = scenes; which < scenes + SCENE_COUNT; which++) {
        cr_assert(scene_load(which, &frames));
        const uint32_t sent = play((rig_config){.mode = MODE_SCROLL}, paint_scene).transfers;
        const uint32_t us =
            play((rig_config){.mode = MODE_SCROLL, .timing = ST7920_TIMING_FAST}, paint_scene).us;
        cr_assert_leq(sent, which->floor * 11 / 10, "%s", which->name);
        cr_assert_leq(us, which->floor_us * 11 / 10, "%s", which->name);
        cr_assert(strcmp(which->name, "credits") != 0 || sent <= 1300);
        cr_assert(strcmp(which->name, "log") != 0 || sent <= 7000);
        total += sent;
    }
    cr_assert_leq(total, 69000);
}

static void paint_list(st7920_canvas *canvas, int top, int seed)
{
    st7920_canvas_clear(canvas);
    for (int item = 0; item < 60; item++) {
        char label[48];
        snprintf(label, sizeof label, "%02d %x file_%d.gcode", item, (item + seed) * 7919,
                 item * seed);
        st7920_canvas_draw_text(canvas, 1, item * 10 - top, &st7920_font_6x10, label);
    }
}

static void paint_dragged_list(st7920_canvas *canvas, int frame)
{
    paint_list(canvas, 100 + frame * frame % 23 + (frame < 16 ? frame : 32 - frame) * 4, 3);
}

static void paint_list_in_a_window(st7920_canvas *canvas, int frame)
{
    paint_list(canvas, frame * 3, 5);
    st7920_canvas_fill_rect(canvas, 0, 0, 256, 7);
    st7920_canvas_fill_rect(canvas, st7920_canvas_get_width(canvas) - 3, frame, 3, 9);
}

static void paint_inverse_log(st7920_canvas *canvas, int frame)
{
    paint_list(canvas, frame / 2 * 10, 7);
    st7920_canvas_set_ink(canvas, ST7920_INK_XOR);
    st7920_canvas_fill_rect(canvas, 0, 0, 256, 64);
    st7920_canvas_set_ink(canvas, ST7920_INK_SET);
}

static void paint_two_screens(st7920_canvas *canvas, int frame)
{
    paint_list(canvas, 0, 1 + frame / 3 % 2 * 1000);
    st7920_canvas_fill_rect(canvas, 100, 5, frame, 2);
}

static void paint_rising_ball(st7920_canvas *canvas, int frame)
{
    st7920_canvas_clear(canvas);
    st7920_canvas_fill_circle(canvas, 64, 60 - 2 * frame, 40);
}

static void paint_slide_show(st7920_canvas *canvas, int frame)
{
    paint_list(canvas, 0, frame * 131);
}

static void paint_short_credits_after_a_clock(st7920_canvas *canvas, int frame)
{
    char label[24];
    const unsigned tick = 1 + (frame < 6 ? frame : 6);
    snprintf(label, sizeof label, "%08x%08x", tick * 0x13579bdU, tick * 0x2468ace1U);
    st7920_canvas_clear(canvas);
    st7920_canvas_draw_text(canvas, 20, frame < 6 ? 20 : 26 - frame, &st7920_font_6x10, label);
}

Test(scenes, a_small_scroll_is_found_soon_after_updates_that_had_none)
{
    cr_assert_lt(
        play((rig_config){.mode = MODE_SCROLL}, paint_short_credits_after_a_clock).transfers,
        play((rig_config){.mode = MODE_SHADOW}, paint_short_credits_after_a_clock).transfers * 2 /
            3);
}

/* The transfers for a row at datasheet timing: a gap of one word costs as much as a new run. */
static unsigned price_row(const int32_t *held, const uint16_t *wanted, unsigned length)
{
    unsigned words = 0;
    unsigned runs = 0;
    for (unsigned i = 0; i < length; i++) {
        const unsigned before = (i + length - 1) % length;
        words += held[i] != wanted[i];
        runs += held[i] != wanted[i] && ((i == 0 && length < 16) || held[before] == wanted[before]);
    }
    return 2 * words + 2 * (words != 0 && runs == 0 ? 1 : runs);
}

/* The reference: prices all 64 addresses for each frame, and takes the cheapest. */
static unsigned play_exhaustively(rig_config config, frame_painter *paint)
{
    rig *r = rig_open(config);
    const unsigned length = config.height == 64 ? 16 : (config.width + 15U) / 16;
    int32_t held[64][16];
    unsigned total = 0;
    unsigned current = 0;
    memset(held, 0xff, sizeof held);
    for (int frame = 0; frame < SCENE_FRAMES; frame++) {
        paint(&r->canvas, frame);
        unsigned least = UINT32_MAX;
        unsigned best = 0;
        for (unsigned address = 0; address < 64; address++) {
            unsigned price = address != current;
            for (unsigned y = 0; y < 32; y++) {
                price += price_row(held[(y + address) % 64], r->memory + y * length, length);
            }
            best = price < least ? address : best;
            least = price < least ? price : least;
        }
        current = best;
        total += frame != 0 ? least : 0;
        for (unsigned i = 0; i < 32 * length; i++) {
            held[(i / length + current) % 64][i % length] = r->memory[i];
        }
    }
    rig_close(r);
    return total;
}

Test(scenes, the_search_is_near_an_exhaustive_one_on_other_scenes)
{
    frame_painter *const painters[] = {paint_dragged_list, paint_list_in_a_window,
                                       paint_inverse_log,  paint_two_screens,
                                       paint_rising_ball,  paint_slide_show};
    for (size_t i = 0; i < 2 * sizeof painters / sizeof(frame_painter *); i++) {
        const rig_config config = {i % 2 != 0 ? 192 : 128, i % 2 != 0 ? 32 : 64,
                                   .mode = MODE_SCROLL};
        const unsigned sent = play(config, painters[i / 2]).transfers;
        const unsigned reference = play_exhaustively(config, painters[i / 2]);
        cr_expect_leq(sent, reference * 11 / 10, "case %zu: %u against %u", i, sent, reference);
    }
}

Test(scenes, screens_that_alternate_get_a_page_each)
{
    cr_assert_lt(play((rig_config){.mode = MODE_SCROLL}, paint_two_screens).transfers,
                 play((rig_config){.mode = MODE_SHADOW}, paint_two_screens).transfers / 3);
}

Test(scenes, stacked_chips_scroll_together)
{
    cr_assert_lt(play((rig_config){192, 64, .mode = MODE_SCROLL}, paint_dragged_list).transfers,
                 play((rig_config){192, 64, .mode = MODE_SHADOW}, paint_dragged_list).transfers /
                     2);
}

static st7920sim_chip before;

static void expect_shown_rows_untouched(rig *r)
{
    const st7920sim_chip *chip = rig_chip(r);
    for (unsigned y = 0; y < 32; y++) {
        const unsigned row = (y + before.scroll) % 64;
        if (memcmp(chip->gdram[row], before.gdram[row], sizeof chip->gdram[row]) != 0 &&
            (chip->scroll == before.scroll || r->config.mode == MODE_FLIP)) {
            cr_assert_fail("row %u changed while it showed", row);
        }
    }
    if (r->config.mode == MODE_FLIP && chip->scroll != before.scroll) {
        cr_assert(rig_shows(r, &r->canvas));
    }
}

Test(scenes, hidden_rows_are_written_first)
{
    for (rig_mode mode = MODE_SCROLL; mode <= MODE_FLIP; mode++) {
        rig *r = rig_open((rig_config){.mode = mode});
        paint_list_in_a_window(&r->canvas, 0);
        rig_flush(r);
        r->watch = expect_shown_rows_untouched;
        for (int frame = 1; frame < 6; frame++) {
            before = *rig_chip(r);
            paint_list_in_a_window(&r->canvas, frame);
            rig_flush(r);
            cr_assert_eq(rig_chip(r)->scroll, (before.scroll + (mode == MODE_FLIP ? 32 : 3)) % 64);
        }
        rig_close(r);
    }
}
