/* UTF-8 from RAM, with no style. */
#include "../charset/utf8.h"
#include "glyph_draw.h"
#include "st7920gfx/text.h"
#include "typesetter.h"

typedef struct plain_text {
    st7920i_typesetter setter; /* first, so that its callbacks can get back to this */
    st7920_canvas *canvas;
    const uint8_t *next;
    st7920i_i24 baseline;
} plain_text;

static bool read_utf8(st7920i_typesetter *setter)
{
    plain_text *text = (plain_text *)setter;
    const uint8_t first = *text->next;
    if (first == '\0' || first == '\n') {
        return false;
    }
    text->next += st7920i_utf8_decode(text->next, SIZE_MAX, &setter->glyph.code);
    return true;
}

static void paint(st7920i_typesetter *setter)
{
    plain_text *text = (plain_text *)setter;
    st7920i_glyph *glyph = &setter->glyph;
    const st7920i_i24 y = text->baseline + glyph->top;
    /* In a band most glyphs are above or below, and worth no more work. */
    if (y > text->canvas->clip.y.last || y + glyph->height <= text->canvas->clip.y.first) {
        return;
    }
    glyph->picture.y = y;
    glyph->picture.x = st7920i_glyph_x(setter);
    if (st7920i_glyph_clip(text->canvas, glyph)) {
        st7920i_glyph_draw(text->canvas, glyph);
    }
}

int16_t st7920_canvas_draw_text(st7920_canvas *canvas, int16_t x, int16_t y,
                                const st7920_font *font, const char *text)
{
    plain_text job = {
        .setter = {.glyph = {.picture = {.scale = 1}}, .font = font, .read = read_utf8},
        .canvas = canvas,
        .next = (const uint8_t *)text,
        .baseline = (st7920i_i24)y + font->ascent};
    for (;;) {
        job.setter.x = x;
        job.setter.previous.font = NULL;
        st7920i_set_line(&job.setter, paint);
        if (*job.next++ == '\0') {
            return (int16_t)(job.setter.x < INT16_MAX ? job.setter.x : INT16_MAX);
        }
        if (job.baseline < ST7920I_FAR) {
            job.baseline += (uint8_t)(job.setter.font->ascent + job.setter.font->descent);
        }
    }
}
