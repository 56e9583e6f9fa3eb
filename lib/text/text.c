#include "st7920gfx/text.h"

#include "../canvas/clip.h"
#include "glyph.h"
#include "utf8.h"

/* Stops at INT16_MAX, and so never comes round onto the canvas again. */
ST7920I_INLINE int16_t advanced(int16_t at, uint8_t distance)
{
    return (int16_t)(at > INT16_MAX - distance ? INT16_MAX : at + distance);
}

/* The character before, for kerning. */
typedef struct neighbour {
    const st7920_font *font;
    uint32_t code;
} neighbour;

ST7920I_NOINLINE static void draw_character(st7920_canvas *canvas, const st7920_font *font,
                                            st7920i_plain_pen *pen, neighbour *previous)
{
    st7920i_glyph glyph;
    uint32_t code;
    pen->text += st7920i_utf8_decode(pen->text, SIZE_MAX, &code);
    st7920i_glyph_find(font, code, &glyph);
    font = glyph.font;
    if (font != NULL && font == previous->font && font->kind->kern != NULL && pen->x != INT16_MAX) {
        pen->x = st7920i_shifted(pen->x, font->kind->kern(font, previous->code, code));
    }
    if (glyph.advance != 0) {
        previous->font = font;
        previous->code = code;
    }
    glyph.image.x = st7920i_shifted(pen->x, glyph.image.x);
    glyph.image.y = st7920i_shifted(pen->baseline, glyph.image.y);
    pen->x = advanced(pen->x, glyph.advance);
    st7920i_glyph_draw(canvas, &glyph);
}

int16_t st7920_canvas_draw_text(st7920_canvas *canvas, int16_t x, int16_t y,
                                const st7920_font *font, const char *text)
{
    st7920i_plain_pen pen = {(const uint8_t *)text, x, advanced(y, font->ascent)};
    neighbour previous;
    previous.font = NULL;
    for (;;) {
        if (font->kind->draw_run != NULL) {
            const uint8_t *const start = pen.text;
            font->kind->draw_run(canvas, font, &pen);
            previous.font = pen.text != start ? NULL : previous.font;
        }
        if (*pen.text == '\0') {
            return pen.x;
        }
        if (*pen.text == '\n') {
            pen.text++;
            pen.x = x;
            pen.baseline = advanced(pen.baseline, (uint8_t)(font->ascent + font->descent));
            previous.font = NULL;
        } else {
            draw_character(canvas, font, &pen, &previous);
        }
    }
}
