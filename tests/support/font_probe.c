#include "font_probe.h"

#include <criterion/criterion.h>

#include "common/text_file.h"
#include "font/font_format.h"
#include "font/glyph.h"

enum {
    CODES = 0x110000
};

probed_glyph probe_glyph(const st7920_font *font, uint32_t code)
{
    st7920i_glyph glyph = {.code = code, .chain = font};
    st7920i_glyph_find(&glyph);
    if (glyph.font == NULL) {
        return (probed_glyph){0};
    }
    const uint8_t *bits =
        (const uint8_t *)glyph.picture.bits; /* NOLINT(performance-no-int-to-ptr) */
    return (probed_glyph){true,        glyph.advance, glyph.left, glyph.top,
                          glyph.width, glyph.height,  bits};
}

bool probe_dot(const probed_glyph *glyph, int x, int y)
{
    x -= glyph->left;
    y -= glyph->top;
    return x >= 0 && x < glyph->width && y >= 0 && y < glyph->height &&
           (glyph->bits[y * ((glyph->width + 7) / 8) + x / 8] >> (7 - x % 8) & 1);
}

int probe_kerning(const st7920_font *font, uint32_t first, uint32_t second)
{
    st7920i_glyph glyph = {.code = first, .font = font, .previous = {.font = font}};
    if (font->kind->kern != NULL) {
        font->kind->kern(&glyph);
        glyph.code = second;
        glyph.kerning = 0;
        font->kind->kern(&glyph);
    }
    return glyph.kerning;
}

const char *probe_art(const st7920_font *font, uint32_t code)
{
    static char art[256 * 256 + 1];
    const probed_glyph glyph = probe_glyph(font, code);
    char *at = art;
    for (int y = -font->ascent; y < font->descent; y++) {
        for (int x = 0; x < glyph.advance; x++) {
            *at++ = probe_dot(&glyph, x, y) ? '#' : '.';
        }
        *at++ = '|';
    }
    *at = '\0';
    return glyph.found ? art : "missing";
}

const char *probe_characters(const st7920_font *font)
{
    static char text[4096];
    size_t length = 0;
    for (uint32_t code = 1; code < CODES; code++) {
        if (probe_glyph(font, code).found) {
            cr_assert_lt(length + TEXT_UTF8_SIZE, sizeof text);
            length += text_to_utf8(code, text + length);
        }
    }
    text[length] = '\0';
    return text;
}

size_t probe_count(const st7920_font *font)
{
    size_t count = 0;
    for (uint32_t code = 0; code < CODES; code++) {
        count += probe_glyph(font, code).found;
    }
    return count;
}

st7920_font probe_font(const void *table)
{
    const uint8_t *header = table;
    return (st7920_font)ST7920_FONT_V1_KERNED(table, header[FONT_AT_ASCENT],
                                              header[FONT_AT_DESCENT]);
}

size_t probe_size(const st7920_font *font)
{
    const uint8_t *size = (const uint8_t *)font->source + FONT_AT_SIZE;
    return size[0] | (size_t)size[1] << 8 | (size_t)size[2] << 16;
}
