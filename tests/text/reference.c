#include "reference.h"

#include <string.h>

#include "common/text_file.h"
#include "font/glyph.h"
#include "st7920gfx/shapes.h"

typedef struct placed_glyph {
    model_glyph glyph;
    const model_font *owner; /* NULL for a box */
    long x, y;
} placed_glyph;

typedef struct page {
    placed_glyph glyphs[REFERENCE_MAX_CHARACTERS];
    size_t count;
    long left, right, height; /* in dots of the font */
    long scale, across, down; /* in dots of the canvas, from the corner of the place */
} page;

void reference_encode(reference_text *text)
{
    char *at = text->utf8;
    *at = '\0';
    for (const uint32_t *code = text->codes; *code != 0; code++) {
        at += *code == ST7920_BROKEN_CHARACTER ? text_to_utf8(0x4E2D, at) - 1
                                               : text_to_utf8(*code, at);
        *at = '\0';
    }
}

static placed_glyph find(const model_font *font, uint32_t code)
{
    for (const model_font *link = font; link != NULL; link = link->fallback) {
        for (size_t i = 0; i < link->glyph_count; i++) {
            if (link->glyphs[i].code == code) {
                return (placed_glyph){.glyph = link->glyphs[i], .owner = link};
            }
        }
    }
    /* The size of the box is the library's choice; test_plain.c pins it. */
    st7920i_glyph box = {.code = code, .chain = &font->table};
    st7920i_glyph_find(&box);
    return (placed_glyph){.glyph = {code, box.width, box.height, box.left, box.top, box.advance}};
}

static long kerning(const placed_glyph *first, const placed_glyph *second)
{
    const model_font *font = first->owner == second->owner ? first->owner : NULL;
    for (size_t i = 0; font != NULL && i < font->pair_count; i++) {
        if (font->pairs[i].first == first->glyph.code &&
            font->pairs[i].second == second->glyph.code) {
            return font->pairs[i].shift;
        }
    }
    return 0;
}

static long set_line(const model_font *font, const st7920_text_style *style, const uint32_t *codes,
                     size_t count, placed_glyph *glyphs)
{
    long pen = 0;
    const placed_glyph *previous = NULL;
    for (size_t i = 0; i < count; i++) {
        placed_glyph *next = &glyphs[i];
        *next = codes[i] == '\t' ? (placed_glyph){.x = 0} : find(font, codes[i]);
        if (codes[i] == '\t') {
            const long interval = 4L * find(font, ' ').glyph.advance;
            pen = pen < 0 ? pen + interval : (pen / interval + 1) * interval;
            previous = next;
        } else if (next->glyph.advance != 0) {
            if (previous != NULL) {
                pen += style->letter_spacing + (style->no_kerning ? 0 : kerning(previous, next));
            }
            previous = next;
        }
        next->x = pen + next->glyph.left;
        next->y = font->ascent + next->glyph.top;
        pen += next->glyph.advance;
    }
    return pen;
}

long reference_width(const model_font *font, const st7920_text_style *style, const uint32_t *codes,
                     size_t count)
{
    placed_glyph glyphs[REFERENCE_MAX_CHARACTERS];
    return set_line(font, style, codes, count, glyphs);
}

static void set_page(page *out, const model_font *font, const st7920_text_style *style, long width,
                     long height, const uint32_t *codes)
{
    const long line_height = font->ascent + font->descent;
    const long pitch =
        line_height + style->line_spacing > 0 ? line_height + style->line_spacing : 1;
    *out = (page){
        .scale = style->scale != 0 ? style->scale : 1, .left = INT32_MAX, .right = INT32_MIN};
    long top = 0;
    do {
        size_t count = 0;
        while (codes[count] != 0 && codes[count] != '\n') {
            count++;
        }
        long line = set_line(font, style, codes, count, out->glyphs + out->count);
        line = line > 0 ? line : 0;
        const long left = (width / out->scale - line) * (long)style->align / 2;
        for (size_t i = 0; i < count; i++, out->count++) {
            out->glyphs[out->count].x += left;
            out->glyphs[out->count].y += top;
        }
        out->left = left < out->left ? left : out->left;
        out->right = left + line > out->right ? left + line : out->right;
        out->height = top + line_height;
        top += pitch;
        codes += count + (codes[count] == '\n');
    } while (*codes != 0);
    out->across = width % out->scale * (long)style->align / 2;
    if (style->valign != ST7920_VALIGN_BASELINE) {
        out->down = (height - out->height * out->scale) * (long)style->valign / 2;
    }
}

static long floor_divide(long value, long by)
{
    return value >= 0 ? value / by : -((-value + by - 1) / by);
}

static bool has_dot(const page *text, long x, long y)
{
    for (const placed_glyph *at = text->glyphs; at < text->glyphs + text->count; at++) {
        const long column = x - at->x;
        const long row = y - at->y;
        const model_glyph *glyph = &at->glyph;
        if (row >= 0 && row < glyph->height && column >= 0 && column < glyph->width &&
            (at->owner != NULL ? model_glyph_dot(glyph, column, row)
                               : column == 0 || row == 0 || column == glyph->width - 1 ||
                                     row == glyph->height - 1)) {
            return true;
        }
    }
    return false;
}

static bool contains(const st7920_rect *rect, long x, long y)
{
    return x >= rect->x && x < rect->x + rect->width && y >= rect->y && y < rect->y + rect->height;
}

static long cut_off(long dots)
{
    return dots < -16383 ? -16383 : dots > 16383 ? 16383 : dots;
}

static st7920_rect bounds_of(const page *text, const st7920_rect *place, st7920_rotation rotation)
{
    long box[4] = {text->across + text->left * text->scale, text->down,
                   text->across + text->right * text->scale,
                   text->down + text->height * text->scale};
    for (unsigned turn = 0; turn < rotation; turn++) {
        memcpy(box, (long[4]){-box[3], box[0], -box[1], box[2]}, sizeof box);
    }
    const long x = place->x + (rotation == 1 || rotation == 2 ? place->width : 0);
    const long y = place->y + (rotation >= 2 ? place->height : 0);
    const long left = cut_off(x + box[0]);
    const long top = cut_off(y + box[1]);
    return (st7920_rect){(int16_t)left, (int16_t)top, (int16_t)(cut_off(x + box[2]) - left),
                         (int16_t)(cut_off(y + box[3]) - top)};
}

st7920_rect reference_draw(st7920_canvas *canvas, const model_font *font,
                           const st7920_text_style *style, const st7920_rect *place, bool is_box,
                           const uint32_t *codes)
{
    page text;
    const bool sideways = style->rotation % 2 != 0;
    set_page(&text, font, style, sideways ? place->height : place->width,
             sideways ? place->width : place->height, codes);
    if (!is_box && style->valign == ST7920_VALIGN_BASELINE) {
        text.down = -font->ascent * text.scale;
    }
    const st7920_rect bounds = bounds_of(&text, place, style->rotation);
    const st7920_ink ink = st7920_canvas_get_ink(canvas);
    const bool opaque = style->background == ST7920_OPAQUE && ink != ST7920_INK_XOR;
    for (int16_t y = 0; y < st7920_canvas_get_height(canvas); y++) {
        for (int16_t x = 0; x < st7920_canvas_get_width(canvas); x++) {
            /* From each edge of the place, clockwise from the left one. */
            const long inward[] = {x - place->x, y - place->y, place->x + place->width - 1 - x,
                                   place->y + place->height - 1 - y};
            const long across = floor_divide(inward[style->rotation] - text.across, text.scale);
            const long down =
                floor_divide(inward[(style->rotation + 1) % 4] - text.down, text.scale);
            if (is_box && !contains(place, x, y)) {
                continue;
            }
            if (has_dot(&text, across, down)) {
                st7920_canvas_draw_pixel(canvas, x, y);
            } else if (opaque && (is_box || contains(&bounds, x, y))) {
                st7920_canvas_set_ink(canvas,
                                      ink == ST7920_INK_SET ? ST7920_INK_CLEAR : ST7920_INK_SET);
                st7920_canvas_draw_pixel(canvas, x, y);
                st7920_canvas_set_ink(canvas, ink);
            }
        }
    }
    return bounds;
}

static int8_t random_spacing(rng *random)
{
    return (int8_t)(rng_one_in(random, 2)    ? 0
                    : rng_one_in(random, 10) ? rng_range(random, -128, 127)
                                             : rng_range(random, -5, 4));
}

st7920_text_style random_style(rng *random, const model_font *font)
{
    st7920_text_style style = {.font = rng_one_in(random, 2) ? &font->table : &font->file.font};
    style.location = rng_one_in(random, 2) ? ST7920_IN_RAM : ST7920_IN_FLASH;
    style.align = rng_below(random, 3);
    style.valign = rng_below(random, 4);
    style.background = rng_below(random, 2);
    style.rotation = rng_one_in(random, 2) ? 0 : rng_below(random, 4);
    style.scale = (uint8_t)rng_below(random, rng_one_in(random, 12) ? 256 : 4);
    style.letter_spacing = random_spacing(random);
    style.line_spacing = random_spacing(random);
    style.no_kerning = rng_one_in(random, 4);
    return style;
}

int16_t random_coordinate(rng *random, int16_t side)
{
    switch (rng_below(random, 24)) {
    case 0:
        return (int16_t)(INT16_MIN + rng_range(random, 0, 40));
    case 1:
        return (int16_t)(INT16_MAX - rng_range(random, 0, 40));
    case 2:
        return (int16_t)rng_range(random, -2000, 2000);
    default:
        return (int16_t)rng_range(random, -12, side + 4);
    }
}
