/* Glyphs onto the canvas: one at a time, or a plain string. */
#include "st7920gfx/text.h"

#include "../canvas/clip.h"
#include "../canvas/marks.h"
#include "../canvas/strips.h"
#include "../canvas/turn.h"
#include "glyph.h"
#include "st7920gfx/shapes.h"
#include "utf8.h"

ST7920I_INLINE void glyph_strip(st7920i_strip strip, st7920i_small ink)
{
    ST7920I_FOR_EACH_INK(ink, st7920i_ink_strip, strip, false);
}

ST7920I_HOT void draw_half(const st7920_canvas *canvas, const st7920i_cutout *part)
{
    ST7920I_STRUCT_POINTER(part);
    st7920i_draw_strips(canvas, part, canvas->ink, glyph_strip);
}

void st7920i_glyph_draw(st7920_canvas *canvas, const st7920i_glyph *glyph)
{
    const st7920i_image *const image = &glyph->image;
    st7920i_cutout part;
    if (glyph->font == NULL) {
        st7920_canvas_draw_rect(canvas, image->x, image->y, image->width, image->height);
    } else if (glyph->font->kind->draw != NULL) {
        glyph->font->kind->draw(canvas, glyph);
    } else if (canvas->orientation != 0) {
        canvas->turner->blit(canvas, image);
    } else if (st7920i_cut_out(canvas, image, &part)) {
        st7920i_draw_halves(canvas, &part, draw_half);
    }
}

/* A line of plain text on its way. */
typedef struct line {
    st7920i_glyph glyph;
    int16_t x, baseline;
    /* Glyphs within this box need no clipping, and are marked together. */
    st7920i_box safe;
    uint8_t unmarked_right;
    /* The character before, for kerning. */
    const st7920_font *previous_font;
    uint32_t previous;
} line;

/* Stops at INT16_MAX, and so never comes round onto the canvas again. */
ST7920I_INLINE int16_t advanced(int16_t at, uint8_t distance)
{
    return (int16_t)(at > INT16_MAX - distance ? INT16_MAX : at + distance);
}

ST7920I_NOINLINE static void draw_any(st7920_canvas *canvas, const st7920_font *font, uint32_t code,
                                      line *at)
{
    st7920i_glyph *const glyph = &at->glyph;
    st7920i_glyph_find(font, code, glyph);
    ST7920I_STRUCT_POINTER(at);
    if (at->glyph.advance != 0) {
        font = at->glyph.font;
        if (font != NULL && font == at->previous_font && font->kind->kern != NULL &&
            at->x != INT16_MAX) {
            at->x = st7920i_shifted(at->x, font->kind->kern(font, at->previous, code));
        }
        at->previous_font = font;
        at->previous = code;
    }
    at->glyph.image.x = st7920i_shifted(at->x, at->glyph.image.x);
    at->glyph.image.y = st7920i_shifted(at->baseline, at->glyph.image.y);
    at->x = advanced(at->x, at->glyph.advance);
    st7920i_glyph_draw(canvas, glyph);
}

/* Draws the glyph that has been found if it lies in the safe box. */
ST7920I_INLINE bool draw_safe(const st7920_canvas *canvas, line *at)
{
    const st7920i_image *const image = &at->glyph.image;
    const int x = at->x + image->x;
    const int right = x + image->width - 1;
    if (right > at->safe.right) {
        return false;
    }
    if (image->width != 0) {
        const int y = at->baseline + image->y;
        if (x < at->safe.left || y < at->safe.top || y + image->height - 1 > at->safe.bottom) {
            return false;
        }
        if ((uint8_t)right > at->unmarked_right) {
            at->unmarked_right = (uint8_t)right;
        }
        st7920i_cutout part = {image->bits,
                               image->stride,
                               x,
                               st7920i_row(canvas, (st7920i_small)y),
                               image->height,
                               ST7920I_FULL_LANE,
                               (st7920i_small)(image->width - 1)};
        if (st7920i_crosses_halves(part.row, part.rows)) {
            st7920i_cutout crossing = part;
            st7920i_draw_halves(canvas, &crossing, draw_half);
        } else {
            draw_half(canvas, &part);
        }
    }
    at->x = (int16_t)(at->x + at->glyph.advance);
    at->previous_font = NULL;
    return true;
}

/* Sets the safe box. False if every glyph must go the long way. */
ST7920I_INLINE bool find_safe_box(const st7920_canvas *canvas, const st7920_font *font, line *at)
{
    const st7920_rect rect = {at->x, st7920i_shifted(at->baseline, (int16_t)-font->ascent),
                              INT16_MAX, (int16_t)(font->ascent + font->descent)};
    return canvas->orientation == 0 && font->kind->kern == NULL && font->kind->draw == NULL &&
           st7920i_cut_rect(&rect, canvas->clip, &at->safe);
}

int16_t st7920_canvas_draw_text(st7920_canvas *canvas, int16_t x, int16_t y,
                                const st7920_font *font, const char *text)
{
    const uint8_t *bytes = (const uint8_t *)text;
    line at;
    for (at.baseline = advanced(y, font->ascent);; bytes++) {
        at.x = x;
        at.previous_font = NULL;
        at.unmarked_right = 0;
        const bool simple = find_safe_box(canvas, font, &at);
        bool (*const find)(const st7920_font *, uint32_t, st7920i_glyph *) = font->kind->find;
        while (*bytes != '\0' && *bytes != '\n') {
            uint32_t code = *bytes;
            if (*bytes < 0x80) {
                bytes++;
            } else {
                uint32_t decoded;
                bytes += st7920i_utf8_decode(bytes, SIZE_MAX, &decoded);
                code = decoded;
            }
            if (!(simple && at.x <= UINT8_MAX && find(font, code, &at.glyph) &&
                  draw_safe(canvas, &at))) {
                draw_any(canvas, font, code, &at);
            }
        }
        if (simple && at.unmarked_right >= at.safe.left) {
            at.safe.right = at.unmarked_right;
            st7920i_mark_box(canvas, &at.safe);
        }
        if (*bytes == '\0') {
            return at.x;
        }
        at.baseline = advanced(at.baseline, (uint8_t)(font->ascent + font->descent));
    }
}
