/* UTF-8 from RAM, with no style. */
#include "../charset/utf8.h"
#include "../cpu/build.h"
#include "glyph_draw.h"
#include "st7920gfx/text.h"
#include "typesetter.h"

#if !ST7920_SMALL
#include "../fast/glyph_runs.h"
#endif

typedef struct plain_text {
    st7920i_typesetter setter; /* first, so that `read` can get back to this */
    st7920_canvas *canvas;
    const uint8_t *next;
    int left, baseline;
} plain_text;

static bool read_utf8(st7920i_typesetter *setter)
{
    plain_text *text = (plain_text *)setter;
#if !ST7920_SMALL
    if (st7920i_fast_glyph_run(text->canvas, setter->glyph.chain, &setter->glyph, &text->next,
                               &setter->x, text->baseline)) {
        return false;
    }
#endif
    const uint8_t first = *text->next;
    if (first == '\0' || first == '\n') {
        return false;
    }
    const uint8_t used = st7920i_utf8_decode(text->next, SIZE_MAX, &setter->glyph.code);
    text->next += used;
    return true;
}

static void paint(plain_text *text)
{
    st7920i_glyph *glyph = &text->setter.glyph;
    const st7920i_i24 x = st7920i_glyph_x(&text->setter);
    glyph->picture.x = (int16_t)x;
    glyph->picture.y = st7920i_shifted(text->baseline, glyph->top);
    if (x == (int16_t)x &&
        st7920i_picture_clip(text->canvas, &glyph->picture, glyph->width, glyph->height)) {
        st7920i_glyph_draw(text->canvas, glyph);
    }
}

/* In a band most lines are above or below. If the rows wrap, this one is. */
static void skip_hidden_glyphs(plain_text *text)
{
    const st7920_font *font = text->setter.glyph.chain;
    if (font->kind->skip != NULL) {
        const st7920i_range clip = text->canvas->clip.y;
        const int16_t first = (int16_t)(clip.first - (unsigned)text->baseline);
        const int16_t last = (int16_t)(clip.last - (unsigned)text->baseline);
        text->setter.x += font->kind->skip(font, &text->next, first, last);
    }
}

int16_t st7920_canvas_draw_text(st7920_canvas *canvas, int16_t x, int16_t y,
                                const st7920_font *font, const char *text)
{
    plain_text job = {.setter = {.glyph.chain = font, .read = read_utf8},
                      .canvas = canvas,
                      .left = x,
                      .next = (const uint8_t *)text};
    st7920i_typesetter *setter = &job.setter;
    for (int top = y;; top = st7920i_forward(job.baseline, setter->glyph.chain->descent)) {
        job.baseline = st7920i_forward(top, setter->glyph.chain->ascent);
        setter->x = job.left;
        setter->glyph.previous.font = NULL;
        skip_hidden_glyphs(&job);
        while (st7920i_next_glyph(setter)) {
            paint(&job);
        }
        if (*job.next++ == '\0') {
            return (int16_t)(setter->x < INT16_MAX ? setter->x : INT16_MAX);
        }
    }
}
