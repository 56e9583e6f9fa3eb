/* st7920gfx/glyph.h, with each kind of font. */
#include <criterion/criterion.h>
#include <string.h>

#include "st7920gfx.h"
#include "support/dot_art.h"
#include "support/u8g2_sheet.h"

static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
static st7920_canvas canvas;
static u8g2_sheet sheet;

/* Noise on a canvas or a band in any orientation, with any clip and ink; the same on the sheet. */
static st7920_rect invent_canvas(rng *random)
{
    static const st7920_ink inks[] = {ST7920_INK_CLEAR, ST7920_INK_SET, ST7920_INK_XOR};
    const uint8_t band_rows = rng_one_in(random, 3) ? 8 : 0;
    st7920_canvas_init(&canvas, &(st7920_canvas_config){.memory = memory,
                                                        .memory_words = sizeof memory / 2,
                                                        .band_rows = band_rows});
    st7920_canvas_select_band(&canvas, (uint8_t)(8 * rng_below(random, 8)));
    rng_fill(random, memory, 16 * (band_rows != 0 ? band_rows : 64U));
    if (rng_one_in(random, 2)) {
        st7920_canvas_set_orientation(&canvas, rng_below(random, 4), rng_one_in(random, 2));
    }
    const st7920_rect reach = st7920_canvas_get_clip(&canvas);
    for (int16_t y = reach.y; y < reach.y + reach.height; y++) {
        for (int16_t x = reach.x; x < reach.x + reach.width; x++) {
            sheet.dots[y][x] = st7920_canvas_get_pixel(&canvas, x, y);
        }
    }
    if (rng_one_in(random, 3)) {
        st7920_canvas_set_clip(
            &canvas, &(st7920_rect){rng_range(random, 0, 40), rng_range(random, 0, 40), 30, 30});
    }
    sheet.clip = st7920_canvas_get_clip(&canvas);
    sheet.color = rng_range(random, 0, 2);
    st7920_canvas_set_ink(&canvas, inks[sheet.color]);
    return reach;
}

static int16_t invent_coordinate(rng *random, int start, int length)
{
    if (rng_one_in(random, 20)) {
        return (int16_t)(rng_one_in(random, 2) ? rng_range(random, 32700, 32767)
                                               : rng_range(random, -32768, -32700));
    }
    return (int16_t)rng_range(random, start - 15, start + length + 15);
}

static void try_glyph(rng *random, const st7920_font *font, const u8g2_glyph *glyph)
{
    const st7920_rect reach = invent_canvas(random);
    const st7920_ink ink = st7920_canvas_get_ink(&canvas);
    const int16_t x = invent_coordinate(random, sheet.clip.x, sheet.clip.width);
    const int16_t y = invent_coordinate(random, sheet.clip.y, sheet.clip.height);
    st7920_pen pen = {font, x, y, rng_one_in(random, 2)};
    int quarters = 0;
    int scale = 1;
    if (rng_one_in(random, 3)) {
        st7920_canvas_draw_glyph(&canvas, &pen, glyph->code);
    } else if (rng_one_in(random, 2)) {
        quarters = rng_range(random, 0, 3);
        st7920_canvas_draw_turned_glyph(&canvas, &pen, glyph->code, quarters);
    } else {
        scale = rng_range(random, 1, 3);
        st7920_canvas_draw_scaled_glyph(&canvas, &pen, glyph->code, (uint8_t)scale);
    }
    u8g2_sheet_put_glyph(&sheet, x, y, glyph, pen.solid, quarters, scale);
    const int right[] = {glyph->advance * scale, 0, -glyph->advance, 0};
    const bool moved = pen.x == (int16_t)(x + right[quarters]) &&
                       pen.y == (int16_t)(y + right[(quarters + 3) % 4]);
    int wrong = 0;
    for (int16_t row = reach.y; row < reach.y + reach.height; row++) {
        for (int16_t column = reach.x; column < reach.x + reach.width; column++) {
            wrong += sheet.dots[row][column] != st7920_canvas_get_pixel(&canvas, column, row);
        }
    }
    const st7920_rect clip = st7920_canvas_get_clip(&canvas);
    cr_assert(wrong == 0 && moved && ink == st7920_canvas_get_ink(&canvas) &&
                  memcmp(&clip, &sheet.clip, sizeof clip) == 0,
              "%d wrong: %dx%d at (%d, %d), colour %d, solid %d, %d quarters, scale %d", wrong,
              glyph->width, glyph->height, x, y, sheet.color, pen.solid, quarters, scale);
}

Test(glyph_calls, draw_u8g2_arrays_in_every_way)
{
    static const int sizes[] = {7, 11, 20, 50, 128};
    rng random = {3};
    for (int round = 0; round < 40; round++) {
        const u8g2_model *model = u8g2_model_invent(&random, sizes[round % 5]);
        st7920_u8g2_font object;
        const st7920_font *font = st7920_u8g2_font_init(&object, model->array);
        for (int at = 0; at < model->count; at++) {
            try_glyph(&random, font, &model->glyphs[at]);
        }
    }
}

/* The dots of a glyph as st7920_canvas_draw_text shows them. */
static const u8g2_glyph *as_text(const st7920_font *font, char code)
{
    static u8g2_glyph glyph;
    st7920_glyph_box box;
    cr_assert(st7920_font_measure_glyph(font, (uint8_t)code, &box));
    glyph = (u8g2_glyph){(uint8_t)code,         box.width,   box.height, box.left,
                         -box.top - box.height, box.advance, {0}};
    st7920_canvas *page = dot_art_canvas();
    st7920_canvas_draw_text(page, 10, 10, font, (char[]){code, '\0'});
    for (int at = 0; at < box.width * box.height; at++) {
        glyph.dots[at] = st7920_canvas_get_pixel(page, 10 + box.left + at % box.width,
                                                 10 + font->ascent + box.top + at / box.width);
    }
    return &glyph;
}

Test(glyph_calls, draw_our_fonts_in_every_way)
{
    rng random = {4};
    for (int round = 0; round < 6 * 95; round++) {
        const st7920_font *font = round % 2 ? &st7920_font_sans18_bold : &st7920_font_basic;
        try_glyph(&random, font, as_text(font, (char)(' ' + round % 95)));
    }
}

Test(glyph_calls, search_the_fallbacks_and_skip_what_none_has)
{
    st7920_font chain = st7920_font_basic;
    chain.fallback = &st7920_font_4x6;
    st7920_pen pen = {.font = &chain, .y = 5, .solid = true};
    st7920_canvas *page = dot_art_canvas();
    st7920_glyph_box box = {.width = 77};
    cr_assert(!st7920_font_measure_glyph(&chain, 0x4E2D, &box) && box.width == 77);
    st7920_canvas_draw_glyph(page, &pen, 0x4E2D);
    st7920_canvas_draw_scaled_glyph(page, &pen, 0x4E2D, 2);
    st7920_canvas_draw_scaled_glyph(page, &pen, 0xB0, 0);
    cr_assert(pen.x == 4 && pen.y == 5);
    expect_dot_art(page, ".#.\n"
                         "#.#\n"
                         ".#.\n");
}
