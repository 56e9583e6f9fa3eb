#include "st7920gfx/text.h"

#include "../canvas/clip.h"
#include "glyph.h"
#include "utf8.h"

/* Stops at INT16_MAX, and so never comes round onto the canvas again. */
ST7920I_INLINE int16_t advanced(int16_t at, uint8_t distance)
{
    return (int16_t)(at > INT16_MAX - distance ? INT16_MAX : at + distance);
}

int16_t st7920_canvas_draw_text(st7920_canvas *canvas, int16_t x, int16_t y,
                                const st7920_font *font, const char *text)
{
    const uint8_t *bytes = (const uint8_t *)text;
    for (;; bytes++) {
        const st7920_font *previous_font = NULL;
        uint32_t previous = 0;
        int16_t pen = x;
        st7920i_box unmarked;
        st7920i_nothing_unmarked(&unmarked);
        y = advanced(y, font->ascent);
        while (*bytes != '\0' && *bytes != '\n') {
            st7920i_glyph glyph;
            uint32_t code = *bytes;
            if (*bytes < 0x80) {
                bytes++;
            } else {
                uint32_t decoded;
                bytes += st7920i_utf8_decode(bytes, SIZE_MAX, &decoded);
                code = decoded;
            }
            st7920i_glyph_find(font, code, &glyph);
            if (glyph.font != NULL && glyph.font->kind->kern != NULL) {
                if (glyph.font == previous_font && pen != INT16_MAX) {
                    pen = st7920i_shifted(pen, glyph.font->kind->kern(glyph.font, previous, code));
                }
                previous = code;
            }
            previous_font = glyph.font;
            glyph.image.x = st7920i_shifted(pen, glyph.image.x);
            glyph.image.y = st7920i_shifted(y, glyph.image.y);
            st7920i_glyph_draw_unmarked(canvas, &glyph, &unmarked);
            pen = advanced(pen, glyph.advance);
        }
        st7920i_mark_box(canvas, &unmarked);
        if (*bytes == '\0') {
            return pen;
        }
        y = advanced(y, font->descent);
    }
}
