#include <stb_image_write.h>
#include <stdlib.h>
#include <string.h>

#include "common/diag.h"
#include "writers.h"

enum {
    MARGIN = 4,
    GAP = 2, /* between glyphs, and between lines */
    MIN_WIDTH = 256,
    MAX_PIXELS = 1 << 28,
    PAPER = 255,
    SLOT = 225, /* behind each glyph, from the pen to the advance and as high as a line */
    INK = 0
};

typedef struct sheet {
    int width, height, scale; /* in dots, and pixels a dot */
    int above, below;         /* the reach of the tallest glyphs from the baseline */
    uint8_t *pixels;          /* NULL while measuring */
} sheet;

static int larger(int a, int b)
{
    return a > b ? a : b;
}

static void fill(const sheet *page, int x, int y, int width, int height, uint8_t shade)
{
    const size_t scale = (size_t)page->scale;
    for (size_t row = (size_t)y * scale; row < (size_t)(y + height) * scale; row++) {
        memset(page->pixels + (row * (size_t)page->width + (size_t)x) * scale, shade,
               (size_t)width * scale);
    }
}

static void draw(const sheet *page, const typeface *face, const glyph *shape, int x, int y)
{
    const glyph_box box = shape->box;
    fill(page, x, y - face->ascent, shape->advance, face->ascent + face->descent, SLOT);
    for (int row = 0; row < box.height; row++) {
        for (int column = 0; column < box.width; column++) {
            if (glyph_has_ink(shape, box.left + column, box.top + row)) {
                fill(page, x + box.left + column, y + box.top + row, 1, 1, INK);
            }
        }
    }
}

static int overhang(const glyph *shape)
{
    return larger(0, -shape->box.left);
}

static int full_width(const glyph *shape)
{
    return overhang(shape) + larger(shape->advance, shape->box.left + shape->box.width);
}

/* Sets the height, and draws if there are pixels. */
static void lay_out(sheet *page, const typeface *face)
{
    int x = MARGIN;
    int baseline = MARGIN + page->above;
    for (uint32_t code = 0; code_set_seek(&face->codes, &code); code++) {
        const glyph *shape = typeface_find(face, code);
        if (x + full_width(shape) > page->width - MARGIN) {
            x = MARGIN;
            baseline += page->above + page->below + GAP;
        }
        if (page->pixels != NULL) {
            draw(page, face, shape, x + overhang(shape), baseline);
        }
        x += full_width(shape) + GAP;
    }
    page->height = baseline + page->below + MARGIN;
}

static void write_bytes(void *stream, void *bytes, int size)
{
    fwrite(bytes, 1, (size_t)size, stream);
}

bool font_write_specimen(FILE *stream, const typeface *face)
{
    sheet page = {.width = MIN_WIDTH, .above = face->ascent, .below = face->descent};
    for (uint32_t code = 0; code_set_seek(&face->codes, &code); code++) {
        const glyph *shape = typeface_find(face, code);
        page.above = larger(page.above, -shape->box.top);
        page.below = larger(page.below, shape->box.top + shape->box.height);
        page.width = larger(page.width, full_width(shape) + 2 * MARGIN);
    }
    for (lay_out(&page, face); page.height > 2 * page.width; lay_out(&page, face)) {
        page.width *= 2;
    }
    page.scale = page.width <= MIN_WIDTH ? 4 : page.width <= 4 * MIN_WIDTH ? 2 : 1;
    const int width = page.width * page.scale;
    const int height = page.height * page.scale;
    if (height > MAX_PIXELS / width) {
        return diag_error(NULL, "the specimen would be %dx%d pixels; choose fewer characters",
                          width, height);
    }
    page.pixels = must_allocate((size_t)width, (size_t)height);
    fill(&page, 0, 0, page.width, page.height, PAPER);
    lay_out(&page, face);
    const bool written =
        stbi_write_png_to_func(write_bytes, stream, width, height, 1, page.pixels, width) != 0;
    free(page.pixels);
    return written || diag_error(NULL, "out of memory for the specimen");
}
