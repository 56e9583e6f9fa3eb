#include "u8g2_model.h"

#include <stdlib.h>
#include <string.h>

enum {
    HEADER_SIZE = 23,
    BLOCK_GLYPHS = 5,
    LONGEST_RECORD = 255
};

typedef struct encoder {
    uint8_t bytes[HEADER_SIZE + U8G2_MODEL_GLYPHS * (LONGEST_RECORD + 4) + 3 * U8G2_MODEL_DOTS];
    size_t bits;
    int zeros_bits, ones_bits, box_bits[5];
} encoder;

static size_t size_of(const encoder *out)
{
    return (out->bits + 7) / 8;
}

static void put_bits(encoder *out, int value, int count)
{
    for (int bit = 0; bit < count; bit++, out->bits++) {
        const int mask = 1 << out->bits % 8;
        uint8_t *byte = &out->bytes[out->bits / 8];
        *byte = (uint8_t)(value >> bit & 1 ? *byte | mask : *byte & ~mask);
    }
}

static void put_byte(encoder *out, int value)
{
    out->bits = 8 * size_of(out);
    put_bits(out, value, 8);
}

static void set_word(encoder *out, size_t at, size_t value)
{
    out->bytes[at] = (uint8_t)(value >> 8);
    out->bytes[at + 1] = (uint8_t)value;
}

static int take_run(const u8g2_glyph *glyph, int *at, bool on, int bits)
{
    int length = 0;
    for (; *at < glyph->width * glyph->height && glyph->dots[*at] == on && length < (1 << bits) - 1;
         ++*at) {
        length++;
    }
    return length;
}

static void put_runs(encoder *out, const u8g2_glyph *glyph)
{
    int last_zeros = -1;
    int last_ones = -1;
    for (int at = 0; at < glyph->width * glyph->height;) {
        const int zeros = take_run(glyph, &at, false, out->zeros_bits);
        const int ones = take_run(glyph, &at, true, out->ones_bits);
        const bool repeats = zeros == last_zeros && ones == last_ones;
        if (last_zeros >= 0) {
            put_bits(out, repeats, 1);
        }
        if (!repeats) {
            put_bits(out, zeros, out->zeros_bits);
            put_bits(out, ones, out->ones_bits);
        }
        last_zeros = zeros;
        last_ones = ones;
    }
    put_bits(out, 0, last_zeros >= 0);
}

/* A glyph too busy for a record loses rows until it fits. */
static void put_record(encoder *out, u8g2_glyph *glyph)
{
    const size_t start = size_of(out);
    for (;; glyph->height--) {
        out->bits = 8 * start;
        if (glyph->code > 255) {
            put_byte(out, glyph->code >> 8);
        }
        put_byte(out, glyph->code);
        const size_t size_at = size_of(out);
        put_byte(out, 0);
        const int box[] = {glyph->width, glyph->height, glyph->left, glyph->bottom, glyph->advance};
        for (int field = 0; field < 5; field++) {
            const int bits = out->box_bits[field];
            put_bits(out, box[field] + (field < 2 ? 0 : 1 << (bits - 1)), bits);
        }
        put_runs(out, glyph);
        if (size_of(out) - start <= LONGEST_RECORD) {
            out->bytes[size_at] = (uint8_t)(size_of(out) - start);
            return;
        }
    }
}

static void put_unicode(encoder *out, u8g2_glyph *glyphs, int count)
{
    const int blocks = count == 0 ? 1 : (count + BLOCK_GLYPHS - 1) / BLOCK_GLYPHS;
    const size_t index = size_of(out);
    set_word(out, 21, index - HEADER_SIZE);
    out->bits = 8 * (index + 4 * (size_t)blocks);
    size_t previous = index;
    for (int block = 0, at = 0; block < blocks; block++) {
        set_word(out, index + 4 * (size_t)block, size_of(out) - previous);
        previous = size_of(out);
        for (; at < count && at / BLOCK_GLYPHS == block; at++) {
            put_record(out, &glyphs[at]);
        }
        set_word(out, index + 4 * (size_t)block + 2, at < count ? glyphs[at - 1].code : 0xFFFF);
    }
    put_byte(out, 0);
    put_byte(out, 0);
}

static void put_font(encoder *out, u8g2_model *model)
{
    const int *box = out->box_bits;
    const int header[HEADER_SIZE] = {model->count,
                                     0,
                                     out->zeros_bits,
                                     out->ones_bits,
                                     box[0],
                                     box[1],
                                     box[2],
                                     box[3],
                                     box[4],
                                     model->width,
                                     model->height,
                                     model->left,
                                     model->bottom,
                                     model->letter_top,
                                     model->letter_bottom,
                                     model->bracket_top,
                                     model->bracket_bottom};
    for (int at = 0; at < HEADER_SIZE; at++) {
        put_byte(out, header[at]);
    }
    int at = 0;
    for (int last_code = 0; at < model->count && model->glyphs[at].code <= 255; at++) {
        const int code = model->glyphs[at].code;
        if (code >= 'A' && last_code < 'A') {
            set_word(out, 17, size_of(out) - HEADER_SIZE);
        }
        if (code >= 'a' && last_code < 'a') {
            set_word(out, 19, size_of(out) - HEADER_SIZE);
        }
        put_record(out, &model->glyphs[at]);
        last_code = code;
    }
    put_byte(out, 0);
    put_byte(out, 0);
    put_unicode(out, model->glyphs + at, model->count - at);
}

static void invent_glyph(u8g2_glyph *glyph, rng *random, int size)
{
    const int reach = size < 12 ? 2 : 9;
    glyph->width = glyph->code == ' ' ? 0 : rng_range(random, 1, size);
    const int tallest = glyph->width == 0 ? 0 : U8G2_MODEL_DOTS / glyph->width;
    glyph->height = tallest == 0 ? 0 : rng_range(random, 1, size < tallest ? size : tallest);
    glyph->height = glyph->height > 100 ? 100 : glyph->height;
    glyph->left = rng_range(random, -reach, reach);
    glyph->bottom = rng_range(random, -reach, reach);
    glyph->advance = rng_range(random, 0, size < 127 ? size : 127);
    /* Stripes give repeats, and a low chance of change gives runs too long for one count. */
    const int period = rng_one_in(random, 4) ? rng_range(random, 2, 9) : 0;
    const uint32_t steadiness = rng_one_in(random, 3) ? 150 : 3;
    bool on = rng_one_in(random, 2);
    for (int at = 0; at < glyph->width * glyph->height; at++) {
        on ^= rng_one_in(random, steadiness);
        glyph->dots[at] = period != 0 ? at % period == 1 : on;
    }
}

static void measure(u8g2_model *model, rng *random)
{
    int right = -128;
    int top = -128;
    model->left = model->bottom = 127;
    for (const u8g2_glyph *glyph = model->glyphs; glyph < model->glyphs + model->count; glyph++) {
        right = glyph->left + glyph->width > right ? glyph->left + glyph->width : right;
        top = glyph->bottom + glyph->height > top ? glyph->bottom + glyph->height : top;
        model->left = glyph->left < model->left ? glyph->left : model->left;
        model->bottom = glyph->bottom < model->bottom ? glyph->bottom : model->bottom;
    }
    model->width = right - model->left;
    model->height = top - model->bottom;
    model->letter_top = top - rng_range(random, 0, 3);
    model->bracket_top = top - rng_range(random, 0, 3);
    model->letter_bottom = model->bottom + rng_range(random, 0, 2);
    model->bracket_bottom = model->bottom + rng_range(random, 0, 2);
}

static int bits_for(int most)
{
    int bits = 1;
    while (most >> bits != 0) {
        bits++;
    }
    return bits;
}

const u8g2_model *u8g2_model_invent(rng *random, int size)
{
    static u8g2_model model;
    static encoder out;
    const bool unicode = !rng_one_in(random, 4);
    const int latin_step = rng_one_in(random, 5) ? 2 : 14; /* the first has no letters */
    const int count = latin_step == 2 ? 16 : U8G2_MODEL_GLYPHS;
    model.count = 0;
    for (uint32_t code = ' '; model.count < count && code <= (unicode ? 0xFFFE : 255);
         code += 1 + rng_below(random, code < 300 ? (uint32_t)latin_step : 6000)) {
        model.glyphs[model.count].code = (uint16_t)code;
        invent_glyph(&model.glyphs[model.count++], random, size);
    }
    measure(&model, random);

    out = (encoder){.zeros_bits = rng_range(random, 2, 8), .ones_bits = rng_range(random, 2, 7)};
    const int offset_bits = size < 12 ? 3 : 5;
    const int least[] = {bits_for(size), bits_for(size), offset_bits, offset_bits,
                         size < 127 ? bits_for(size) + 1 : 8};
    for (int field = 0; field < 5; field++) {
        out.box_bits[field] =
            rng_one_in(random, 3) ? rng_range(random, least[field], 8) : least[field];
    }
    put_font(&out, &model);
    free(model.array);
    model.size = size_of(&out);
    model.array = memcpy(malloc(model.size), out.bytes, model.size);
    return &model;
}

const u8g2_glyph *u8g2_model_find(const u8g2_model *model, uint32_t code)
{
    for (int at = 0; at < model->count; at++) {
        if (model->glyphs[at].code == code) {
            return &model->glyphs[at];
        }
    }
    return NULL;
}
