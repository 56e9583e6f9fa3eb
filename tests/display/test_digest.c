#include <stdlib.h>
#include <string.h>

#include "../../bench/wire/scene.h"
#include "cpu/checksum.h"
#include "rig.h"
#include "st7920gfx/fonts.h"
#include "st7920gfx/text.h"

_Static_assert(2 * ST7920_DIGEST_WORDS(128, 64) <= 200, "the digest's stated size");

static void draw_twin(st7920_canvas *canvas, void *twin)
{
    rig_copy_picture(canvas, twin);
}

static unsigned show(rig *r, rig *twin)
{
    st7920_status status = ST7920_ERROR_STATE;
    st7920_display_first_band(&r->display);
    do {
        draw_twin(&r->canvas, twin);
    } while (st7920_display_next_band(&r->display, &status));
    OK(status);
    cr_assert(rig_shows(r, &twin->canvas), "%ux%u in %u rows", r->config.width, r->config.height,
              r->config.band_rows);
    return rig_take_transfers(r);
}

Test(digest, sends_only_what_changed_on_every_panel_in_bands_of_every_height)
{
    for (unsigned i = 0; i < 3 * 33; i++) {
        const struct rig_panel panel =
            i % 11 < RIG_PANELS && i < 80 ? rig_panels[i % 11] : (struct rig_panel){1 + i % 40, 32};
        rig *twin = rig_open((rig_config){panel.width, panel.height, .seed = i});
        rig *r = rig_open(
            (rig_config){panel.width, panel.height, .mode = MODE_DIGEST, .band_rows = i / 3});
        for (unsigned frame = 0; frame < 3; frame++) {
            rig_scribble(twin);
            show(r, twin);
            cr_assert_eq(show(r, twin), 0);
            st7920_canvas_draw_pixel(&twin->canvas, rng_below(&twin->random, panel.width),
                                     rng_below(&twin->random, panel.height));
            const unsigned sent = show(r, twin);
            cr_assert(sent != 0 && sent <= (i / 3 % 8 == 0 ? 8 * 4 : 7 * 34),
                      "%u transfers for a dot", sent);
        }
        rig_close(r);
        rig_close(twin);
    }
}

Test(digest, misses_nothing_in_the_scenes)
{
    static scene_frames frames;
    unsigned total = 0;
    for (const scene *which = scenes; which < scenes + SCENE_COUNT; which++) {
        cr_assert(scene_load(which, &frames));
        rig *r = rig_open((rig_config){.mode = MODE_DIGEST});
        for (int frame = 0; frame < SCENE_FRAMES; frame++) {
            scene_draw(&r->canvas, frames.bits[frame]);
            const unsigned sent = rig_flush(r);
            total += frame != 0 ? sent : 0;
            rig_check(r);
        }
        rig_close(r);
    }
    cr_assert_leq(total, 160784);
}

Test(digest, the_checksum_is_the_picture_modulo_a_prime_over_16_million)
{
    const uint64_t prime = 256 * (uint64_t)ST7920I_CHECKSUM_MULTIPLIER - 1;
    cr_assert_geq(prime, 16000000);
    for (uint64_t divisor = 2; divisor * divisor <= prime; divisor++) {
        cr_assert_neq(prime % divisor, 0);
    }
    rng random = {1};
    for (int round = 0; round < 1000; round++) {
        uint8_t bytes[16];
        memset(bytes, 0xff, sizeof bytes);
        rng_fill(&random, bytes, round % 17);
        uint64_t number = 0;
        uint64_t sum = st7920i_checksum_words(bytes, 2, 8);
        cr_assert_lt(sum, 0xf80000);
        for (int i = 15; i >= 0; i--) {
            number = (number * 256 + bytes[i]) % prime;
            sum = i != 0 ? sum * 256 % prime : sum;
        }
        cr_assert_eq(sum, number);
    }
}

/* Dots that go on add powers of two, and dots that go off take them away. A change of up to four
 * is missed only if two changes of up to two are equal modulo the prime, but not as numbers. */
Test(digest, no_change_of_up_to_four_dots_is_missed)
{
    const int32_t prime = 256 * ST7920I_CHECKSUM_MULTIPLIER - 1;
    uint8_t *seen = calloc(prime, 1);
    int32_t powers[130] = {1};
    for (int i = 1; i < 130; i++) {
        powers[i] = 2 * powers[i - 1] % prime;
    }
    seen[0] = 1;
    /* Each number has one form with no two powers side by side, which may need one more bit. */
    for (int high = 0; high <= 128; high++) {
        for (int low = -1; low < high - 1 || low == -1; low++) {
            for (int sign = low < 0 ? 1 : -1; sign <= 1; sign += 2) {
                const int32_t sum =
                    (powers[high] + (low < 0 ? 0 : sign * powers[low]) + prime) % prime;
                if (seen[sum]++ != 0 || seen[prime - sum]++ != 0) {
                    cr_assert_fail("bits %d and %d", high, low);
                }
            }
        }
    }
    free(seen);
}

static st7920_status discard(void *context, const st7920_transfer *transfer)
{
    (void)context, (void)transfer;
    return ST7920_OK;
}

/* A group that changes and keeps its sum would be missed, whatever else is drawn in it. */
static void check_digits(const st7920_font *font, int16_t x, int16_t y)
{
    enum {
        WORDS = 4,
        GROUPS = 8
    };
    static uint16_t memory[10][ST7920_CANVAS_WORDS(128, 64)];
    uint32_t sums[10][GROUPS][WORDS];
    for (int digit = 0; digit < 10; digit++) {
        st7920_canvas canvas;
        OK(st7920_canvas_init(
            &canvas,
            &(st7920_canvas_config){.memory = memory[digit], .memory_words = sizeof *memory / 2}));
        st7920_canvas_draw_text(&canvas, x, y, font, (char[]){'0' + digit, 0});
    }
    for (int at = 0; at < GROUPS * WORDS; at++) {
        const int first = at / WORDS % 4 * 8 * 16 + at / WORDS / 4 * 8 + at % WORDS;
        for (int digit = 0; digit < 10; digit++) {
            uint32_t *sum = &sums[digit][at / WORDS][at % WORDS];
            *sum = st7920i_checksum_words((const uint8_t *)&memory[digit][first], 32, 8);
            for (int other = 0; other < digit; other++) {
                const bool congruent =
                    (*sum - sums[other][at / WORDS][at % WORDS] + 16200959) % 16200959 == 0;
                for (int line = 0; line < 8 && congruent; line++) {
                    if (memory[digit][first + 16 * line] != memory[other][first + 16 * line]) {
                        cr_assert_fail("%d for %d at %d, %d", digit, other, x, y);
                    }
                }
            }
        }
    }
}

Test(digest, no_swap_of_one_digit_for_another_is_missed_at_any_position)
{
    const st7920_font *const fonts[] = {
        &st7920_font_4x6,         &st7920_font_5x7,         &st7920_font_6x10,
        &st7920_font_8x16,        &st7920_font_16x32,       &st7920_font_sans8,
        &st7920_font_sans8_bold,  &st7920_font_sans10,      &st7920_font_sans10_bold,
        &st7920_font_sans12,      &st7920_font_sans12_bold, &st7920_font_sans14,
        &st7920_font_sans14_bold, &st7920_font_sans18,      &st7920_font_sans18_bold,
        &st7920_font_sans24,      &st7920_font_sans24_bold, &st7920_font_cjk12,
        &st7920_font_gb12,        &st7920_font_gb16,        &st7920_font_gb24,
        &st7920_font_big5_16};
    for (size_t i = 0; i < sizeof fonts / sizeof(const st7920_font *); i++) {
        for (int16_t position = 0; position < 16 * 8; position++) {
            check_digits(fonts[i], position % 16, position / 16);
        }
    }
}

Test(digest, the_refresh_heals_a_miss)
{
    st7920_refresh refresh;
    rig *r = rig_open((rig_config){.mode = MODE_DIGEST});
    st7920_canvas_draw_pixel(&r->canvas, 0, 5);
    rig_flush(r);
    /* The prime, low byte first, down the first word. */
    static const uint8_t collision[] = {0xff, 0x34, 0xf7, 0x00};
    st7920_canvas_draw_bitmap(&r->canvas, 0, 0,
                              &(st7920_bitmap){.bits = collision, .width = 16, .height = 2},
                              ST7920_OPAQUE);
    cr_assert_eq(rig_flush(r), 0);
    OK(st7920_display_use_refresh(&r->display, &refresh, 1));
    for (unsigned left = st7920_display_get_healing_flushes(&r->display); left != 0; left--) {
        rig_flush(r);
    }
    rig_check(r);
    rig_close(r);
}

Test(digest, gives_way_to_a_shadow)
{
    rig *r = rig_open((rig_config){.mode = MODE_DIGEST});
    rig_scribble(r);
    rig_flush(r);
    OK(st7920_display_use_shadow(&r->display, &r->shadow, r->held, sizeof r->held / 2));
    rig_flush(r);
    st7920_canvas_draw_pixel(&r->canvas, 5, 5);
    st7920_canvas_mark_all(&r->canvas);
    cr_assert_eq(rig_flush(r), 4);
    rig_check(r);
    EXPECT(ST7920_ERROR_STATE, st7920_display_use_digest(&r->display, &r->digest, r->cells, 96));
    rig_close(r);
}

Test(digest, set_up_refuses_what_cannot_work)
{
    rig *r = rig_open((rig_config){0});
    st7920_display *display = &r->display;
    EXPECT(ST7920_ERROR_SPACE, st7920_display_use_digest(display, &r->digest, r->held, 95));
    EXPECT(ST7920_ERROR_SPACE, st7920_display_use_digest(display, &r->digest, NULL, 96));
    EXPECT(ST7920_ERROR_ARGUMENT, st7920_display_use_digest(display, &r->digest, r->memory, 96));
    OK(st7920_display_use_digest(display, &r->digest, r->held, 96));
    EXPECT(ST7920_ERROR_STATE, st7920_display_use_digest(display, &r->digest, r->held, 96));
    OK(st7920_display_init(display, &(st7920_display_config){.transport = {.transfer = discard}}));
    EXPECT(ST7920_ERROR_UNSUPPORTED, st7920_display_use_digest(display, &r->digest, r->held, 96));
    rig_close(r);
}
