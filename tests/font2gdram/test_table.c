/* The encoder against the library's look-up, and against the tool's own reader. */
#include <stdlib.h>
#include <string.h>

#include "common/bundled_fonts.h"
#include "font2gdram/read/readers.h"
#include "font2gdram/table_layout.h"
#include "font2gdram/write/table_encode.h"
#include "helpers.h"
#include "st7920gfx/encoding.h"
#include "st7920gfx/font_file.h"
#include "support/random.h"

enum {
    MAX_GLYPHS = 300,
    MAX_SIDE = 20
};

typedef struct sample {
    glyph shape;
    uint8_t bits[MAX_SIDE * 3];
} sample;

static uint32_t random_code(rng *random)
{
    switch (rng_below(random, 4)) {
    case 0:
        return (uint32_t)rng_range(random, ' ', '~');
    case 1:
        return 0x4E00 + rng_below(random, 400);
    case 2:
        return rng_below(random, 17) << 16 | (0x4E00 + rng_below(random, 4)); /* equal keys */
    default:
        return rng_below(random, CODE_LIMIT);
    }
}

static void make_sample(sample *out, uint32_t code, rng *random)
{
    glyph shape = {code, 12, {0, -10, 12, 12}, out->bits};
    if (rng_one_in(random, 3)) {
        shape.advance = rng_range(random, 0, 255);
        shape.box = (glyph_box){rng_range(random, -127, 100), rng_range(random, -127, 100),
                                rng_range(random, 0, MAX_SIDE), rng_range(random, 0, MAX_SIDE)};
    }
    rng_fill(random, out->bits, sizeof out->bits);
    out->shape = shape;
}

static bool same_dots(const probed_glyph *a, const probed_glyph *b)
{
    bool same = a->found && b->found && a->advance == b->advance;
    const probed_glyph *const both[] = {a, b};
    for (size_t i = 0; i < 2; i++) {
        for (int y = both[i]->top; y < both[i]->top + both[i]->height; y++) {
            for (int x = both[i]->left; x < both[i]->left + both[i]->width; x++) {
                same = same && probe_dot(a, x, y) == probe_dot(b, x, y);
            }
        }
    }
    return same;
}

static void check_table(const uint8_t *table, const sample *samples, size_t count)
{
    const st7920_font font = probe_font(table);
    for (size_t i = 0; i < count; i++) {
        const glyph *shape = &samples[i].shape;
        const probed_glyph given = {true,           shape->advance,   shape->box.left,
                                    shape->box.top, shape->box.width, shape->box.height,
                                    shape->bits};
        const probed_glyph found = probe_glyph(&font, shape->code);
        if (!same_dots(&given, &found)) {
            cr_assert_fail("U+%04X differs", shape->code);
        }
    }
    cr_assert_eq(probe_count(&font), count);
}

Test(table, random_fonts_come_back_whole)
{
    static sample samples[MAX_GLYPHS];
    rng random = {7};
    for (int run = 0; run < 20; run++) {
        typeface *face = typeface_new();
        size_t count = 0;
        for (uint32_t tries = rng_below(&random, run % 2 ? MAX_GLYPHS : 12); tries > 0; tries--) {
            const uint32_t code = random_code(&random);
            if (typeface_find(face, code) == NULL) {
                make_sample(&samples[count], code, &random);
                cr_assert(typeface_add(face, code, &samples[count++].shape));
            }
        }
        size_t size;
        uint8_t *table = table_encode(face, &size);
        check_table(table, samples, count);

        typeface *again = typeface_new();
        cr_assert(table_read(again, "table", table, size));
        size_t second_size;
        uint8_t *second = table_encode(again, &second_size);
        cr_assert(second_size == size && memcmp(second, table, size) == 0);
        free(second);
        free(table);
        typeface_free(again);
        typeface_free(face);
    }
}

Test(table, pairs_are_found_in_whatever_order_they_came)
{
    typeface *face = typeface_new();
    for (int i = 0; i < 100; i++) {
        const int scrambled = i * 37 % 100;
        typeface_add_pair(face, (kerning_pair){(uint16_t)(scrambled / 10 * 7000),
                                               (uint16_t)(scrambled % 10 * 7000),
                                               (int8_t)(scrambled - 50)});
    }
    size_t size;
    uint8_t *table = table_encode(face, &size);
    const st7920_font font = probe_font(table);
    for (uint32_t i = 0; i < 100; i++) {
        cr_assert_eq(probe_kerning(&font, i / 10 * 7000, i % 10 * 7000), (int)i - 50);
    }
    free(table);
    typeface_free(face);
}

/* Below 41 glyphs, the header weighs too much. */
Test(table, a_subset_costs_at_most_36_bytes_a_full_glyph)
{
    static const size_t counts[] = {41, 57, 64, 65, 89, 90, 200, 256, 257, 281, 1000, 4121};
    rng random = {3};
    uint8_t bits[32];
    memset(bits, 0xFF, sizeof bits);
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
        typeface *face = typeface_new();
        for (uint32_t n = 0; n < counts[i]; n++) {
            rng_fill(&random, bits + 2, 28);
            typeface_add(face, 0x4E00 + 5 * n, &(glyph){0, 16, {0, -14, 16, 16}, bits});
        }
        size_t size;
        free(table_encode(face, &size));
        cr_expect_leq(size, 36 * counts[i], "%zu glyphs take %zu bytes", counts[i], size);
        typeface_free(face);
    }
}

Test(table, a_bundled_font_converts_to_itself)
{
    for (const bundled_font *bundled = bundled_fonts; bundled->name != NULL; bundled++) {
        const run_result result = run_shell("font2gdram --font %s -f bin", bundled->name);
        cr_assert_eq(result.out_size, probe_size(bundled->font), "%s", bundled->name);
        cr_assert_eq(memcmp(result.out, bundled->font->source, result.out_size), 0);
    }
}

Test(table, native_keys)
{
    const st7920_font *gb16 = bundled_font_find("gb16")->font;
    const st7920_font gb = convert("--font gb16 --native GBK --text A啊\u00B5");
    cr_assert_str_eq(probe_characters(&gb), "A\U000FA6CC\U000FB0A1");
    const probed_glyph native = probe_glyph(&gb, ST7920_NATIVE_GB2312(0xB0A1));
    const probed_glyph unicode = probe_glyph(gb16, 0x554A);
    cr_assert(same_dots(&native, &unicode));
    const st7920_font big5 = convert("--font big5_16 --native big5 --text 功");
    cr_assert_str_eq(probe_characters(&big5), "\U0010A55C");
    expect_refusal("--font big5_16 --native gb2312 --text 溫", "no code for 1 character: U+6EAB");
}

static st7920_status read_memory(void *context, uint32_t address, uint8_t *bytes, size_t count)
{
    memcpy(bytes, (const uint8_t *)context + address, count);
    return ST7920_OK;
}

static void check_sample(const st7920_font *font)
{
    cr_assert_str_eq(probe_characters(font), "2LTg°一丁七万\U00020000");
    cr_assert_str_eq(probe_art(font, 'L'), "#....|#....|#....|#....|#....|####.|.....|.....|");
    cr_assert_str_eq(probe_art(font, 0x4E01), "....|....|....|....|#...|###.|....|....|");
    cr_assert_str_eq(probe_art(font, 0x20000), "..|..|..|..|..|..|.#|..|");
    cr_assert_eq(probe_kerning(font, 'L', 'T'), -1);
}

#include "samples/format1.c" /* NOLINT(bugprone-suspicious-include) */

Test(table, the_samples_of_format_1_still_open)
{
    check_sample(&format1);
    size_t size;
    const char *bytes = read_whole_file("tests/font2gdram/samples/format1.stgf", &size);
    st7920_font_file file;
    const st7920_font_storage storage = {read_memory, (void *)bytes, 0, (uint32_t)size};
    cr_assert_eq(st7920_font_file_open(&file, &storage), ST7920_OK);
    cr_assert_eq(st7920_font_file_verify(&file), ST7920_OK);
    const st7920_font font = convert("--font $ROOT/tests/font2gdram/samples/format1.stgf");
    check_sample(&font);
}

Test(table, the_checksum_is_that_of_gzip)
{
    const run_result result =
        run_shell("font2gdram --font 5x7 -o a.bin && tail -c 4 a.bin >ours && "
                  "head -c -4 a.bin | gzip | tail -c 8 | head -c 4 | cmp - ours");
    cr_assert_eq(result.status, 0, "%s", result.err);
}

Test(table, damage_is_named)
{
    size_t size;
    uint8_t *bytes = (uint8_t *)read_whole_file("tests/font2gdram/samples/format1.stgf", &size);
    scratch_write("a.stgf", bytes, size - 1);
    expect_refusal("--font a.stgf", "cut short");
    bytes[FONT_AT_CELL_SET + SET_AT_BODY + 2] = 0xFF;
    scratch_write("a.stgf", bytes, size);
    expect_refusal("--font a.stgf", "checksum");
    const uint32_t checksum = table_checksum(bytes, size - 4);
    for (size_t i = 0; i < 4; i++) {
        bytes[size - 4 + i] = (uint8_t)(checksum >> 8 * i);
    }
    scratch_write("a.stgf", bytes, size);
    expect_refusal("--font a.stgf", "out of range");
    bytes[FONT_AT_VERSION] = 2;
    scratch_write("a.stgf", bytes, size);
    expect_refusal("--font a.stgf", "in format 2");
}
